/* The library's stand-ins beside the system's GLU, whose gl* calls come to the library too. */
#include <GL/glu.h>
#include <fixedgl.h>
#include <math.h>

#include "egl_pbuffer.h"

static void start(void) {
    open_display(24);
    use(core_context(NULL));
    CHECK(fglInit(eglGetProcAddress));
    srand(1);
}

static double any(double low, double high) { return low + (high - low) * rand() / RAND_MAX; }

static int is_near(double a, double b, double tolerance) { return fabs(a - b) <= tolerance * fmax(1, fabs(b)); }

/* Checks that two calls multiply a matrix alike, and leaves the product in `theirs`. */
#define SAME_MATRIX(theirs, their_call, our_call) \
    do { \
        double ours[16]; \
        glLoadIdentity(), glScaled(1, 2, 3), their_call, glGetDoublev(GL_MODELVIEW_MATRIX, theirs); \
        glLoadIdentity(), glScaled(1, 2, 3), our_call, glGetDoublev(GL_MODELVIEW_MATRIX, ours); \
        for (int i = 0; i < 16; i++) CHECK(is_near(ours[i], theirs[i], 2e-5)); \
    } while (0)

static void matrices_and_projections_match(void) {
    start();
    for (int round = 0; round < 200; round++) {
        double n[9], view[16], projection[16], other[16], theirs[3], ours[3];
        int viewport[4] = {rand() % 50, rand() % 50, 1 + rand() % 900, 1 + rand() % 900};
        for (int i = 0; i < 9; i++) n[i] = any(-5, 5);
        double angle = any(5, 170), aspect = any(0.2, 5), near = any(0.1, 2), far = any(3, 500);
        SAME_MATRIX(projection, gluPerspective(angle, aspect, near, far), fglPerspective(angle, aspect, near, far));
        SAME_MATRIX(view, gluLookAt(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]),
                    fglLookAt(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]));
        SAME_MATRIX(other, gluOrtho2D(n[0], n[1] + 11, n[2], n[3] - 11), fglOrtho2D(n[0], n[1] + 11, n[2], n[3] - 11));
        SAME_MATRIX(other, gluPickMatrix(angle, far, aspect, near, viewport), fglPickMatrix(angle, far, aspect, near, viewport));

        CHECK(gluProject(n[6], n[7], n[8], view, projection, viewport, theirs, theirs + 1, theirs + 2));
        CHECK(fglProject(n[6], n[7], n[8], view, projection, viewport, ours, ours + 1, ours + 2));
        for (int i = 0; i < 3; i++) CHECK(is_near(ours[i], theirs[i], 1e-9));
        CHECK(gluUnProject(angle, far, 0.5, view, projection, viewport, theirs, theirs + 1, theirs + 2));
        CHECK(fglUnProject(angle, far, 0.5, view, projection, viewport, ours, ours + 1, ours + 2));
        for (int i = 0; i < 3; i++) CHECK(is_near(ours[i], theirs[i], 1e-9));
    }
    CHECK(glGetError() == GL_NO_ERROR);
}

static void mipmaps_match(void) {
    unsigned char image[16][64][3], levels[2][sizeof image];
    start();
    for (size_t i = 0; i < sizeof image; i++) ((unsigned char *)image)[i] = rand();
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 64);
    glBindTexture(GL_TEXTURE_2D, 1);
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 32, 16, GL_RGB, GL_UNSIGNED_BYTE, image) == 0);
    glBindTexture(GL_TEXTURE_2D, 2);
    fglBuild2DMipmaps(GL_TEXTURE_2D, 3, 32, 16, GL_RGB, GL_UNSIGNED_BYTE, image);
    for (int level = 0; level <= 5; level++) {
        for (int side = 0; side < 2; side++) {
            memset(levels[side], 255 * side, sizeof image);
            glBindTexture(GL_TEXTURE_2D, side + 1);
            glGetTexImage(GL_TEXTURE_2D, level, GL_RGB, GL_UNSIGNED_BYTE, levels[side]);
        }
        /* Each halving rounds once. */
        int bytes = 3 * (32 >> level) * (level < 5 ? 16 >> level : 1);
        for (int i = 0; i < bytes; i++) CHECK(abs(levels[0][i] - levels[1][i]) <= level);
    }
    CHECK(glGetError() == GL_NO_ERROR);
}

typedef unsigned char Frame[SIZE * SIZE][3];

