/* Small inputs that a layer easily gets wrong. Each stands for a kind of fault. */
#include "case.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static void smooth_stippled_line(void) {
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_LINE_SMOOTH), glEnable(GL_LINE_STIPPLE), glLineStipple(1, 0x0f0f);
    for (int frame = 0; frame < 3; frame++) {
        clear(), glBegin(GL_LINES), glVertex2f(-.75, 1. / SIZE), glVertex2f(.75, 1. / SIZE), glEnd();
        printf("%s ", green_pixels() > 15 ? "drawn" : "missing");
    }
}

static void culled_smooth_outline(void) {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glEnable(GL_CULL_FACE), glEnable(GL_LINE_SMOOTH), glColor3f(1, 0, 0);
    glEnable(GL_BLEND), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    for (int i = 0; i < 3 * 144; i++) {
        float x = i % 12 * .15 - .9, y = i / 12 % 12 * .15 - .9, width = i % 3 ? .1 : -.1;
        glRectf(x, y, x + width, y + .1);
        if (i % 144 == 143) printf(green_pixels() ? "stray " : "clean "), clear();
    }
}

static void normal_after_listed_arrays(void) {
    float corners[] = {0, 0, 1, 0, 0, 1}, normals[] = {1, 0, 0, 1, 0, 0, 0, 1, 0}, n[3];
    glEnableClientState(GL_VERTEX_ARRAY), glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_NORMAL_ARRAY), glNormalPointer(GL_FLOAT, 0, normals);
    glNewList(1, GL_COMPILE), glDrawArrays(GL_TRIANGLES, 0, 3), glEndList();
    glCallList(1), glGetFloatv(GL_CURRENT_NORMAL, n), printf("%g %g %g", n[0], n[1], n[2]);
}

static void point_size_between_two(void) {
    glPointSize(2.5), glBegin(GL_POINTS), glVertex2f(.013, .013), glEnd(), printf("%d pixels", green_pixels());
}

static void outline_offset(void) {
    glTranslatef(0, 0, .3), glEnable(GL_DEPTH_TEST), glColor3f(1, 0, 0), glRectf(-1, -1, 1, 1), glColor3f(0, 1, 0);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glEnable(GL_POLYGON_OFFSET_LINE), glPolygonOffset(-1, -2);
    glRectf(-.5, -.5, .5, .5), printf(green_pixels() > 100 ? "drawn" : "hidden");
}

static void stipple_last_column(void) {
    GLubyte none[128] = {0}, column[128] = {0};
    for (int row = 0; row < 32; row++) column[4 * row + 3] = 1;
    glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(none), glRectf(-1, -1, 1, 1);
    glPolygonStipple(column), glRectf(-1, -1, 1, 1), printf("%d pixels", green_pixels());
}

static void constant_attribute(void) {
    GLuint program = use_program("attribute vec4 tint; attribute vec2 at;" MAIN("gl_Position = vec4(at, 0, 1); gl_FrontColor = tint;"), NULL);
    GLint at = glGetAttribLocation(program, "at");
    float corners[] = {-1, -1, 3, -1, -1, 3};
    glEnableVertexAttribArray(at), glVertexAttribPointer(at, 2, GL_FLOAT, 0, 0, corners);
    glVertexAttrib4f(glGetAttribLocation(program, "tint"), 0, 1, 0, 1), glDrawArrays(GL_TRIANGLES, 0, 3);
    printf("%d pixels", green_pixels());
}

