/* From glutInit to after the main loop: timers, idling, a new size, glutGet, and an animation that sleeps. */
#include <GL/freeglut.h>
#include <stdio.h>
#include <unistd.h>

static int steps;

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(steps / 20.f, .5f, 1);
    glRectf(-.9f, -.5f, steps / 10.f - 1.1f, .5f);
    glutSwapBuffers();
}

static void idle(void) {
    if (++steps == 10) {
        puts("idled");
        glutIdleFunc(NULL);
        glutReshapeWindow(320, 120);
    }
    glutPostRedisplay();
}

static void timer(int delay, void *name) {
    printf("timer %s, early: %d\n", (char *)name, glutGet(GLUT_ELAPSED_TIME) < delay);
    if (delay == 60) glutIdleFunc(idle);
}

static void reshape(int width, int height) {
    printf("reshape %d %d = %d %d\n", width, height, glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT));
    glViewport(0, 0, width, height);
    if (steps) return;
    glutTimerFuncUcall(60, timer, 60, "late");
    glutTimerFuncUcall(20, timer, 20, "soon");
}

static void key(unsigned char key, int x, int y) {
    if (key == 'q') glutLeaveMainLoop();
    for (; key == 'a' && steps < 20; usleep(10000)) steps++, display();
}

static void closed(void) { puts("closed"); }
static void at_exit(void) { puts("at exit"); }

int main(int argc, char **argv) {
    atexit(at_exit);
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    printf("%d arguments, the last %s\n", argc, argv[argc - 1]);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_STENCIL | GLUT_ALPHA);
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    printf("window %d\n", glutCreateWindow("Life cycle"));
    static const GLenum names[] = {GLUT_WINDOW_DOUBLEBUFFER, GLUT_WINDOW_RED_SIZE, GLUT_WINDOW_ALPHA_SIZE,
                                   GLUT_WINDOW_STENCIL_SIZE, GLUT_WINDOW_PARENT,   GLUT_INIT_DISPLAY_MODE,
                                   GLUT_INIT_WINDOW_WIDTH,   GLUT_WINDOW_CURSOR,   GLUT_ACTION_ON_WINDOW_CLOSE};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) printf("%d ", glutGet(names[i]));
    printf("%d %d\n", glutExtensionSupported("GL_ARB_multitexture"), glutExtensionSupported("GL_ARB_multi"));
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(key);
    glutCloseFunc(closed);
    glutMainLoop();
    puts("after the loop");
    return 3;
}
