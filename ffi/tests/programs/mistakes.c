/* Each mistake that --explain catches. With a second argument, the case does the right thing
 * instead, in a way that comes as close to the mistake as a correct program would. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glu.h>

#include "egl_pbuffer.h"

static int right;

static void start(int depth_bits) {
    open_display(depth_bits);
    use(legacy_context(NULL));
    glEnable(GL_LIGHTING);
}

static void start_lit(void) {
    start(0);
    glEnable(GL_LIGHT0);
    glNormal3f(0, 0, 1);
}

static void square(void) { glRectf(-1, -1, 1, 1); }

static void no_light(void) {
    start(0);
    if (right) {
        /* A pass for shadows. */
        glEnable(GL_LIGHT0);
        glDisable(GL_LIGHT0);
    }
    glNormal3f(0, 0, 1);
    square();
}

static void no_normals(void) {
    static const GLfloat corners[] = {0, 0, 1, 0, 0, 1}, normals[] = {0, 0, 1, 0, 0, 1, 0, 0, 1};
    start(0);
    glEnable(GL_LIGHT0);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glNormalPointer(GL_FLOAT, 0, normals);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_LINES, 0, 2);
    if (right) glEnableClientState(GL_NORMAL_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void no_normals_beside_good_ones(void) {
    start(0);
    glEnable(GL_LIGHT0);
    /* A backdrop, whose normal is the default. */
    square();
    glBegin(GL_TRIANGLES);
    if (right) glNormal3f(1, 0, 0);
    glVertex3f(0, 0, 0);
    glVertex3f(0, 1, 0);
    glVertex3f(0, 0, 1);
    glEnd();
    glNormal3f(0, 0, 1);
    square();
}

static void scaled_normals(void) {
    start_lit();
    glNewList(1, GL_COMPILE);
    square();
    glEndList();
    /* This leaves the square's normal as it is. */
    glScalef(3, 3, 1);
    glCallList(1);
    if (right) glEnable(GL_NORMALIZE);
    glScalef(1, 1, 3);
    glCallList(1);
}

static void ignored_colour(void) {
    start_lit();
    /* The colour of an unlit overlay stays behind. */
    glDisable(GL_LIGHTING);
    fill(GREEN);
    glEnable(GL_LIGHTING);
    square();
    if (right) glEnable(GL_COLOR_MATERIAL);
    set_colour(RED);
    square();
}

static void colours_over_one_material(void) {
    start_lit();
    for (int i = 0; i < 2; i++) {
        if (right || i == 0) glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){0.5f, i, 0, 1});
        set_colour(i ? GREEN : RED);
        square();
    }
}

static void colour_from_before_lighting(void) {
    start_lit();
    if (right) glDisable(GL_LIGHTING);
    set_colour(RED);
    glEnable(GL_LIGHTING);
    square();
}

static void colour_for_a_later_overlay(void) {
    start_lit();
    set_colour(RED);
    square();
    glDisable(GL_LIGHTING);
    if (!right) set_colour(GREEN);
    square();
}

static void colour_left_from_the_last_frame(void) {
    start_lit();
    square();
    if (right) set_colour(RED);
    glFlush();
    set_colour(RED);
    glClear(GL_COLOR_BUFFER_BIT);
    square();
}

static void one_colour_beside_a_material(void) {
    start_lit();
    if (right) glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){0.5f, 1, 0, 1});
    /* It is meant for a wireframe mode. */
    set_colour(BLUE);
    square();
}

static void tilted_strip(int has_normal) {
    glBegin(GL_QUAD_STRIP);
    glVertex3f(0, 0, 0);
    glVertex3f(0, 0, 1);
    if (has_normal) glNormal3f(1, 0, 0);
    glVertex3f(0, 1, 0);
    glVertex3f(0, 1, 1);
    glEnd();
}

static void late_normal_of_a_flat_strip(void) {
    start(0);
    glEnable(GL_LIGHT0);
    glShadeModel(GL_FLAT);
    tilted_strip(right);
}

static void no_normals_in_a_stencil_pass(void) {
    start(0);
    glEnable(GL_LIGHT0);
    glColorMask(!right, 0, 0, 0);
    tilted_strip(0);
}

