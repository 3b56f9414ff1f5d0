/* freeglut with GLU: a lit sphere and a mipmapped texture. */
#include <GL/freeglut.h>

#include "check.h"

static void display(void) {
    check_lighting();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(60, 1, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 0, 3, 0, 0, 0, 0, 1, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glutSolidSphere(1, 24, 24);
    glDisable(GL_LIGHTING);
    CHECK((centre() & 255) > 200 && pixel(0, 0) == 0);

    static const GLubyte green[4] = {0, 255, 0, 255};
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, green) == 0);
    glEnable(GL_TEXTURE_2D);
    glutSolidCube(2.1);
    CHECK(centre() == GREEN && glGetError() == GL_NO_ERROR);
    glutSwapBuffers();
    glutLeaveMainLoop();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow("freeglut");
    glutDisplayFunc(display);
    glutMainLoop();
}
