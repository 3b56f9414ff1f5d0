/* What a program does with the functions that a loader has found. Include it after the loader's header. */
#include <GL/freeglut.h>

#include "check.h"

#ifdef CALLS_FGL_INIT
#include <fixedgl.h>
#endif

/* A program that links the library sees the driver's version. */
#ifdef LINKED
#define EXPECTS_3_3(argc) 1
#else
#define EXPECTS_3_3(argc) ((argc) > 1)
#endif

/* With an argument, asks for a 3.3 compatibility context. */
static void open_window(int argc, char **argv) {
    glutInit(&argc, argv);
    if (argc > 1) {
        glutInitContextVersion(3, 3);
        glutInitContextProfile(GLUT_COMPATIBILITY_PROFILE);
    }
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("loader");
#ifdef CALLS_FGL_INIT
    CHECK(fglInit(glutGetProcAddress));
#endif
}

static void draw_from_a_buffer(void) {
    static const GLfloat triangle[] = {-1, -1, 3, -1, -1, 3};
    GLuint buffer, array;
    check_lighting();
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffersARB(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferDataARB(GL_ARRAY_BUFFER, sizeof triangle, triangle, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    set_colour(RED);
    glSecondaryColor3fEXT(0, 0, 1);
    glEnable(GL_COLOR_SUM);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    CHECK(centre() == (RED | BLUE) && glGetError() == GL_NO_ERROR);
}
