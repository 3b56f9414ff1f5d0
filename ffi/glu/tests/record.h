/* What the GLU programs share. With OURS they also check what only libfixedglu promises. */
#include <GL/glu.h>
#include <fixedgl.h>
#include <math.h>
#include <stdarg.h>

#include "egl_pbuffer.h"

#define COUNT(array) (int)(sizeof(array) / sizeof *(array))
#define CALLBACK(function) (_GLUfuncptr)(function)

static inline void start(void) {
    open_display(24);
    use(core_context(NULL));
    CHECK(fglInit(eglGetProcAddress));
}

/* Not rand(), which the driver may call too. */
static inline unsigned dice(unsigned sides) {
    static unsigned long long state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 33) % sides;
}

static inline double any(double low, double high) { return low + (high - low) * dice(1 << 30) / (1 << 30); }

/* Opens a line of numbers that may differ by `tolerance`. */
static inline void line(double tolerance, const char *label, ...) {
    static int lines;
    va_list arguments;
    va_start(arguments, label);
    if (lines++) putchar('\n');
    vprintf(label, arguments);
    printf(": %g", tolerance);
    va_end(arguments);
}

static inline void put(double number) { printf(" %.12g", number); }

static inline void put_error(GLenum error) { put(error); }

/* Feedback in which a vertex is x, y and z in the cube from -4 to 4, a colour, and s, t, r and q. */
enum { VERTEX = 11, COLOR = 3, TEXTURE = 7 };
static GLfloat feedback[1 << 21];

/* With `normals`, they take the place of s, t and r. */
static inline void begin_feedback(int normals) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-4, 4, -4, 4, 4, -4);
    glMatrixMode(GL_MODELVIEW);
    for (int i = 0; i < 3; i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
        (normals ? glEnable : glDisable)(GL_TEXTURE_GEN_S + i);
    }
    glEnable(GL_TEXTURE_2D);
    glNormal3f(0.25, 0.5, 0.75);
    glTexCoord2f(7, 8);
    glFeedbackBuffer(COUNT(feedback), GL_3D_COLOR_TEXTURE, feedback);
    glRenderMode(GL_FEEDBACK);
}

static inline void end_feedback(void (*visit)(int token, int count, GLfloat (*vertices)[VERTEX])) {
    int length = glRenderMode(GL_RENDER);
    CHECK(length >= 0);
#ifdef OURS
    CHECK(glGetError() == GL_NO_ERROR);
#endif
    for (GLfloat *at = feedback; at < feedback + length;) {
        int token = *at++, count = token == GL_POINT_TOKEN ? 1 : token == GL_POLYGON_TOKEN ? *at++ : 2;
        GLfloat(*vertices)[VERTEX] = (void *)at;
        for (int i = 0; i < count; i++)
            for (int axis = 0; axis < 3; axis++) vertices[i][axis] = vertices[i][axis] * 8 / (axis < 2 ? SIZE : 1) - 4;
        visit(token, count, vertices);
        at += count * VERTEX;
    }
}
