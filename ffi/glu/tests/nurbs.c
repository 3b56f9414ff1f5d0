/* GLUs cut a spline at different places, so this prints integrals over finely cut ones. */
#include "record.h"

/* The size, and the integrals of the three axes of the winding and of each number of a vertex. */
static double size, sums[3 + VERTEX], longest;

static void integrate(int token, int count, GLfloat (*vertices)[VERTEX]) {
    double a[3], b[3], cross[3], part;
    CHECK(count == (token == GL_POLYGON_TOKEN ? 3 : 2));
    for (int i = 0; i < 3; i++) a[i] = vertices[1][i] - vertices[0][i], b[i] = vertices[count - 1][i] - vertices[0][i];
    for (int i = 0; i < 3; i++) cross[i] = (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]) / 2;
    size += part = count == 2 ? hypot(hypot(a[0], a[1]), a[2]) : hypot(hypot(cross[0], cross[1]), cross[2]);
    longest = fmax(longest, fmax(hypot(a[0], a[1]), hypot(b[0], b[1])));
    for (int i = 0; i < 3; i++) sums[i] += cross[i];
    for (int i = 0; i < count * VERTEX; i++) sums[3 + i % VERTEX] += vertices[i / VERTEX][i % VERTEX] * part / count;
}

#define MEASURE(normals, ...) \
    (size = longest = 0, memset(sums, 0, sizeof sums), begin_feedback(normals), __VA_ARGS__, end_feedback(integrate))

