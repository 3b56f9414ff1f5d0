/* Matrices, projection and strings. */
#include "record.h"

#define MATRIX(result, call) \
    do { \
        glLoadIdentity(), glScaled(1, 2, 3), call, glGetDoublev(GL_MODELVIEW_MATRIX, result); \
        line(2e-4, #call); \
        for (int i = 0; i < 16; i++) put(result[i]); \
    } while (0)

#define POINT(call) \
    do { \
        double to[4] = {7, 7, 7, 7}; \
        line(1e-6, #call), put(call); \
        for (int i = 0; i < 4; i++) put(to[i]); \
    } while (0)

int main(void) {
    double n[9], view[16], lens[16], other[16], zeros[16] = {0};
    start();
    for (int round = 0; round < 50; round++) {
        int port[4] = {dice(50), dice(50), 1 + dice(900), 1 + dice(900)};
        for (int i = 0; i < 9; i++) n[i] = any(-5, 5);
        double angle = any(5, 170), aspect = any(0.2, 5), near = any(0.1, 2), far = any(3, 500);
        MATRIX(lens, gluPerspective(angle, aspect, near, far));
        MATRIX(view, gluLookAt(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]));
        MATRIX(other, gluOrtho2D(n[0], n[1] + 11, n[2], n[3] - 11));
        MATRIX(other, gluPickMatrix(angle, far, 8 + aspect, 8 + near, port));
        MATRIX(other, gluPerspective(angle, 0, near, far));
        MATRIX(other, gluPickMatrix(angle, far, 0, 1, port));
        /* The same matrices for both GLUs. */
        for (int i = 0; i < 16; i++) view[i] = any(-1, 1) + 3 * (i % 5 == 0), lens[i] = any(-1, 1) + 3 * (i % 5 == 0);
        POINT(gluProject(n[6], n[7], n[8], view, lens, port, to, to + 1, to + 2));
        POINT(gluUnProject(angle, far, 0.5, view, lens, port, to, to + 1, to + 2));
        POINT(gluUnProject4(angle, far, 0.5, n[0], view, lens, port, 0.25, 2, to, to + 1, to + 2, to + 3));
        POINT(gluProject(1, 2, 3, view, zeros, port, to, to + 1, to + 2));
        POINT(gluUnProject(1, 2, 3, view, zeros, port, to, to + 1, to + 2));
    }

    line(0, "%s, %s", gluGetString(GLU_VERSION), gluGetString(GLU_EXTENSIONS)), put(!gluGetString(GL_VERSION));
    for (GLenum error = GL_INVALID_ENUM; error <= GL_OUT_OF_MEMORY; error++) line(0, "%s", gluErrorString(error));
    for (GLenum error = GLU_INVALID_ENUM; error <= GLU_INVALID_OPERATION; error++) line(0, "%s", gluErrorString(error));
    line(0, "%s", gluErrorString(GL_NO_ERROR)), put(!gluErrorString(12345));
    for (GLenum error = GLU_TESS_ERROR1; error <= GLU_TESS_ERROR6; error++) put(!gluErrorString(error));
    for (GLenum error = GLU_NURBS_ERROR1; error <= GLU_NURBS_ERROR37; error++) put(!gluErrorString(error));
    const char *names[] = {"GL_A", "GL_AB", "GL_C", "GL_", "AB", ""};
    for (int i = 0; i < COUNT(names); i++) put(gluCheckExtension((void *)names[i], (void *)"GL_AB GL_C"));
}