static void indexed_triangle(GLenum index_type) {
    static const GLfloat corners[] = {0, 0, 1, 0, 0, 1};
    static const GLuint indices[] = {2, 1, 0};
    start_lit();
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    if (!right) {
        glEnableClientState(GL_INDEX_ARRAY);
        glIndexPointer(index_type, 0, indices);
    }
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, indices);
}

static void index_array(void) { indexed_triangle(GL_INT); }

static void unsigned_index_array(void) { indexed_triangle(GL_UNSIGNED_INT); }

static void out_of_lights(void) {
    GLint count = GL_MAX_LIGHTS;
    start_lit();
    if (right) glGetIntegerv(GL_MAX_LIGHTS, &count);
    for (GLenum light = GL_LIGHT0; light < GL_LIGHT0 + (GLenum)count; light++) {
        glEnable(light);
        glLightfv(light, GL_DIFFUSE, (GLfloat[]){1, 1, 0, 1});
        glLightf(light, GL_SPOT_CUTOFF, 180);
        glDisable(light);
    }
}

static void one_wrong_name_for_each_light(void) {
    start_lit();
    for (int i = 0; i < 8; i++) glLightfv(GL_LIGHT0 + i, right ? GL_AMBIENT : GL_EMISSION, (GLfloat[]){1, 1, 0, 1});
}

static void lights_by_number(void) {
    start_lit();
    for (int i = 0; i < 8; i++) glLightf(right ? GL_LIGHT0 + i : i, GL_SPOT_EXPONENT, 2);
}

static void counted_capabilities(void) {
    start_lit();
    for (int i = 0; i < 6; i++) glEnable(right ? GL_CLIP_PLANE0 + i : i);
}

static void missing_end(void) {
    start_lit();
    for (int frame = 0; frame < 3; frame++) {
        glBegin(GL_POINTS);
        glVertex2f(0, 0);
        if (right) glEnd();
        glTranslatef(0, 0, 1);
        glDisable(GL_FOG);
        glBegin(GL_POINTS);
        glEnd();
        glFlush();
    }
}

static void failed_begin(void) {
    start_lit();
    glBegin(right ? GL_LINES : GL_LINE);
    glEnd();
}

static void stray_end(void) {
    start_lit();
    if (right) glBegin(GL_LINES);
    glEnd();
}

static void binding_inside_begin(void) {
    start_lit();
    if (right) glBindTexture(GL_TEXTURE_2D, 1);
    glBegin(GL_POINTS);
    if (!right) glBindTexture(GL_TEXTURE_2D, 1);
    glVertex2f(0, 0);
    glEnd();
}

static void too_deep(void) {
    const int depth = right ? 31 : 40;
    start_lit();
    for (int i = 0; i < depth; i++) glPushMatrix();
    for (int i = 0; i < depth; i++) glPopMatrix();
}

static void wrapping_as_environment(void) {
    start_lit();
    glTexEnvf(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, right ? GL_MODULATE : GL_REPEAT);
}

static void subtracting_environment(void) {
    start_lit();
    glTexEnvi(GL_TEXTURE_ENV, right ? GL_COMBINE_RGB : GL_TEXTURE_ENV_MODE, GL_SUBTRACT);
}

static void point_size_of_zero(void) {
    start_lit();
    glPointSize(right);
}

static void enum_of_an_extension(void) {
    start_lit();
    glEnable(right ? GL_TEXTURE_RECTANGLE_ARB : GL_REGISTER_COMBINERS_NV);
    glDisable(right ? GL_TEXTURE_RECTANGLE_ARB : GL_REGISTER_COMBINERS_NV);
}

static void command_of_an_extension(void) {
    start_lit();
    PFNGLCOMBINERPARAMETERINVPROC set = (PFNGLCOMBINERPARAMETERINVPROC)eglGetProcAddress("glCombinerParameteriNV");
    for (int i = 0; i < 2 && !right; i++) set(GL_NUM_GENERAL_COMBINERS_NV, 1);
}

