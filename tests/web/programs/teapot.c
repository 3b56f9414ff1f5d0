/* A lit teapot with a menu, turned by dragging. The digits choose what the menu does. */
#include <GL/glut.h>
#include <stdio.h>

enum { GOLD = 1, JADE, WIRE };
static int material = GOLD, is_wire, turn, last_x;

static void display(void) {
    static const GLfloat colors[][4] = {[GOLD] = {.75f, .6f, .23f, 1}, [JADE] = {.3f, .8f, .5f, 1}};
    static const GLfloat white[] = {1, 1, 1, 1}, light[] = {2, 3, 4, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2, 5, 0, 0, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, colors[material]);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 40);
    glRotatef(turn, 0, 1, 0);
    (is_wire ? glutWireTeapot : glutSolidTeapot)(1);
    glutSwapBuffers();
}

static void reshape(int width, int height) {
    printf("reshape %d %d\n", width, height);
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(35, (double)width / height, 1, 20);
    glMatrixMode(GL_MODELVIEW);
}

static void choose(int value) {
    printf("chose %d\n", value);
    if (value == WIRE) {
        is_wire = !is_wire;
        glutChangeToMenuEntry(2, is_wire ? "Solid" : "<b>Wire</b>", WIRE);
    } else {
        material = value;
    }
    glutPostRedisplay();
}

static void key(unsigned char key, int x, int y) {
    if (key == 27) exit(0);
    if (key >= '0' + GOLD && key <= '0' + WIRE) choose(key - '0');
}

static void mouse(int button, int state, int x, int y) {
    printf("button %d %s\n", button, state == GLUT_DOWN ? "down" : "up");
    last_x = x;
}

static void drag(int x, int y) {
    turn += x - last_x;
    last_x = x;
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow("Tea & <i>biscuits</i>");
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(key);
    glutMouseFunc(mouse);
    glutMotionFunc(drag);

    int materials = glutCreateMenu(choose);
    glutAddMenuEntry("Gold", GOLD);
    glutAddMenuEntry("Jade", JADE);
    glutCreateMenu(choose);
    glutAddSubMenu("Material", materials);
    glutAddMenuEntry("<b>Wire</b>", WIRE);
    glutAttachMenu(GLUT_RIGHT_BUTTON);
    glutMainLoop();
}
