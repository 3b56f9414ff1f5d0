/* Every vertex, normal and texture coordinate of each quadric in each style, in order. */
#include "record.h"

static void put_primitive(int token, int count, GLfloat (*vertices)[VERTEX]) {
    put(token);
    for (int i = 0; i < count; i++)
        for (int axis = 0; axis < 3; axis++) put(vertices[i][axis]), put(vertices[i][TEXTURE + axis]);
}

#define SHAPE(call) \
    do { \
        line(1e-4, "%s %s", style, #call); \
        begin_feedback(show_normals), call, end_feedback(put_primitive); \
    } while (0)

static void shapes(GLUquadric *quadric, const char *style, int show_normals) {
    SHAPE(gluSphere(quadric, 2, 5, 4));
    SHAPE(gluSphere(quadric, 1, 3, 2));
    SHAPE(gluCylinder(quadric, 1, 1, 2, 4, 1));
    SHAPE(gluCylinder(quadric, 2, 0.5, 3, 5, 3));
    SHAPE(gluCylinder(quadric, 0, 1, 0, 3, 2));
    SHAPE(gluDisk(quadric, 0, 2, 5, 3));
    SHAPE(gluDisk(quadric, 1, 3, 4, 2));
    SHAPE(gluDisk(quadric, 2, 2, 4, 2));
    SHAPE(gluDisk(quadric, 0, 1, 1000, 1));
    SHAPE(gluPartialDisk(quadric, 0, 2, 3, 2, 30, 100));
    SHAPE(gluPartialDisk(quadric, 1, 2, 4, 2, -400, -270));
    SHAPE(gluPartialDisk(quadric, 1, 2, 4, 1, 45, 500));
}

int main(void) {
    GLUquadric *quadric = gluNewQuadric();
    char style[99];
    start();
    gluQuadricCallback(quadric, GLU_ERROR, CALLBACK(put_error));
    shapes(quadric, "by default", 1);
    for (int choice = 0; choice < 4 * 3 * 2 * 2 * 2; choice++) {
        int draw = choice % 4, normals = choice / 4 % 3, inside = choice / 12 % 2, textured = choice / 24 % 2;
        /* For points and lines the system's flat normals are not even unit vectors. */
        if (choice / 48 && GLU_SMOOTH + normals == GLU_FLAT && GLU_POINT + draw != GLU_FILL) continue;
        gluQuadricDrawStyle(quadric, GLU_POINT + draw);
        gluQuadricNormals(quadric, GLU_SMOOTH + normals);
        gluQuadricOrientation(quadric, GLU_OUTSIDE + inside);
        gluQuadricTexture(quadric, textured);
        sprintf(style, "draw %d normals %d inside %d textured %d showing %d", draw, normals, inside, textured, choice / 48);
        shapes(quadric, style, choice / 48);
    }

    int show_normals = 0;
    SHAPE(gluSphere(quadric, -1, 4, 4));
    SHAPE(gluSphere(quadric, 1, 1, 4));
    SHAPE(gluCylinder(quadric, 1, 1, 0, 4, 4));
    SHAPE(gluCylinder(quadric, 1, 1, 1, 4, 0));
    SHAPE(gluDisk(quadric, 2, 1, 4, 4));
    SHAPE(gluQuadricDrawStyle(quadric, GL_FILL));
    SHAPE(gluQuadricNormals(quadric, GL_SMOOTH));
    SHAPE(gluQuadricOrientation(quadric, GL_FRONT));
    SHAPE(gluQuadricCallback(quadric, GLU_BEGIN, NULL));
    SHAPE(gluSphere(quadric, 1, 4, 4));
    gluDeleteQuadric(quadric);
#ifdef OURS
    gluSphere(NULL, 1, 4, 4);
    gluDeleteQuadric(NULL);
#endif
}
