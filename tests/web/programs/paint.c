/* Prints each event, and paints where the button is down. Nothing is redrawn, so the front buffer must last. */
#include <GL/freeglut.h>
#include <stdio.h>

static void dab(int x, int y) {
    glRecti(x - 6, y - 6, x + 6, y + 6);
    glFlush();
}

static void display(void) {
    glClearColor(.1f, .1f, .3f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFlush();
}

static void wheel(int which, int direction, int x, int y) { printf("wheel %d %d at %d %d\n", which, direction, x, y); }

static void key(unsigned char key, int x, int y) {
    printf("key %d with %d at %d %d\n", key, glutGetModifiers(), x, y);
    if (key == 'w') glutMouseWheelFunc(wheel);
    if (key == 'r') glColor3f(1, 0, 0);
}

static void key_up(unsigned char key, int x, int y) { printf("key %d up\n", key); }
static void special(int key, int x, int y) { printf("special %d\n", key); }
/* Fewer parameters than GLUT passes, as old programs have them. */
static void special_up(int key) { printf("special %d up\n", key); }
static void passive(int x, int y) { printf("passive %d %d\n", x, y); }

static void mouse(int button, int state, int x, int y) {
    printf("button %d state %d with %d at %d %d\n", button, state, glutGetModifiers(), x, y);
    if (button == GLUT_LEFT_BUTTON) dab(x, y);
}

static void motion(int x, int y) {
    printf("motion %d %d\n", x, y);
    dab(x, y);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB);
    glutCreateWindow("Paint");
    gluOrtho2D(0, 300, 300, 0);
    glutDisplayFunc(display);
    glutKeyboardFunc(key);
    glutKeyboardUpFunc(key_up);
    glutSpecialFunc(special);
    glutSpecialUpFunc((void *)special_up);
    glutMouseFunc(mouse);
    glutMotionFunc(motion);
    glutPassiveMotionFunc(passive);
    glutMainLoop();
}