#define PAINT "gl_FragColor = vec4(0.0, 1.0, 0.0, 1.0);"
static void unwritten_varying(void) {
    use_program("varying vec4 v;" MAIN("gl_Position = ftransform();"), "varying vec4 v;" MAIN("vec4 unused = normalize(v);" PAINT)), show();
}
static void end_of_file_byte(void) { show_fragment(MAIN(PAINT) "\xff"); }
static void all_extensions(void) {
    show_fragment("#version 120\n#extension all : warn\nuniform sampler2D t;" MAIN("gl_FragColor = texture2DLod(t, vec2(0), 0.0);"));
}
static void int_as_float(void) { show_fragment(MAIN("float a = 1; a *= 2; gl_FragColor = vec4(0, pow(a / 2, 2), 0, 1);")); }
static void newer_functions(void) { show_fragment(MAIN("gl_FragColor = vec4(transpose(mat3(gl_ModelViewMatrix)) * vec3(0, 1, 0), 1);")); }
static void cg_names(void) { show_fragment(MAIN("float4 c = saturate(float4(0, lerp(0.0, 2.0, 1.0), 0, 1)); gl_FragColor = c;")); }
static void long_vector(void) { show_fragment("uniform sampler2D t;" MAIN("vec3 c = texture2D(t, gl_TexCoord[0]); gl_FragColor = vec4(c, 1);")); }

static void radial_fog(void) {
    glMatrixMode(GL_PROJECTION), glOrtho(-4, 4, -4, 4, 0, 10), glMatrixMode(GL_MODELVIEW), glTranslatef(0, 0, -2), glScalef(4, 4, 1);
    glEnable(GL_FOG), glFogi(GL_FOG_MODE, GL_LINEAR), glFogf(GL_FOG_END, 10), glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV), show();
}

static void modulate_add(void) {
    use_texel(100, 100, 100), glColor3f(.4, .8, 0), glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_MODULATE_ADD_ATI), glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE2_RGB, GL_ONE), show();
}

static void two_sided_stencil(void) {
    PFNGLACTIVESTENCILFACEEXTPROC face = (PFNGLACTIVESTENCILFACEEXTPROC)eglGetProcAddress("glActiveStencilFaceEXT");
    GLubyte value;
    glEnable(GL_STENCIL_TEST), glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    face(GL_FRONT), glStencilOp(GL_KEEP, GL_KEEP, GL_INCR_WRAP), face(GL_BACK), glStencilOp(GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    glRectf(-1, -1, 1, 1), glReadPixels(9, 9, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &value), printf("%d", value);
}

static void child_exits(void) {
    int status = 0;
    for (int light = 0; light < 8 && !status; light++) {
        glEnable(GL_LIGHTING), glEnable(GL_LIGHT0 + light), glRectf(0, 0, 1, 1);
        if (!fork()) alarm(5), exit(0);
        wait(&status), glFinish();
    }
    printf("status %x", status);
}

static void waits_for_signal(void) {
    sigset_t set;
    int got;
    sigemptyset(&set), sigaddset(&set, SIGTERM), usleep(100000), sigprocmask(SIG_BLOCK, &set, NULL);
    kill(getpid(), SIGTERM), usleep(300000), sigwait(&set, &got), printf("clean end");
}

static const struct named_case cases[] = {
    {"smooth-stippled-line", .play = smooth_stippled_line},
    {"culled-smooth-outline", .play = culled_smooth_outline},
    {"normal-after-listed-arrays", .play = normal_after_listed_arrays},
    {"point-size-between-two", .play = point_size_between_two},
    {"outline-offset-16-bit-depth", .play = outline_offset, .depth_bits = 16},
    {"stipple-last-column", .play = stipple_last_column, .answer = "128 pixels"},
    {"constant-attribute", .play = constant_attribute},
    {"unwritten-varying", .play = unwritten_varying},
    {"end-of-file-byte", .play = end_of_file_byte},
    {"all-extensions", .play = all_extensions},
    {"lenient-int-as-float", .play = int_as_float, .options = "--lenient-glsl", .answer = GREEN},
    {"lenient-newer-functions", .play = newer_functions, .options = "--lenient-glsl", .answer = GREEN},
    {"lenient-cg-names", .play = cg_names, .options = "--lenient-glsl", .answer = GREEN},
    {"lenient-long-vector", .play = long_vector, .options = "--lenient-glsl", .answer = GREEN},
    {"radial-fog", .play = radial_fog},
    {"modulate-add", .play = modulate_add},
    {"two-sided-stencil", .play = two_sided_stencil},
    {"child-exits", .play = child_exits},
    {"waits-for-signal", .play = waits_for_signal, .options = "--report"},
    {0},
};

int main(int argc, char **argv) { return play_case(cases, argc, argv); }
