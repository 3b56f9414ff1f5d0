/* GLU's quadrics in each style, with a mipmapped texture. A click picks one, and says where it hit. */
#include <GL/glut.h>
#include <stdio.h>

static GLUquadric *quadric;
static int picked = -1;

static void scene(void) {
    static const GLenum styles[] = {GLU_FILL, GLU_LINE, GLU_SILHOUETTE};
    gluPerspective(30, 4. / 3, 5, 20);
    gluLookAt(0, 0, 14, 0, 0, 0, 0, 1, 0);
    glMatrixMode(GL_MODELVIEW);
    for (int i = 0; i < 12; i++) {
        glLoadName(i);
        glPushMatrix();
        glTranslatef(i % 4 * 2.4f - 3.6f, 2.4f - i / 4 * 2.4f, 0);
        glRotatef(-50, 1, .3f, 0);
        glColor3f(1, i != picked, i != picked);
        gluQuadricDrawStyle(quadric, styles[i / 4]);
        switch (i % 4) {
        case 0: gluSphere(quadric, 1, 12, 8); break;
        case 1: gluCylinder(quadric, .9, .4, 1, 12, 2); break;
        case 2: gluDisk(quadric, .3, 1, 12, 2); break;
        case 3: gluPartialDisk(quadric, .3, 1, 9, 2, 30, 270); break;
        }
        glPopMatrix();
    }
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    scene();
    glutSwapBuffers();
}

static void mouse(int button, int state, int x, int y) {
    if (state != GLUT_DOWN) return;
    GLint viewport[4];
    GLuint hits[64];
    GLdouble modelview[16], projection[16], point[3];
    GLfloat depth;
    glGetIntegerv(GL_VIEWPORT, viewport);
    glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
    y = viewport[3] - 1 - y;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    gluUnProject(x, y, depth, modelview, projection, viewport, point, point + 1, point + 2);

    glSelectBuffer(64, hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPickMatrix(x, y, 2, 2, viewport);
    scene();
    picked = glRenderMode(GL_RENDER) > 0 ? (int)hits[3] : -1;
    printf("picked %d at %.1f %.1f %.1f\n", picked, point[0], point[1], point[2]);
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    static GLubyte texels[24 * 48 * 3];
    for (int i = 0; i < 24 * 48 * 3; i++) texels[i] = 130 + i / 3 % 48 * (i % 3 + .5);
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(400, 300);
    glutCreateWindow("Quadrics");
    printf("%s\n", gluErrorString(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 48, 24, GL_RGB, GL_UNSIGNED_BYTE, texels)));
    gluQuadricTexture(quadric = gluNewQuadric(), GL_TRUE);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glutDisplayFunc(display);
    glutMouseFunc(mouse);
    glutMainLoop();
}