#define COMPARE(normals, ...) \
    do { \
        line(0.01, #__VA_ARGS__), MEASURE(normals, __VA_ARGS__), put(log(1 + size)); \
        for (int i = 0; i < COUNT(sums); i++) put(sums[i] / (1 + size)); \
    } while (0)

static GLUnurbs *nurbs;
static float net[6][5][4], colors[2][2][4] = {{{1, 0, 0, 1}, {0, 1, 0, 1}}, {{0, 0, 1, 1}, {1, 1, 1, 0}}};
static float us[] = {0, 0, 0, 0, 0.3, 0.5, 1, 1, 1, 1}, vs[] = {-1, -0.5, 0, 0.25, 0.25, 1, 2, 3}, ends[] = {0, 0, 1, 1};

static void surface(GLenum type) { gluNurbsSurface(nurbs, 10, us, 8, vs, 20, 4, **net, 4, 3, type); }
static void paint(GLenum type) { gluNurbsSurface(nurbs, 4, ends, 4, ends, 8, 4, **colors, 2, 2, type); }
static void curve(GLenum type) { gluNurbsCurve(nurbs, 10, us, 20, **net, 4, type); }

static void plane(void) {
    float corners[] = {-3, -3, 0, -2, 3, 1, 2, -3, 1, 3, 3, 2};
    gluNurbsSurface(nurbs, 4, ends, 4, ends, 6, 3, corners, 2, 2, GL_MAP2_VERTEX_3);
}

static void trim(int count, float (*points)[2]) {
    gluBeginTrim(nurbs), gluPwlCurve(nurbs, count, *points, 2, GLU_MAP1_TRIM_2), gluEndTrim(nurbs);
}

static float border[][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
static float wedge[][2] = {{0.1, 0.1}, {0.9, 0.2}, {0.4, 0.9}, {0.1, 0.1}};

/* Clockwise: a rational arch, and two lines back. */
static void hole(void) {
    float knots[] = {0, 0, 0, 1, 1, 1}, arch[][3] = {{0.2, 0.5, 1}, {1, 1.8, 2}, {0.8, 0.5, 1}};
    float back[][2] = {{0.8, 0.5}, {0.5, 0.2}, {0.2, 0.5}};
    gluBeginTrim(nurbs);
    gluNurbsCurve(nurbs, 6, knots, 3, *arch, 3, GLU_MAP1_TRIM_3);
    gluPwlCurve(nurbs, 3, *back, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
}

#define SURFACE(...) gluBeginSurface(nurbs), __VA_ARGS__, gluEndSurface(nurbs)
#define CURVE(...) gluBeginCurve(nurbs), __VA_ARGS__, gluEndCurve(nurbs)

static int normals_passed;
static void pass_normal(float *normal, int *count) { ++*count, glNormal3fv(normal); }

static void shapes(void) {
    COMPARE(0, CURVE(curve(GL_MAP1_VERTEX_3)));
    COMPARE(0, CURVE(curve(GL_MAP1_TEXTURE_COORD_3), curve(GL_MAP1_VERTEX_4)));
    COMPARE(1, SURFACE(surface(GL_MAP2_VERTEX_3)));
    COMPARE(1, SURFACE(paint(GL_MAP2_NORMAL), surface(GL_MAP2_VERTEX_3)));
    COMPARE(0, SURFACE(paint(GL_MAP2_COLOR_4), paint(GL_MAP2_TEXTURE_COORD_2), surface(GL_MAP2_VERTEX_4)));
    glEnable(GL_AUTO_NORMAL);
    COMPARE(1, surface(GL_MAP2_VERTEX_3));
    COMPARE(1, SURFACE(surface(GL_MAP2_VERTEX_4)));
    /* The system's GLU cuts trimmed surfaces too coarsely to be compared on a curved one. */
    COMPARE(1, SURFACE(plane(), trim(4, wedge)));
    COMPARE(1, SURFACE(plane(), trim(5, border), hole()));
#ifdef OURS
    double whole = (MEASURE(0, surface(GL_MAP2_VERTEX_3)), size);
    double inside = (MEASURE(0, SURFACE(surface(GL_MAP2_VERTEX_3), trim(4, wedge))), size);
    float reversed[4][2];
    for (int i = 0; i < 4; i++) memcpy(reversed[i], wedge[3 - i], sizeof *wedge);
    MEASURE(0, SURFACE(surface(GL_MAP2_VERTEX_3), trim(5, border), trim(4, reversed)));
    CHECK(inside > whole / 5 && fabs((inside + size) / whole - 1) < 0.002);
#endif
    glDisable(GL_AUTO_NORMAL);
}

static GLenum first_error;
static void keep_error(GLenum error) { first_error = first_error ? first_error : error; }

#define REFUSED(...) \
    (line(0, #__VA_ARGS__), first_error = 0, MEASURE(0, __VA_ARGS__), put(first_error), put(size), renew())

static void renew(void) {
    gluDeleteNurbsRenderer(nurbs);
    gluNurbsCallback(nurbs = gluNewNurbsRenderer(), GLU_ERROR, CALLBACK(keep_error));
}

static void mistakes(void) {
    float falling[] = {0, 0, 2, 1, 3, 3}, repeated[] = {0, 0, 0, 1, 1}, equal[] = {1, 1, 1, 1};
    renew();
    REFUSED(gluNurbsCurve(nurbs, 4, ends, 4, **net, 0, GL_MAP1_VERTEX_3));
    REFUSED(gluNurbsCurve(nurbs, 4, ends, 4, **net, 3, GL_MAP1_VERTEX_3));
    REFUSED(gluNurbsCurve(nurbs, 4, equal, 4, **net, 2, GL_MAP1_VERTEX_3));
    REFUSED(gluNurbsCurve(nurbs, 6, falling, 4, **net, 2, GL_MAP1_VERTEX_3));
    REFUSED(gluNurbsCurve(nurbs, 5, repeated, 4, **net, 2, GL_MAP1_VERTEX_3));
    REFUSED(gluNurbsCurve(nurbs, 4, ends, -4, **net, 2, GL_MAP1_VERTEX_3));
    REFUSED(gluNurbsCurve(nurbs, 4, ends, 4, NULL, 2, GL_MAP1_VERTEX_3));
    REFUSED(curve(GL_FLOAT));
    REFUSED(gluEndCurve(nurbs));
    REFUSED(gluEndSurface(nurbs));
    REFUSED(gluBeginTrim(nurbs));
    REFUSED(gluNurbsProperty(nurbs, GLU_FILL, 1));
}

#ifdef OURS
static void sampling_keeps_its_promises(void) {
    gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, 2);
    MEASURE(0, surface(GL_MAP2_VERTEX_3));
    CHECK(longest * SIZE / 8 <= 2 && longest * SIZE / 8 > 0.5);
    double area = size;
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_OBJECT_PARAMETRIC_ERROR);
    gluNurbsProperty(nurbs, GLU_PARAMETRIC_TOLERANCE, 0.01);
    MEASURE(0, surface(GL_MAP2_VERTEX_3));
    CHECK(fabs(size / area - 1) < 0.01);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_OUTLINE_POLYGON);
    MEASURE(0, surface(GL_MAP2_VERTEX_3));
    CHECK(size > 4 * area && sums[2] == 0);

    /* What is culled is judged by the loaded matrices, and not by those that it is drawn with. */
    float aside[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 9, 0, 0, 1};
    gluNurbsProperty(nurbs, GLU_CULLING, GL_TRUE);
    CHECK((MEASURE(0, surface(GL_MAP2_VERTEX_3)), size > 0));
    gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluLoadSamplingMatrices(nurbs, aside, aside, (GLint[]){0, 0, SIZE, SIZE});
    CHECK((MEASURE(0, surface(GL_MAP2_VERTEX_3)), size == 0));

    renew();
    first_error = 0, MEASURE(0, SURFACE(surface(GL_MAP2_VERTEX_3), hole()));
    CHECK(size == 0 && first_error == GLU_NURBS_ERROR28);
    first_error = 0, MEASURE(0, SURFACE(surface(GL_MAP2_VERTEX_3), trim(3, wedge)));
    CHECK(size == 0 && first_error == GLU_NURBS_ERROR31);
}
#endif

int main(void) {
    const GLenum properties[] = {GLU_NURBS_MODE,       GLU_DISPLAY_MODE,       GLU_SAMPLING_METHOD,
                                 GLU_CULLING,          GLU_AUTO_LOAD_MATRIX,   GLU_U_STEP,
                                 GLU_V_STEP,           GLU_SAMPLING_TOLERANCE, GLU_PARAMETRIC_TOLERANCE};
    start();
    for (int u = 0; u < 6; u++)
        for (int v = 0; v < 5; v++)
            memcpy(net[u][v], (float[]){u - 2.5, v - 2, sin(u + 2 * v), 1 + 0.1 * ((u + v) % 3)}, sizeof **net);
    nurbs = gluNewNurbsRenderer();
    line(0, "defaults");
    for (float value, i = 0; i < COUNT(properties); i++) gluGetNurbsProperty(nurbs, properties[(int)i], &value), put(value);
    gluNurbsCallback(nurbs, GLU_ERROR, CALLBACK(put_error));
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
    gluNurbsProperty(nurbs, GLU_U_STEP, 60);
    gluNurbsProperty(nurbs, GLU_V_STEP, 60);
    shapes();
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH);
    COMPARE(0, surface(GL_MAP2_VERTEX_3));
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_FILL);

    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    COMPARE(1, surface(GL_MAP2_VERTEX_3));
    gluNurbsCallback(nurbs, GLU_NURBS_BEGIN, CALLBACK(glBegin));
    gluNurbsCallback(nurbs, GLU_NURBS_NORMAL_DATA, CALLBACK(pass_normal));
    gluNurbsCallback(nurbs, GLU_NURBS_COLOR, CALLBACK(glColor4fv));
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, CALLBACK(glVertex3fv));
    gluNurbsCallback(nurbs, GLU_NURBS_END, CALLBACK(glEnd));
    gluNurbsCallbackData(nurbs, &normals_passed);
    COMPARE(1, CURVE(curve(GL_MAP1_VERTEX_3)));
    COMPARE(1, SURFACE(paint(GL_MAP2_COLOR_4), surface(GL_MAP2_VERTEX_4)));
    CHECK(normals_passed > 3600);
    mistakes();
#ifdef OURS
    sampling_keeps_its_promises();
#endif
}
