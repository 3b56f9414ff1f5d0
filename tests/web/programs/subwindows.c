/* A window with two subwindows, each with its own context and input. A click destroys the one that it is in. */
#include <GL/glut.h>
#include <stdio.h>

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(1);
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y) {
    if (state != GLUT_UP) return;
    printf("window %d of %d at %d %d\n", glutGetWindow(), glutGet(GLUT_WINDOW_PARENT), x, y);
    glutDestroyWindow(glutGetWindow());
}

static void key(unsigned char key, int x, int y) { printf("%c in window %d\n", key, glutGetWindow()); }

static void furnish(int window) {
    glClearColor(window * .25f, .3f, 1 - window * .25f, 1);
    glNewList(1, GL_COMPILE);
    glutWireSphere(.8, 3 * window, 4);
    glEndList();
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutKeyboardFunc(key);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(360, 240);
    int top = glutCreateWindow("Subwindows");
    furnish(top);
    furnish(glutCreateSubWindow(top, 10, 20, 120, 100));
    furnish(glutCreateSubWindow(top, 220, 120, 120, 100));
    glutMainLoop();
}
