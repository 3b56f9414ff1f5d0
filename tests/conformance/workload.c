/* Times one workload of the file that it is linked with.
 * usage: PROGRAM NAME SECONDS PICTURE_FILE [SCALE]; prints the median milliseconds for a frame. */
#include "workload.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int scale = 1;
float phase;

static void camera(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-.5, .5, -.5, .5, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -2.4f);
    glEnable(GL_DEPTH_TEST);
}

void lights(int count) {
    glEnable(GL_LIGHTING);
    glEnable(GL_NORMALIZE);
    for (int i = 0; i < count; i++) {
        GLfloat level = 1.2f / count, color[] = {level, level * (i % 2 ? .6f : 1), level, 1};
        GLfloat position[] = {cosf(i + phase), sinf(i + phase), 1.5f, i % 3 != 0};
        glEnable(GL_LIGHT0 + i);
        glLightfv(GL_LIGHT0 + i, GL_POSITION, position);
        glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
        glLightfv(GL_LIGHT0 + i, GL_SPECULAR, color);
        glLightf(GL_LIGHT0 + i, GL_LINEAR_ATTENUATION, .1f);
        glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, i % 3 == 2 ? 50 : 180);
    }
}

void material(int i) {
    GLfloat diffuse[] = {.3f + i % 7 * .1f, .3f + i % 5 * .15f, .3f + i % 3 * .3f, 1}, specular[] = {.6f, .6f, .6f, 1};
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, diffuse);
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, specular);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 10 + i % 4 * 20);
}

void each(int count, void (*draw)(int)) {
    count *= scale;
    int side = ceil(sqrt(count));
    for (int i = 0; i < count; i++) {
        glPushMatrix();
        glTranslatef((i % side + .5f) * 2 / side - 1, (i / side + .5f) * 2 / side - 1, 0);
        glRotatef(i * 7 + phase * 50, 1, 2, 3);
        glScalef(.6f / side, .6f / side, .6f / side);
        draw(i);
        glPopMatrix();
    }
}

void cube(void) {
    static const float corner[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_QUADS);
    for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        float sign = face % 2 ? -1 : 1, n[3] = {0}, v[3];
        n[axis] = v[axis] = sign;
        glNormal3fv(n);
        for (int k = 0; k < 4; k++) {
            v[(axis + 1) % 3] = corner[k][0] * sign;
            v[(axis + 2) % 3] = corner[k][1];
            glVertex3fv(v);
        }
    }
    glEnd();
}

static double seconds(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

static int by_value(const void *a, const void *b) { return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b); }

static void draw(void (*scene)(void), float at) {
    phase = at;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    camera();
    scene();
    glFinish();
}

int main(int argc, char **argv) {
    const struct workload *chosen = NULL;
    for (const struct workload *own = workloads; argc > 3 && own->name; own++)
        if (!strcmp(argv[1], own->name)) chosen = own;
    if (!chosen) return fprintf(stderr, "usage: %s NAME SECONDS PICTURE_FILE [SCALE]\n", argv[0]), 2;
    void (*scene)(void) = chosen->draw;
    if (argc > 4) scale = atoi(argv[4]);

    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(SIZE, SIZE);
    glutCreateWindow(argv[1]);
    load();
    for (int i = 0; i < 3; i++) draw(scene, i), glutSwapBuffers();

    static double times[100000];
    int count = 0;
    for (double end = seconds() + atof(argv[2]); count < 3 || (seconds() < end && count < 100000); count++) {
        double start = seconds();
        draw(scene, count * .02f);
        glutSwapBuffers();
        times[count] = seconds() - start;
    }
    qsort(times, count, sizeof *times, by_value);

    static GLubyte pixels[SIZE * SIZE * 4];
    draw(scene, .5f);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    FILE *out = fopen(argv[3], "wb");
    if (!out || fwrite(pixels, sizeof pixels, 1, out) != 1 || fclose(out)) return perror(argv[3]), 1;
    printf("frame_ms %.4f\n", times[count / 2] * 1e3);
    return 0;
}
