/* A user of the installed GLU. */
#include <GL/glu.h>
#include <fixedgl.h>

#include "egl_pbuffer.h"

#ifndef GLU_CALL
#error This is the header of another GLU.
#endif

int main(void) {
    open_display(0);
    use(core_context(NULL));
    CHECK(fglInit(eglGetProcAddress));
    GLUquadric *quadric = gluNewQuadric();
    set_colour(GREEN);
    gluDisk(quadric, 0, 0.5, 16, 1);
    gluDeleteQuadric(quadric);
    CHECK(centre() == GREEN && pixel(1, 1) == 0);
}