/* The layer lacks this command, so its arguments have to get through the stub that would name it. */
static void command_of_the_driver(void) {
    GLfloat limit = 0;
    open_display(0);
    use(core_context(NULL));
    ((PFNGLPOLYGONOFFSETCLAMPEXTPROC)eglGetProcAddress("glPolygonOffsetClampEXT"))(1, 2, 3);
    glGetFloatv(GL_POLYGON_OFFSET_CLAMP_EXT, &limit);
    CHECK(limit == 3);
    glGetFloatv(GL_POLYGON_OFFSET_FACTOR, &limit);
    CHECK(limit == 1);
}

static void assembly_program(void) {
    const char *text = right ? "!!ARBfp1.0\nMOV result.color, program.env[3];\nEND" : "!!ARBfp1.0\nMOV tint, 1;\nEND";
    start_lit();
    ((PFNGLPROGRAMSTRINGARBPROC)eglGetProcAddress("glProgramStringARB"))(
        GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text), text);
    if (right) glEnable(GL_FRAGMENT_PROGRAM_ARB);
    square();
}

static void no_context(void) { glEnable(GL_LIGHT0); }

static void light_in_projection_mode(void) {
    start_lit();
    glMatrixMode(GL_PROJECTION);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){1, 1, 0, 1});
    if (right) glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, 1, 1});
}

static void idle_spot(void) {
    start_lit();
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, 0, 1, 1});
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 20);
    square();
    if (right) glRectf(0, 0, 1, 1);
}

static void no_mipmaps(void) {
    static const GLubyte texels[16];
    start_lit();
    glEnable(GL_TEXTURE_2D);
    square();
    glBindTexture(GL_TEXTURE_2D, 5);
    glTexImage2D(GL_TEXTURE_2D, 0, 4, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (right) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    square();
}

static void no_depth_buffer(void) {
    start(right ? 16 : 0);
    glDisable(GL_LIGHTING);
    glEnable(GL_DEPTH_TEST);
    square();
}

static void near_plane_at_zero(void) {
    start_lit();
    glMatrixMode(GL_PROJECTION);
    glOrtho(-1, 1, -1, 1, 0, 1);
    square();
    glLoadIdentity();
    gluPerspective(60, 1, right ? 0.001 : 0, 1000);
    gluLookAt(1, 2, 3, 0, 0, 0, 0, 1, 0);
    square();
}

static void errors(void) {
    start_lit();
    for (int frame = 0; frame < 3; frame++) {
        glEnable(GL_SMOOTH);
        glEnable(GL_LIGHT0 + 19);
        glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 180 + frame);
        glBegin(GL_POINTS);
        glShadeModel(GL_FLAT);
        glEnd();
        glPopMatrix();
        glBlendFunc(GL_LESS, GL_ONE);
        CHECK(glGetError() == GL_INVALID_ENUM && glGetError() == GL_NO_ERROR);
    }
}

int main(int argc, char **argv) {
    right = argc > 2;
    CASE(no_light);
    CASE(no_normals);
    CASE(no_normals_beside_good_ones);
    CASE(scaled_normals);
    CASE(ignored_colour);
    CASE(colours_over_one_material);
    CASE(light_in_projection_mode);
    CASE(idle_spot);
    CASE(no_mipmaps);
    CASE(no_depth_buffer);
    CASE(near_plane_at_zero);
    CASE(colour_from_before_lighting);
    CASE(colour_for_a_later_overlay);
    CASE(colour_left_from_the_last_frame);
    CASE(one_colour_beside_a_material);
    CASE(late_normal_of_a_flat_strip);
    CASE(no_normals_in_a_stencil_pass);
    CASE(index_array);
    CASE(unsigned_index_array);
    CASE(out_of_lights);
    CASE(one_wrong_name_for_each_light);
    CASE(lights_by_number);
    CASE(counted_capabilities);
    CASE(missing_end);
    CASE(failed_begin);
    CASE(stray_end);
    CASE(binding_inside_begin);
    CASE(too_deep);
    CASE(wrapping_as_environment);
    CASE(subtracting_environment);
    CASE(point_size_of_zero);
    CASE(enum_of_an_extension);
    CASE(command_of_an_extension);
    CASE(command_of_the_driver);
    CASE(assembly_program);
    CASE(no_context);
    CASE(errors);
    return 2;
}
