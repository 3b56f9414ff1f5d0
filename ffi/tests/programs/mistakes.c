/* Each legal mistake that --explain catches. With a second argument, the case does the right thing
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
    CASE(errors);
    return 2;
}
