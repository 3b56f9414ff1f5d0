/* The scene on Linux, for the launcher to run. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>

#define find glutGetProcAddress
#include "scene.h"

static void display(void) {
    draw_scene();
    save_pixels("pixels");
    glutSwapBuffers();
    exit(0);
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(WIDTH, HEIGHT);
    glutCreateWindow("scene");
    glutDisplayFunc(display);
    glutMainLoop();
}
