/* GLU's tessellator on a star with a hole, and a NURBS curve and surface. */
#include <GL/glut.h>
#include <math.h>

static void combine(GLdouble point[3], void *neighbours[4], GLfloat weights[4], void **result) {
    static GLdouble made[64][3];
    static int count;
    GLdouble *vertex = *result = made[count++ % 64];
    for (int axis = 0; axis < 3; axis++) vertex[axis] = point[axis];
}

static void star(void) {
    static GLdouble points[5][3];
    GLUtesselator *tessellator = gluNewTess();
    gluTessCallback(tessellator, GLU_TESS_BEGIN, (void (*)(void))glBegin);
    gluTessCallback(tessellator, GLU_TESS_VERTEX, (void (*)(void))glVertex3dv);
    gluTessCallback(tessellator, GLU_TESS_END, glEnd);
    gluTessCallback(tessellator, GLU_TESS_COMBINE, (void (*)(void))combine);
    gluTessBeginPolygon(tessellator, NULL);
    gluTessBeginContour(tessellator);
    for (int i = 0; i < 5; i++) {
        points[i][0] = sin(i * .8 * M_PI) - 1.2, points[i][1] = cos(i * .8 * M_PI);
        gluTessVertex(tessellator, points[i], points[i]);
    }
    gluTessEndContour(tessellator);
    gluTessEndPolygon(tessellator);
    gluDeleteTess(tessellator);
}

static void nurbs(void) {
    GLfloat knots[] = {0, 0, 0, 0, 1, 1, 1, 1}, points[4][4][3];
    GLfloat curve[][3] = {{-2, -1.3f, 0}, {-1, -.8f, 0}, {1, -1.8f, 0}, {2, -1.2f, 0}};
    for (int u = 0; u < 4; u++)
        for (int v = 0; v < 4; v++)
            points[u][v][0] = .2f + u * .6f, points[u][v][1] = v * .6f - .9f, points[u][v][2] = u % 3 && v % 3;
    GLUnurbs *nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 5);
    gluBeginCurve(nurbs);
    gluNurbsCurve(nurbs, 8, knots, 3, curve[0], 4, GL_MAP1_VERTEX_3);
    gluEndCurve(nurbs);
    glEnable(GL_LIGHTING);
    gluBeginSurface(nurbs);
    gluNurbsSurface(nurbs, 8, knots, 8, knots, 12, 3, points[0][0], 4, 4, GL_MAP2_VERTEX_3);
    gluEndSurface(nurbs);
    glDisable(GL_LIGHTING);
    gluDeleteNurbsRenderer(nurbs);
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glColor3f(1, .8f, .2f);
    star();
    nurbs();
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode(GLUT_DOUBLE);
    glutInitWindowSize(400, 300);
    glutCreateWindow("Surfaces");
    glEnable(GL_LIGHT0);
    glEnable(GL_AUTO_NORMAL);
    glMatrixMode(GL_PROJECTION);
    glOrtho(-2.4, 2.4, -1.8, 1.8, -2, 2);
    glutDisplayFunc(display);
    glutMainLoop();
}
