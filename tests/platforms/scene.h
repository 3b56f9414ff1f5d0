/* One picture for every platform: lit and textured quadrics, a list, a wide line and an old shader. Include it after
 * GLU's header, with `find` as the way to a function that is newer than OpenGL 1.1. */
#include "check.h"

enum { WIDTH = 160, HEIGHT = 120 };

#define FIND(name) ((__typeof__(&name))(void (*)(void))find(#name))

static inline void use_old_shader(void) {
    const char *source = "void main() { gl_FragColor = gl_Color.bgra * fract(gl_FragCoord.x / 16.0); }";
    GLuint shader = FIND(glCreateShader)(GL_FRAGMENT_SHADER), program = FIND(glCreateProgram)();
    FIND(glShaderSource)(shader, 1, &source, NULL);
    FIND(glCompileShader)(shader);
    FIND(glAttachShader)(program, shader);
    FIND(glLinkProgram)(program);
    FIND(glUseProgram)(program);
}

static inline void draw_scene(void) {
    static const GLubyte checks[] = {255, 90, 90, 255};
    const GLenum capabilities[] = {GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL, GL_TEXTURE_2D, GL_FOG};
    GLUquadric *quadric = gluNewQuadric();
    for (int i = 0; i < 6; i++) glEnable(capabilities[i]);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFogf(GL_FOG_DENSITY, 0.05f);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){1, 1, 1, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    CHECK(!gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 2, 2, GL_LUMINANCE, GL_UNSIGNED_BYTE, checks));
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4, 0.4, -0.3, 0.3, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glTranslatef(-0.75, 0, -5);
    gluQuadricTexture(quadric, GL_TRUE);
    glNewList(1, GL_COMPILE);
    gluSphere(quadric, 0.75, 12, 8);
    glEndList();
    glColor3f(1, 0.5, 0.25);
    glCallList(1);
    glLineWidth(3);
    glBegin(GL_LINES), glVertex2f(-1, -1), glVertex2f(2, -1.25), glEnd();
    glTranslatef(1.5, 0, 0);
    use_old_shader();
    glCallList(1);
    gluDeleteQuadric(quadric);
    CHECK(is_emulated() && glGetError() == GL_NO_ERROR);
    CHECK(pixel(2, 2) == 0 && pixel(50, 60) >> 16 > 64 && (pixel(110, 60) & 255) > 64);
}

static inline void save_pixels(const char *name) {
    static GLubyte pixels[WIDTH * HEIGHT * 3];
    FILE *file = fopen(name, "wb");
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGB, GL_UNSIGNED_BYTE, pixels);
    CHECK(file && fwrite(pixels, sizeof pixels, 1, file) && !fclose(file));
}
