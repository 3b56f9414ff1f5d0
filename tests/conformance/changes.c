/* Workloads that change so much from draw to draw that the cost of each change, and of each draw, is what counts. */
#include "workload.h"

#include <stdio.h>

enum { OBJECTS = 400, SIDE = 8, CORNERS = 4 * SIDE * SIDE, UNIFORMS = 6 };

static GLuint buffers[OBJECTS], lists, program;
static GLint uniforms[UNIFORMS];

static void color(int i) { glColor4f(.3f + i % 7 * .1f, .3f + i % 5 * .15f, .8f, .7f); }
static void toggle(GLenum cap, int on) { (on ? glEnable : glDisable)(cap); }

static void modelled_cube(int i) {
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, i % 2);
    glShadeModel(i % 3 ? GL_SMOOTH : GL_FLAT);
    glColorMaterial(GL_FRONT_AND_BACK, i % 5 ? GL_AMBIENT_AND_DIFFUSE : GL_DIFFUSE);
    toggle(GL_COLOR_MATERIAL, i % 4);
    material(i), color(i), cube();
}

static void models(void) {
    lights(8);
    for (int i = 0; i < 8; i++) {
        glLightfv(GL_LIGHT0 + i, GL_POSITION, (GLfloat[]){cosf(i + phase), sinf(i + phase), 1.5f, 1});
        glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 60);
    }
    each(1000, modelled_cube);
}

static void blinking_square(int i) { toggle(GL_LIGHTING, i % 2), color(i), glRectf(-1, -1, 1, 1); }
static void blinks(void) { lights(2), each(2000, blinking_square); }

static void guarded_cube(int i) {
    glPushAttrib(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ENABLE_BIT);
    switch (i % 4) {
    case 0: glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA); break;
    case 1: glDepthFunc(GL_LEQUAL), glDepthMask(GL_FALSE); break;
    case 2: glEnable(GL_STENCIL_TEST), glStencilFunc(GL_ALWAYS, i & 7, 7), glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE); break;
    default: glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, i % 3 * .2f);
    }
    color(i), cube();
    glPopAttrib();
}

static void guards(void) { each(1000, guarded_cube); }

static void textured_cube(int i) {
    static const GLenum modes[] = {GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD};
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, modes[i % 4]);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (GLfloat[]){i % 3 * .4f, .5f, .2f, 1});
    for (GLenum coordinate = GL_S; coordinate <= GL_T; coordinate++)
        glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, i % 3 ? GL_OBJECT_LINEAR : GL_SPHERE_MAP);
    color(i), cube();
}

static void environments(void) {
    glEnable(GL_TEXTURE_2D), glEnable(GL_TEXTURE_GEN_S), glEnable(GL_TEXTURE_GEN_T);
    each(1000, textured_cube);
}

static void point_at(const float *vertices) {
    glEnableClientState(GL_NORMAL_ARRAY), glNormalPointer(GL_FLOAT, 6 * sizeof(float), vertices);
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(3, GL_FLOAT, 6 * sizeof(float), (const char *)vertices + 3 * sizeof(float));
}

static void buffered_sheet(int i) {
    material(i);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[i % OBJECTS]);
    point_at(NULL);
    glDrawArrays(GL_QUADS, 0, i % 2 ? CORNERS : 24);
}

static void sheets(void) { lights(2), each(2 * OBJECTS, buffered_sheet); }

static void listed_sheet(int i) { material(i), glCallList(lists + i % OBJECTS); }
static void library(void) { lights(2), each(2 * OBJECTS, listed_sheet); }

static void shaded_cube(int i) {
    GLfloat turn[16] = {[0] = cosf(i), [1] = sinf(i), [4] = -sinf(i), [5] = cosf(i), [10] = 1, [15] = 1};
    glUniformMatrix4fv(uniforms[0], 1, GL_FALSE, turn);
    glUniform3f(uniforms[1], cosf(i + phase), sinf(i + phase), 1);
    glUniform4f(uniforms[2], .1f, .1f, i % 3 * .1f, 1);
    glUniform4f(uniforms[3], .3f + i % 7 * .1f, .3f + i % 5 * .15f, .8f, 1);
    glUniform4f(uniforms[4], .5f, .5f, i % 2, 1);
    glUniform1f(uniforms[5], 10 + i % 4 * 20);
    cube();
}

