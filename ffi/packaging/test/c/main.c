/* A user of the installed C library. */
#include <fixedgl.h>

#include "egl_pbuffer.h"

int main(void) {
    open_display(0);
    use(core_context(NULL));
    CHECK(fglInit(eglGetProcAddress));
    check_lighting();
}