static void take(Frame frame) {
    glReadPixels(0, 0, SIZE, SIZE, GL_RGB, GL_UNSIGNED_BYTE, frame);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

/* Gives the number of pixels that are drawn. A pixel centre on an edge may fall either way. */
static int compare(Frame theirs, Frame ours) {
    int drawn = 0, different = 0;
    for (int i = 0; i < SIZE * SIZE; i++) {
        int most = 0;
        for (int channel = 0; channel < 3; channel++) most = fmax(most, abs(theirs[i][channel] - ours[i][channel]));
        drawn += theirs[i][2] > 0, different += most > 2;
    }
    CHECK(different <= 1);
    return drawn;
}

#define SAME_SHAPE(their_call, our_call) \
    do { \
        Frame theirs, ours; \
        int drawn = 0; \
        for (int view = 0; view < 6; view++) { \
            glRotated(67, 1, 0.4, 0.2); \
            their_call, take(theirs), our_call, take(ours); \
            drawn += compare(theirs, ours); \
        } \
        CHECK(drawn > 300); \
    } while (0)

static void shapes_match(void) {
    /* Red shows s, green shows t, and lighting shows the normal; culling shows the winding. */
    static const unsigned char ramp[4][4] = {{0, 0, 255, 0}, {255, 0, 255, 0}, {0, 255, 255, 0}, {255, 255, 255, 0}};
    GLUquadric *quadric = gluNewQuadric();
    start();
    gluQuadricTexture(quadric, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, ramp);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    const GLenum capabilities[] = {GL_TEXTURE_2D, GL_LIGHTING, GL_LIGHT0, GL_CULL_FACE, GL_DEPTH_TEST};
    for (int i = 0; i < 5; i++) glEnable(capabilities[i]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int flat = 0; flat < 2; flat++) {
        glShadeModel(flat ? GL_FLAT : GL_SMOOTH);
        SAME_SHAPE(gluSphere(quadric, 0.9, 7, 5), fglSphere(0.9, 7, 5));
        SAME_SHAPE(gluCylinder(quadric, 0.7, 0.4, 0.8, 9, 2), fglCylinder(0.7, 0.4, 0.8, 9, 2));
        SAME_SHAPE(gluDisk(quadric, 0.3, 0.9, 7, 2), fglDisk(0.3, 0.9, 7, 2));
        SAME_SHAPE(gluDisk(quadric, 0, 0.9, 5, 3), fglDisk(0, 0.9, 5, 3));
    }
    glDisable(GL_TEXTURE_2D);
    glShadeModel(GL_SMOOTH);
    SAME_SHAPE((gluCylinder(quadric, 0.7, 0, 0.9, 8, 3), gluQuadricOrientation(quadric, GLU_INSIDE),
                gluDisk(quadric, 0, 0.7, 8, 1), gluQuadricOrientation(quadric, GLU_OUTSIDE)),
               fglCone(0.7, 0.9, 8, 3));
    gluDeleteQuadric(quadric);
    CHECK(glGetError() == GL_NO_ERROR);
}

static void a_list_records_shapes_and_materials(void) {
    float shininess, diffuse[4];
    start();
    glNewList(1, GL_COMPILE);
    fglMaterialPreset(GL_BACK, FGL_MATERIAL_POLISHED_SILVER);
    fglMaterialPreset(GL_FRONT, FGL_MATERIAL_GOLD);
    set_colour(RED), fglTorus(0.2, 0.75, 8, 16);
    set_colour(GREEN), fglCube(0.5);
    glEndList();
    CHECK(centre() == 0);
    glCallList(1);
    CHECK(centre() == GREEN && pixel(SIZE / 2 + 6, SIZE / 2) == 0 && pixel(SIZE / 2 + 12, SIZE / 2) == RED);
    glGetMaterialfv(GL_BACK, GL_SHININESS, &shininess);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, diffuse);
    CHECK(shininess == 89.6f && diffuse[0] == 0.75164f && diffuse[3] == 1);
}

#define REFUSED(call, error) CHECK((call, glGetError() == error))

static void bad_arguments_change_nothing(void) {
    double matrix[16], zeros[16] = {0}, x = 7;
    int viewport[4] = {0, 0, 8, 8};
    fglSphere(1, 8, 8);
    start();
    REFUSED(fglPerspective(45, 0, 1, 2), GL_INVALID_VALUE);
    REFUSED(fglLookAt(1, 1, 1, 1, 1, 1, 0, 1, 0), GL_INVALID_VALUE);
    REFUSED(fglOrtho2D(0, 0, 0, NAN), GL_INVALID_VALUE);
    REFUSED(fglPickMatrix(0, 0, 1, 1, NULL), GL_INVALID_VALUE);
    REFUSED(fglSphere(1, -1, 8), GL_INVALID_VALUE);
    REFUSED(fglTorus(1, 1, 1 << 30, 1 << 30), GL_INVALID_VALUE);
    REFUSED(fglCube(INFINITY), GL_INVALID_VALUE);
    REFUSED(fglMaterialPreset(GL_FRONT, FGL_MATERIAL_POLISHED_SILVER + 1), GL_INVALID_ENUM);
    REFUSED(fglMaterialPreset(GL_LEFT, FGL_MATERIAL_GOLD), GL_INVALID_ENUM);
    REFUSED(fglBuild2DMipmaps(GL_TEXTURE_2D, 3, -1, 1, GL_RGB, GL_FLOAT, zeros), GL_INVALID_VALUE);
    REFUSED((glBegin(GL_POINTS), fglCube(1), glEnd()), GL_INVALID_OPERATION);
    glGetDoublev(GL_MODELVIEW_MATRIX, matrix);
    for (int i = 0; i < 16; i++) CHECK(matrix[i] == (i % 5 == 0));
    CHECK(!fglUnProject(0, 0, 0, zeros, matrix, viewport, &x, &x, &x));
    CHECK(!fglProject(0, 0, 0, matrix, NULL, viewport, &x, &x, &x));
    CHECK(!fglProject(0, 0, 0, matrix, matrix, viewport, &x, &x, NULL));
    CHECK(x == 7 && centre() == 0);
}

int main(int argc, char **argv) {
    CASE(matrices_and_projections_match);
    CASE(mipmaps_match);
    CASE(shapes_match);
    CASE(a_list_records_shapes_and_materials);
    CASE(bad_arguments_change_nothing);
    return 2;
}
