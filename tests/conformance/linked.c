/* Linked into a GLUT workload with --wrap=glutCreateWindow, it makes the C library's three changes and no more. */
#include <GL/freeglut.h>
#include <stdlib.h>

#define FIXEDGL_NO_GL
#include "../../ffi/include/fixedgl.h"

int __real_glutCreateWindow(const char *title);

int __wrap_glutCreateWindow(const char *title) {
    int window = __real_glutCreateWindow(title);
    if (!fglInit(glutGetProcAddress)) exit(1);
    return window;
}
