/* What the test programs share. Include it after the OpenGL header. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SIZE 32

#define CHECK(condition) \
    ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), exit(1)))

/* In main: runs the function of this name if the first argument asks for it. */
#define CASE(name) \
    if (argc > 1 && !strcmp(argv[1], #name)) return name(), 0

#define RED 0xFF0000
#define GREEN 0x00FF00
#define BLUE 0x0000FF

static inline void set_colour(long rgb) { glColor3ub(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255); }

static inline void fill(long rgb) {
    set_colour(rgb);
    glRectf(-1, -1, 1, 1);
}

static inline long pixel(int x, int y) {
    unsigned char rgba[4] = {1, 2, 3, 4};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return (long)rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static inline long centre(void) { return pixel(SIZE / 2, SIZE / 2); }

static inline int is_emulated(void) { return strstr((const char *)glGetString(GL_VERSION), "fixedgl") != NULL; }

/* FGL_BACKEND, for programs that have no header of ours. */
static inline const char *backend_name(void) { return (const char *)glGetString(0xF6130); }

/* Draws a quad under the default light and material: 0.2 * 0.2 + 0.8 of white. */
static inline void check_lighting(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glBegin(GL_QUADS);
    glNormal3f(0, 0, 1);
    glVertex2f(-1, -1);
    glVertex2f(1, -1);
    glVertex2f(1, 1);
    glVertex2f(-1, 1);
    glEnd();
    glDisable(GL_LIGHTING);
    CHECK(centre() == 0xD6D6D6);
    CHECK(glGetError() == GL_NO_ERROR);
}
