/* A program with its own Emscripten build and WebGL context, which takes only the library. */
#include <GL/glu.h>
#include <emscripten/html5.h>
#include <fixedgl.h>
#include <stdio.h>

int main(void) {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.antialias = EM_FALSE;
    emscripten_webgl_make_context_current(emscripten_webgl_create_context("#canvas", &attributes));
    if (!fglInit(emscripten_webgl_get_proc_address)) return 1;

    fglBeginFrame();
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    gluDisk(gluNewQuadric(), 0, .9, 16, 1);
    fglEndFrame();

    GLubyte pixel[4];
    glReadPixels(150, 75, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    printf("centre %d, error %u\n", pixel[0], glGetError());
}
