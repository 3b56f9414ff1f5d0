/* Every shape, from a display list and directly. W makes them wire. */
#include <GL/freeglut.h>

static int is_wire;
static GLuint ball;

#define SHAPE(name, ...) (is_wire ? glutWire##name : glutSolid##name)(__VA_ARGS__)

static void shape(int which) {
    switch (which) {
    case 0: SHAPE(Sphere, 1, 12, 8); break;
    case 1: SHAPE(Cone, .8, 1.2, 12, 3); break;
    case 2: SHAPE(Cylinder, .7, 1, 12, 2); break;
    case 3: SHAPE(Torus, .3, .8, 8, 12); break;
    case 4: SHAPE(Cube, 1.2); break;
    case 5: SHAPE(Tetrahedron, ); break;
    case 6: SHAPE(Octahedron, ); break;
    case 7: glScalef(.6f, .6f, .6f), SHAPE(Dodecahedron, ); break;
    case 8: SHAPE(Icosahedron, ); break;
    case 9: SHAPE(RhombicDodecahedron, ); break;
    case 10: SHAPE(SierpinskiSponge, 2, (double[3]){0, 0, 0}, 1.2); break;
    case 11: SHAPE(Teapot, .7); break;
    case 12: SHAPE(Teacup, 1.7); break;
    case 13: SHAPE(Teaspoon, 1.7); break;
    default: glCallList(ball);
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < 15; i++) {
        glLoadIdentity();
        glTranslatef(i % 5 * 2.5f - 5, 2.5f - i / 5 * 2.5f, 0);
        glRotatef(50, 1, .6f, 0);
        glColor3f(.4f + i % 3 * .3f, .5f + i % 2 * .4f, 1 - i * .05f);
        shape(i);
    }
    glutSwapBuffers();
}

static void key(unsigned char key, int x, int y) {
    is_wire = key == 'w';
    /* Two faces draw each edge, and which of their colours wins is up to the rasteriser. */
    glDisable(GL_LIGHTING);
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayString("rgb double depth>=16");
    glutInitWindowSize(500, 300);
    glutCreateWindow("Shapes");
    glNewList(ball = glGenLists(1), GL_COMPILE);
    glutSolidSphere(.8, 6, 4);
    glEndList();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-6.25, 6.25, -3.75, 3.75, -5, 5);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(display);
    glutKeyboardFunc(key);
    glutMainLoop();
}
