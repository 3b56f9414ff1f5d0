/* Frames that Emscripten's own legacy emulation can draw too. Usage: workloads NAME FRAMES
 * Prints the median milliseconds from a frame's first call to the end of its swap. */
#include <GL/glut.h>
#include <emscripten.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { RING = 12, WARM_UP = 8, MOST_FRAMES = 1000 };

static GLfloat ball[RING + 1][RING + 1][6];
static GLushort indices[RING * RING * 6];

static void material(int i) {
    GLfloat diffuse[] = {.3f + i % 7 * .1f, .3f + i % 5 * .15f, .3f + i % 3 * .3f, 1};
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, diffuse);
}

static void strips(int i) {
    material(i);
    for (int a = 0; a < RING; a++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int b = 0; b < 2 * (RING + 1); b++) {
            const GLfloat *point = ball[a + b % 2][b / 2];
            glNormal3f(point[3], point[4], point[5]);
            glVertex3fv(point);
        }
        glEnd();
    }
}

static void arrays(int i) {
    material(i);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, sizeof ball[0][0], ball);
    glNormalPointer(GL_FLOAT, sizeof ball[0][0], ball[0][0] + 3);
    glDrawElements(GL_TRIANGLES, RING * RING * 6, GL_UNSIGNED_SHORT, indices);
}

static void cubes(int i) {
    static const float corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glDisable(GL_LIGHTING);
    glBegin(GL_QUADS);
    for (int k = 0; k < 24; k++) {
        int axis = k / 8;
        float sign = k / 4 % 2 ? -1 : 1, point[3];
        point[axis] = sign, point[(axis + 1) % 3] = corners[k % 4][0] * sign, point[(axis + 2) % 3] = corners[k % 4][1];
        glColor3f(.3f + i % 7 * .1f, .3f + axis * .3f, .8f);
        glVertex3fv(point);
    }
    glEnd();
}

static const struct workload {
    const char *name;
    void (*draw)(int);
    int side;
} workloads[] = {{"strips", strips, 10}, {"arrays", arrays, 14}, {"cubes", cubes, 32}}, *workload;

static int frame = -WARM_UP, frames;
static double times[MOST_FRAMES];

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void display(void) {
    double start = emscripten_get_now();
    int side = workload->side;
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < side * side; i++) {
        glPushMatrix();
        glTranslatef((i % side + .5f) * 2 / side - 1, (i / side + .5f) * 2 / side - 1, 0);
        glRotatef(i * 7 + frame, 1, 2, 3);
        glScalef(.6f / side, .6f / side, .6f / side);
        workload->draw(i);
        glPopMatrix();
    }
    glutSwapBuffers();
    if (frame >= 0 && frame < frames) times[frame] = emscripten_get_now() - start;
    if (++frame == 0) puts("steady");
    if (frame < frames) glutPostRedisplay();
    if (frame != frames) return;
    qsort(times, frames, sizeof *times, by_value);
    printf("frame_ms %.3f\n", times[frames / 2]);
}

static void make_ball(void) {
    for (int a = 0; a <= RING; a++)
        for (int b = 0; b <= RING; b++) {
            float down = M_PI * a / RING, round = 2 * M_PI * b / RING;
            GLfloat point[] = {sinf(down) * cosf(round), sinf(down) * sinf(round), cosf(down)};
            memcpy(ball[a][b], point, sizeof point);
            memcpy(ball[a][b] + 3, point, sizeof point);
            GLushort i = a * (RING + 1) + b, j = i + RING + 1, cell[] = {i, j, j + 1, i, j + 1, i + 1};
            if (a < RING && b < RING) memcpy(indices + (a * RING + b) * 6, cell, sizeof cell);
        }
}

int main(int argc, char **argv) {
    for (size_t i = 0; argc == 3 && i < sizeof workloads / sizeof *workloads; i++)
        if (!strcmp(argv[1], workloads[i].name)) workload = &workloads[i];
    if (!workload || (frames = atoi(argv[2])) < 1 || frames > MOST_FRAMES)
        return puts("usage: workloads NAME FRAMES"), 2;
    make_ball();
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(256, 256);
    glutCreateWindow(workload->name);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glutDisplayFunc(display);
    glutMainLoop();
}