static void shaded_cubes(void) { glUseProgram(program), each(1000, shaded_cube); }

/* The driver's cache knows no text with this number in it. */
static GLuint link_program(int number) {
    char fragment[512];
    snprintf(fragment, sizeof fragment,
             "varying vec3 normal; uniform vec3 toLight; uniform vec4 ambient, diffuse, specular; uniform float shine;\n"
             "void main() {\n"
             "    float lit = max(dot(normalize(normal), normalize(toLight)), 0.0);\n"
             "    gl_FragColor = ambient + lit * diffuse + pow(lit, shine + %d.0e-9) * specular;\n"
             "}\n", number);
    const char *sources[] = {"varying vec3 normal; uniform mat4 turn;\n"
                             "void main() {\n"
                             "    normal = gl_NormalMatrix * gl_Normal;\n"
                             "    gl_Position = gl_ModelViewProjectionMatrix * (turn * gl_Vertex);\n"
                             "}\n", fragment};
    GLuint linked = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, sources + stage, NULL);
        glCompileShader(shader), glAttachShader(linked, shader), glDeleteShader(shader);
    }
    glLinkProgram(linked);
    const char *names[UNIFORMS] = {"turn", "toLight", "ambient", "diffuse", "specular", "shine"};
    for (int i = 0; i < UNIFORMS; i++) uniforms[i] = glGetUniformLocation(linked, names[i]);
    return linked;
}

static void compiles(void) {
    static int number;
    glDeleteProgram(program);
    glUseProgram(program = link_program(++number));
    each(4, shaded_cube);
}

static void measured_square(int i) {
    GLfloat modelview[16], projection[16];
    for (int k = 0; k < 4; k++) glGetFloatv(GL_MODELVIEW_MATRIX, modelview), glGetFloatv(GL_PROJECTION_MATRIX, projection);
    color(i + (modelview[12] > projection[12])), glRectf(-1, -1, 1, 1);
}

static void queries(void) { each(2000, measured_square); }

void load(void) {
    GLubyte texels[16 * 16 * 4];
    for (int i = 0; i < 16 * 16 * 4; i++) texels[i] = 120 + i / 16 % 2 * 90 + i / 64 * 2;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);

    glGenBuffers(OBJECTS, buffers);
    lists = glGenLists(OBJECTS);
    for (int i = 0; i < OBJECTS; i++) {
        float sheet[CORNERS][6];
        for (int k = 0; k < CORNERS; k++) {
            float x = (k / 4 % SIDE + (k + 1) / 2 % 2) * 2.f / SIDE - 1, y = (k / 4 / SIDE + k / 2 % 2) * 2.f / SIDE - 1;
            float bend = .002f * i, corner[] = {-2 * bend * x, 0, 1, x, y, bend * x * x};
            memcpy(sheet[k], corner, sizeof corner);
        }
        point_at(sheet[0]);
        glNewList(lists + i, GL_COMPILE), glDrawArrays(GL_QUADS, 0, CORNERS), glEndList();
        glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
        glBufferData(GL_ARRAY_BUFFER, sizeof sheet, sheet, GL_STATIC_DRAW);
        glBindBuffer(GL_ARRAY_BUFFER, 0);
    }
    glDisableClientState(GL_NORMAL_ARRAY), glDisableClientState(GL_VERTEX_ARRAY);
    program = link_program(0);
}

const struct workload workloads[] = {
    {"models", models}, {"blinks", blinks}, {"guards", guards}, {"environments", environments}, {"sheets", sheets},
    {"library", library}, {"uniforms", shaded_cubes}, {"compiles", compiles}, {"queries", queries}, {0}};
