/* GLUs choose different triangles, so this prints what those add up to. */
#include "record.h"

typedef struct {
    double position[3];
    /* A linear function of the position, which only the right weights carry to a crossing. */
    double shade;
} Vertex;

typedef struct {
    Vertex pool[20000], *corners[3], *first;
    int used, seen, is_boundary, flags[3];
    GLenum mode;
    double area[3], shade, boundary;
} Polygon;

static Polygon polygon;

static double shade_at(const double *at) { return at[0] + 2 * at[1] - at[2]; }

static Vertex *new_vertex(Polygon *polygon, const double *at, double shade) {
    CHECK(polygon->used < COUNT(polygon->pool));
    polygon->pool[polygon->used] = (Vertex){{at[0], at[1], at[2]}, shade};
    return polygon->pool + polygon->used++;
}

static void combine(double *at, Vertex **sources, float *weights, Vertex **made, Polygon *polygon) {
    double shade = 0;
    for (int i = 0; i < 4; i++) shade += weights[i] ? weights[i] * sources[i]->shade : 0;
#ifdef OURS
    CHECK(fabs(shade - shade_at(at)) < 1e-4);
#endif
    *made = new_vertex(polygon, at, shade_at(at));
}

static void add_side(Polygon *polygon, const Vertex *from, const Vertex *to, int is_boundary) {
    const double *a = from->position, *b = to->position;
    for (int i = 0; i < 3; i++) polygon->area[i] += (a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]) / 2;
    polygon->shade += (a[0] * b[1] - a[1] * b[0]) * (from->shade + to->shade) / 6;
    if (is_boundary) polygon->boundary += hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
}

static void begin(GLenum mode, Polygon *polygon) {
    CHECK(mode == GL_TRIANGLES || mode == GL_LINE_LOOP);
    polygon->mode = mode, polygon->seen = 0;
}

static void edge_flag(GLboolean flag, Polygon *polygon) { polygon->is_boundary = flag; }

static void vertex(Vertex *vertex, Polygon *polygon) {
    Vertex **corners = polygon->corners;
    int place = polygon->seen++ % 3;
    if (polygon->mode == GL_LINE_LOOP) {
        if (polygon->seen == 1) polygon->first = vertex;
        else add_side(polygon, corners[0], vertex, 1);
        corners[0] = vertex;
        return;
    }
    corners[place] = vertex, polygon->flags[place] = polygon->is_boundary;
    for (int i = 0; place == 2 && i < 3; i++) add_side(polygon, corners[i], corners[(i + 1) % 3], polygon->flags[i]);
}

static void end(Polygon *polygon) {
    if (polygon->mode == GL_LINE_LOOP) add_side(polygon, polygon->corners[0], polygon->first, 1);
}

/* On a lattice, vertices coincide, edges overlap and three cross in one point. GLUs differ in the slivers that they
 * leave there, so the boundary's length is compared only off the lattice. */
static void random_polygon(GLUtesselator *tess, int round) {
    int is_on_lattice = round % 2, is_tilted = round % 4 == 2, contours = 1 + dice(3);
    double step = round % 4 == 3 ? 0.1 : 1;
    memset(polygon.area, 0, sizeof polygon.area);
    polygon.used = polygon.shade = polygon.boundary = 0;
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + dice(5));
    gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, dice(2));
    gluTessNormal(tess, 0, 0, is_tilted || round % 8 == 0 ? 0 : dice(2) ? 1 : -1);
    gluTessBeginPolygon(tess, &polygon);
    while (contours--) {
        gluTessBeginContour(tess);
        for (int count = dice(14); count--;) {
            double at[3] = {0};
            for (int i = 0; i < 2; i++) at[i] = is_on_lattice ? step * dice(7) : any(-5, 5);
            if (is_tilted) at[2] = 2 * at[0] - 3 * at[1];
            Vertex *corner = new_vertex(&polygon, at, shade_at(at));
            gluTessVertex(tess, corner->position, corner);
        }
        gluTessEndContour(tess);
    }
    /* Where a lattice is not exact in binary, the system's GLU loses up to an eighth of a cell. */
    line(step == 1 ? 1e-4 : 0.002, "polygon %d", round);
    gluTessEndPolygon(tess);
    for (int i = 0; i < 3; i++) put(polygon.area[i]);
    put(polygon.shade), put(is_on_lattice ? 0 : polygon.boundary);
}

static int vertices;
static void count_vertex(void *data) { vertices += data != NULL; }
static void ignore_flag(GLboolean flag) { (void)flag; }

static void contour(GLUtesselator *tess, int count, double (*points)[3]) {
    for (int i = 0; i < count; i++) gluTessVertex(tess, points[i], points[i]);
}

static void the_old_interface_and_mistakes(void) {
    double square[][3] = {{0, 0, 0}, {9, 0, 0}, {9, 9, 0}, {0, 9, 0}}, hole[][3] = {{2, 1, 0}, {4, 5, 0}, {6, 2, 0}};
    double bow_tie[][3] = {{0, 0, 0}, {9, 9, 0}, {9, 0, 0}, {0, 9, 0}}, huge[][3] = {{1e200, 0, 0}}, value;
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_ERROR, CALLBACK(put_error));
    gluTessCallback(tess, GLU_VERTEX, CALLBACK(count_vertex));
    gluTessCallback(tess, GLU_EDGE_FLAG, CALLBACK(ignore_flag));
#define STEPS(...) (line(0, #__VA_ARGS__), vertices = 0, __VA_ARGS__, put(vertices))
    STEPS(gluBeginPolygon(tess), contour(tess, 4, square), gluNextContour(tess, GLU_INTERIOR), contour(tess, 3, hole),
          gluEndPolygon(tess));
    STEPS(gluBeginPolygon(tess), contour(tess, 4, bow_tie), gluEndPolygon(tess));
    STEPS(gluBeginPolygon(tess), contour(tess, 4, square), contour(tess, 1, square), gluEndPolygon(tess));
    STEPS(gluBeginPolygon(tess), contour(tess, 1, huge), gluEndPolygon(tess));
    STEPS(contour(tess, 4, square), gluTessEndPolygon(tess));
    STEPS(gluBeginPolygon(tess), contour(tess, 4, square), gluBeginPolygon(tess), contour(tess, 3, hole), gluEndPolygon(tess));
    STEPS(gluTessProperty(tess, GLU_TESS_TOLERANCE, 2), gluTessProperty(tess, GLU_FILL, 0), gluTessCallback(tess, 1, NULL));
    for (int i = 0; i < 3; i++) gluGetTessProperty(tess, GLU_TESS_WINDING_RULE + i, &value), put(value);
    STEPS(gluTessBeginPolygon(tess, NULL), gluDeleteTess(tess));
}

int main(void) {
    GLUtesselator *tess = gluNewTess();
    gluTessCallback(tess, GLU_TESS_BEGIN_DATA, CALLBACK(begin));
    gluTessCallback(tess, GLU_TESS_EDGE_FLAG_DATA, CALLBACK(edge_flag));
    gluTessCallback(tess, GLU_TESS_VERTEX_DATA, CALLBACK(vertex));
    gluTessCallback(tess, GLU_TESS_END_DATA, CALLBACK(end));
    gluTessCallback(tess, GLU_TESS_COMBINE_DATA, CALLBACK(combine));
    gluTessCallback(tess, GLU_TESS_ERROR, CALLBACK(put_error));
    for (int round = 0; round < 1000; round++) random_polygon(tess, round);
    gluDeleteTess(tess);
    the_old_interface_and_mistakes();
}
