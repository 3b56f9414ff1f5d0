// A C++ program whose static object calls OpenGL before there is a context and after main has ended.
#include <GL/gl.h>
#include <GL/glu.h>
#include <fixedgl.h>

#include "egl_pbuffer.h"

namespace {

struct Light {
    Light() {
        // Window libraries do this too, so it is no mistake.
        glDrawBuffer(GL_BACK);
        glEnable(GL_LIGHT1);
    }
    ~Light() { glDisable(GL_LIGHT1); }
} light;

}  // namespace

int main() {
    open_display(0);
    use(core_context(nullptr));
    CHECK(fglInit(eglGetProcAddress) && !glIsEnabled(GL_LIGHT1));
    check_lighting();

    // The system's GLU reaches fixedgl too.
    GLUquadric *quadric = gluNewQuadric();
    set_colour(GREEN);
    gluSphere(quadric, 0.5, 8, 8);
    gluDeleteQuadric(quadric);
    CHECK(centre() == GREEN);
    eglMakeCurrent(display, nullptr, nullptr, nullptr);
    eglTerminate(display);
}
