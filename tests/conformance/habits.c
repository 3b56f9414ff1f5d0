/* Workloads with the habits of real programs that get in the way of merging draws. */
#include "workload.h"

enum { TEXTURES = 8, MODELS = 6, SIDES = 16, TERRAIN = 64, RIBBON = 1500 };

static GLuint textures[TEXTURES], models, machine, landscape, buffers[MODELS], programs[2];
static GLint tints[2];
static double box[24][8];
static float ribbon[RIBBON][8];

static void color(int i) { glColor3f(.3f + i % 7 * .1f, .3f + i % 5 * .15f, .8f); }

/* Each quad has another texture than the last. */
static void sprite(int i) {
    glBindTexture(GL_TEXTURE_2D, textures[i / 2 % TEXTURES]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glBegin(GL_QUADS);
    for (int k = 0; k < 4; k++) {
        float s = (k + 1) / 2 % 2, t = k / 2;
        glTexCoord2f(s, t), glVertex2f(2 * s - 1, 2 * t - 1);
    }
    glEnd();
}

static void sprites(void) { glEnable(GL_TEXTURE_2D), each(1500, sprite); }

/* A course's entity sets all that it needs, and puts it back. */
static void entity(int i) {
    int textured = i / 10 % 3;
    material(i);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    if (textured) {
        glEnable(GL_TEXTURE_2D), glBindTexture(GL_TEXTURE_2D, textures[i / 30 % TEXTURES]);
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY), glTexCoordPointer(2, GL_DOUBLE, sizeof *box, box[0]);
    }
    glEnable(GL_CULL_FACE);
    glEnableClientState(GL_NORMAL_ARRAY), glNormalPointer(GL_DOUBLE, sizeof *box, box[0] + 2);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_DOUBLE, sizeof *box, box[0] + 5);
    glDrawArrays(GL_QUADS, 0, 24);
    glDisableClientState(GL_VERTEX_ARRAY), glDisableClientState(GL_NORMAL_ARRAY);
    glDisableClientState(GL_TEXTURE_COORD_ARRAY);
    glDisable(GL_CULL_FACE);
    if (textured) glBindTexture(GL_TEXTURE_2D, 0), glDisable(GL_TEXTURE_2D);
}

static void entities(void) { lights(3), each(1000, entity); }

static void guarded_cube(int i) {
    glPushAttrib(GL_ENABLE_BIT | GL_LIGHTING_BIT | GL_CURRENT_BIT);
    if (i / 20 % 2) glDisable(GL_LIGHTING);
    color(i), material(i), cube();
    glPopAttrib();
}

static void attribs(void) { lights(2), each(1000, guarded_cube); }

static void shape(int i) {
    static GLUquadric *quadric;
    if (!quadric) quadric = gluNewQuadric();
    material(i);
    switch (i % 4) {
    case 0: glutSolidSphere(1, 16, 12); break;
    case 1: gluCylinder(quadric, 1, .5, 1, 16, 4); break;
    case 2: glutSolidTorus(.3, .8, 10, 16); break;
    default: glutSolidCube(1.5);
    }
}

static void shapes(void) { lights(2), each(200, shape); }

/* A tube of so many rings, whose inside is wound the other way. */
static void tube(int rings) {
    for (int inside = 0; inside < 2; inside++) {
        float radius = inside ? .6f : 1, out = inside ? -1 : 1;
        glFrontFace(inside ? GL_CW : GL_CCW);
        for (int ring = 0; ring < rings; ring++) {
            glBegin(GL_QUAD_STRIP);
            for (int side = 0; side <= SIDES; side++) {
                float x = cosf(side * 2 * M_PI / SIDES), y = sinf(side * 2 * M_PI / SIDES);
                glNormal3f(out * x, out * y, 0);
                for (int k = 1; k >= 0; k--) glVertex3f(radius * x, radius * y, 2.f * (ring + k) / rings - 1);
            }
            glEnd();
        }
    }
    glFrontFace(GL_CCW);
}

static void model(int i) { material(i), glCallList(models + i % MODELS); }
static void turns(void) { lights(2), glEnable(GL_CULL_FACE), each(400, model); }

/* One list holds many parts, with their matrices and materials. */
static void part(int i) { material(i / 4), cube(); }
static void whole_machine(int i) { (void)i, glScalef(1.5f, 1.5f, 1.5f), glCallList(machine); }
static void assembly(void) { lights(2), each(25, whole_machine); }

/* glMaterial stands in for glColor. */
static void terrain(void) {
    for (int row = 0; row < TERRAIN; row++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int k = 0; k < 2 * TERRAIN + 2; k++) {
            float x = k / 2 * 2.f / TERRAIN - 1, y = (row + 1 - k % 2) * 2.f / TERRAIN - 1, z = x * y;
            GLfloat ground[] = {.5f + .5f * z, .5f + .4f * x, .5f - .4f * y, 1};
            glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, ground);
            glNormal3f(-y, -x, 1), glVertex3f(x, y, .3f * z);
        }
        glEnd();
    }
}

static void some_terrain(int i) { i % 2 ? terrain() : glCallList(landscape); }
static void painted(void) { lights(2), each(4, some_terrain); }

static void long_strip(int i) {
    material(i);
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, ribbon);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, RIBBON);
}

static void strips(void) { lights(2), each(40, long_strip); }

