/* A first GLUT program, which forgot glEnable(GL_LIGHT0). */
#include <GL/glut.h>
#include <stdlib.h>

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_LIGHTING);
    glutSolidTeapot(0.5);
    glFlush();
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow("teapot");
    glutDisplayFunc(display);
    glutMainLoop();
}
