/* What WebGL lacks and the engine makes up for, a panel each. */
#include <GL/glut.h>

enum { SIDE = 100 };

static void quad(void) {
    static const GLfloat corners[4][2] = {{-.8f, -.7f}, {.7f, -.8f}, {.8f, .7f}, {-.7f, .8f}};
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        /* In one plane, so that it does not matter which diagonal a driver cuts along. */
        glColor3f(.5f + corners[i][0] * .6f, .5f + corners[i][1] * .6f, .7f);
        glTexCoord2f(corners[i][0] + .5f, corners[i][1] + .5f);
        glVertex2fv(corners[i]);
    }
    glEnd();
}

static void panel(int which) {
    static const GLubyte bytes[128] = {255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 0, [32] = 255, 255, 255, 255, 15, 15};
    switch (which) {
    case 0: glShadeModel(GL_FLAT); break;
    case 1: glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glLineWidth(5); break;
    case 2: glPolygonMode(GL_FRONT, GL_POINT), glPointSize(9); break;
    case 3: glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(bytes); break;
    case 4: glEnable(GL_CLIP_PLANE0), glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 1, 0, .3}); break;
    case 5: glEnable(GL_FOG), glTranslatef(0, 0, -.7f); break;
    case 6:
        glEnable(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, SIDE, 64, 64, 0);
        break;
    case 7:
        glEnable(GL_STENCIL_TEST);
        glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        glRectf(-.3f, -.9f, .3f, .9f);
        glStencilFunc(GL_EQUAL, 0, 1);
        break;
    case 8: glRasterPos2f(-.8f, -.8f), glPixelZoom(20, 20), glDrawPixels(4, 4, GL_RGB, GL_UNSIGNED_BYTE, bytes); return;
    case 9: glRasterPos2f(-.8f, -.8f), glCopyPixels(20, SIDE + 20, 70, 70, GL_COLOR); return;
    case 10: glRectf(-.9f, -.3f, .9f, .3f), glEnable(GL_COLOR_LOGIC_OP), glLogicOp(GL_XOR); break;
    case 11: glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glEnable(GL_LINE_STIPPLE), glLineStipple(2, 0x3FFF); break;
    }
    quad();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int i = 0; i < 12; i++) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glLoadIdentity();
        glViewport(i % 4 * SIDE, i / 4 * SIDE, SIDE, SIDE);
        panel(i);
        glPopAttrib();
    }
    glAccum(GL_LOAD, .5f);
    glClear(GL_COLOR_BUFFER_BIT);
    glAccum(GL_RETURN, 2);
    glutSwapBuffers();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_STENCIL | GLUT_ACCUM);
    glutInitWindowSize(4 * SIDE, 3 * SIDE);
    glutCreateWindow("Rasterisation");
    glutDisplayFunc(display);
    glutMainLoop();
}