static void buffered_box(int i) {
    material(i);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[i % MODELS]);
    glInterleavedArrays(GL_N3F_V3F, 0, 0);
    glDrawArrays(GL_QUADS, 0, 24);
}

static void small_buffers(void) { lights(2), each(1000, buffered_box); }

static void shaded_cube(int i) {
    int which = i / 8 % 2;
    glUseProgram(programs[which]);
    glUniform3f(tints[which], 1, .5f + i % 3 * .25f, 1);
    material(i), cube();
}

static void shaders(void) { lights(2), each(1000, shaded_cube); }

static void label(int i) {
    color(i);
    glScalef(.005f, .005f, .005f);
    for (int c = 0; c < 3; c++) glutStrokeCharacter(GLUT_STROKE_ROMAN, 'A' + (i + c) % 26);
}

static void strokes(void) { each(500, label); }

static void patch(int i) {
    GLfloat points[4][4][3];
    for (int k = 0; k < 16; k++) {
        GLfloat point[] = {k / 4 / 1.5f - 1, k % 4 / 1.5f - 1, (k + i) % 3 * .4f};
        memcpy(points[k / 4][k % 4], point, sizeof point);
    }
    material(i);
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, points[0][0]);
    glMapGrid2f(10, 0, 1, 10, 0, 1);
    glEvalMesh2(GL_FILL, 0, 10, 0, 10);
}

static void patches(void) { lights(2), glEnable(GL_MAP2_VERTEX_3), glEnable(GL_AUTO_NORMAL), each(64, patch); }

static GLuint link_program(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, stage ? &fragment : &vertex, NULL);
        glCompileShader(shader), glAttachShader(program, shader);
    }
    glLinkProgram(program);
    return program;
}

static void load_programs(void) {
    const char *vertex = "varying vec3 normal, toLight;\n"
                         "void main() {\n"
                         "    normal = gl_NormalMatrix * gl_Normal;\n"
                         "    toLight = gl_LightSource[1].position.xyz - vec3(gl_ModelViewMatrix * gl_Vertex);\n"
                         "    gl_Position = ftransform();\n"
                         "}\n";
#define FRAGMENT(level)                                                                      \
    "varying vec3 normal, toLight; uniform vec3 tint;\n"                                     \
    "void main() {\n"                                                                        \
    "    float lit = max(dot(normalize(normal), normalize(toLight)), 0.0);\n"                \
    "    gl_FragColor = vec4(tint * gl_FrontMaterial.diffuse.rgb * " level ", 1.0);\n"       \
    "}\n"
    const char *fragments[] = {FRAGMENT("lit"), FRAGMENT("ceil(3.0 * lit) / 3.0")};
    for (int i = 0; i < 2; i++) {
        programs[i] = link_program(vertex, fragments[i]);
        tints[i] = glGetUniformLocation(programs[i], "tint");
    }
}

static void load_arrays(void) {
    float plain_box[24][6];
    for (int k = 0; k < 24; k++) {
        int axis = k / 8;
        double sign = k / 4 % 2 ? -1 : 1, *s = box[k], *normal = s + 2, *position = s + 5;
        s[0] = (k + 1) / 2 % 2, s[1] = k / 2 % 2;
        normal[axis] = position[axis] = sign;
        position[(axis + 1) % 3] = (2 * s[0] - 1) * sign, position[(axis + 2) % 3] = 2 * s[1] - 1;
        for (int c = 0; c < 6; c++) plain_box[k][c] = normal[c];
    }
    glGenBuffers(MODELS, buffers);
    for (int i = 0; i < MODELS; i++) {
        glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
        glBufferData(GL_ARRAY_BUFFER, sizeof plain_box, plain_box, GL_STATIC_DRAW);
    }
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    for (int k = 0; k < RIBBON; k++) {
        float x = cosf(k / 2 * .1f), y = sinf(k / 2 * .1f), v[] = {0, 0, x, y, 0, x, y, 2.f * k / RIBBON - 1 - k % 2 * .1f};
        memcpy(ribbon[k], v, sizeof v);
    }
}

void load(void) {
    GLubyte texels[16 * 16 * 3];
    glGenTextures(TEXTURES, textures);
    for (int t = 0; t < TEXTURES; t++) {
        for (int i = 0; i < 16 * 16 * 3; i++) texels[i] = 120 + (t >> i % 3 & 1) * 90 + i / 48 * 2;
        glBindTexture(GL_TEXTURE_2D, textures[t]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, 3, 16, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    }
    models = glGenLists(MODELS);
    for (int i = 0; i < MODELS; i++) glNewList(models + i, GL_COMPILE), tube(1 + 2 * i), glEndList();

    int chosen_scale = scale;
    scale = 1;
    glNewList(machine = glGenLists(1), GL_COMPILE), each(100, part), glEndList();
    scale = chosen_scale;
    glNewList(landscape = glGenLists(1), GL_COMPILE), terrain(), glEndList();
    load_arrays(), load_programs();
}

const struct workload workloads[] = {
    {"sprites", sprites}, {"entities", entities}, {"attribs", attribs}, {"shapes", shapes}, {"turns", turns},
    {"assembly", assembly}, {"painted", painted}, {"strips", strips}, {"buffers", small_buffers},
    {"shaders", shaders}, {"strokes", strokes}, {"patches", patches}, {0}};
