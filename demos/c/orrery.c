/* A brass model of the planets, lit by its own sun: plain OpenGL 1.1 on a core context. */
#include <GL/gl.h>
#include <fixedgl.h>

#include "viewer.h"

typedef struct {
    double orbit, radius, year, start; /* the year in seconds, the start in degrees */
    GLfloat color[4];
    int moons, ringed;
} Planet;

static const Planet PLANETS[] = {
    {1.5, 0.22, 5, 200, {0.75f, 0.7f, 0.65f, 1}, 0, 0}, {2.2, 0.34, 8, 25, {0.95f, 0.75f, 0.4f, 1}, 0, 0},
    {3.2, 0.42, 13, 155, {0.15f, 0.45f, 1, 1}, 1, 0},   {4.0, 0.3, 19, 325, {0.9f, 0.3f, 0.15f, 1}, 0, 0},
    {5.1, 0.68, 31, 122, {0.9f, 0.62f, 0.4f, 1}, 3, 0}, {6.4, 0.58, 47, 42, {0.92f, 0.82f, 0.55f, 1}, 0, 1},
};
enum { PLANET_COUNT = sizeof PLANETS / sizeof *PLANETS };
static const double SKY = 2.3; /* the height of the planets */

enum { SUN, LAMP, PER_PIXEL, SWITCH_COUNT };
static Switch switches[] = {{'S', "sun", 1}, {'L', "reading lamp", 1}, {'P', "per fragment", 0}};
static GLuint ball, stand;

static void set_enabled(GLenum capability, int on) {
    (on ? glEnable : glDisable)(capability);
}

/* A rod that stands at the origin. */
static void post(double radius, double height) {
    glPushMatrix();
    glRotated(-90, 1, 0, 0);
    fglCylinder(radius, radius, height, 24, 4);
    glTranslated(0, 0, height);
    fglDisk(0, radius, 24, 1);
    glPopMatrix();
}

static void draw_ball(double radius, const GLfloat *color) {
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, color);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.3f, 0.3f, 0.3f, 1});
    glPushMatrix();
    glScaled(radius, radius, radius);
    glCallList(ball);
    glPopMatrix();
}

static void draw_planet(const Planet *planet, double arm_height, double seconds) {
    glPushMatrix();
    glRotated(planet->start + 360 * seconds / planet->year, 0, 1, 0);
    glTranslated(0, arm_height, 0);
    fglMaterialPreset(GL_FRONT, FGL_MATERIAL_BRASS);
    post(0.26, 0.1);
    glTranslated(0, 0.05, 0);
    glPushMatrix();
    glRotated(-90, 0, 0, 1);
    post(0.04, planet->orbit);
    glPopMatrix();
    glTranslated(planet->orbit, 0, 0);
    fglSphere(0.09, 16, 8);
    post(0.035, SKY - arm_height);
    glTranslated(0, SKY - arm_height, 0);
    if (planet->ringed) {
        glPushMatrix();
        glRotated(-70, 1, 0.3, 0);
        glScaled(1, 1, 0.15);
        fglTorus(0.16, 1.7 * planet->radius, 12, 48);
        glPopMatrix();
    }
    draw_ball(planet->radius, planet->color);
    for (int moon = 0; moon < planet->moons; moon++) {
        glPushMatrix();
        glRotated(40 + 130 * moon + 200 * seconds / (moon + 1), 0, 1, 0);
        glTranslated(planet->radius + 0.22 + 0.14 * moon, 0.1, 0);
        draw_ball(0.1, (GLfloat[]){0.8f, 0.8f, 0.8f, 1});
        glPopMatrix();
    }
    glPopMatrix();
}

static void draw_stand(void) {
    glPushMatrix();
    glRotated(-90, 1, 0, 0);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, (GLfloat[]){0.08f, 0.14f, 0.34f, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.1f, 0.1f, 0.12f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 20);
    fglDisk(0, 5.4, 96, 32);
    fglMaterialPreset(GL_FRONT, FGL_MATERIAL_BRASS);
    fglTorus(0.14, 5.4, 16, 96);
    for (int ring = 1; ring <= 4; ring++) fglTorus(0.02, 1.2 * ring, 6, 96);
    fglCone(0.9, 0.45, 48, 4);
    glPopMatrix();
    post(0.11, SKY);
}

static void start(void) {
    ball = glGenLists(2);
    stand = ball + 1;
    glNewList(ball, GL_COMPILE);
    fglSphere(1, 40, 20);
    glEndList();
    glNewList(stand, GL_COMPILE);
    draw_stand();
    glEndList();

    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_TRUE);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){1.2f, 1.1f, 0.9f, 1});
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (GLfloat[]){0.35f, 0.38f, 0.45f, 1});
    glLightfv(GL_LIGHT1, GL_SPECULAR, (GLfloat[]){0.6f, 0.6f, 0.7f, 1});
}

static void draw(double seconds) {
    set_enabled(GL_LIGHT0, switches[SUN].on);
    set_enabled(GL_LIGHT1, switches[LAMP].on);
    set_enabled(FGL_PER_PIXEL_LIGHTING, switches[PER_PIXEL].on);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){0, (GLfloat)SKY, 0, 1});
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){-0.4f, 0.8f, 1, 0});

    glCallList(stand);
    for (int i = 0; i < PLANET_COUNT; i++) draw_planet(&PLANETS[i], 1.25 - 0.16 * i, seconds);

    glTranslated(0, SKY, 0);
    if (switches[SUN].on) glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){0.85f, 0.55f, 0.1f, 1});
    draw_ball(0.85, (GLfloat[]){1, 0.8f, 0.35f, 1});
}

int main(int argc, char **argv) {
    Viewer viewer = {"An orrery, in C", 0.4, 14.5, 0, 22, switches, SWITCH_COUNT, start, draw};
    return viewer_run(&viewer, argc, argv);
}
