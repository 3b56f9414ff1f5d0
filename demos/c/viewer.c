#include "viewer.h"

#include <GLFW/glfw3.h>
#include <fixedgl.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_easy_font.h>
#include <stb/stb_image_write.h>

static void on_key(GLFWwindow *window, int key, int scancode, int action, int modifiers) {
    Viewer *viewer = glfwGetWindowUserPointer(window);
    (void)scancode, (void)modifiers;
    if (action != GLFW_PRESS) return;
    if (key == GLFW_KEY_ESCAPE) glfwSetWindowShouldClose(window, GLFW_TRUE);
    for (int i = 0; i < viewer->switch_count; i++) {
        if (viewer->switches[i].key == key) viewer->switches[i].on ^= 1;
    }
}

static void on_cursor(GLFWwindow *window, double x, double y) {
    static double last_x, last_y;
    Viewer *viewer = glfwGetWindowUserPointer(window);
    if (glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS) {
        viewer->yaw += 0.3 * (x - last_x);
        viewer->pitch = fmax(-89, fmin(89, viewer->pitch + 0.3 * (y - last_y)));
    }
    last_x = x, last_y = y;
}

static void on_scroll(GLFWwindow *window, double x, double y) {
    Viewer *viewer = glfwGetWindowUserPointer(window);
    (void)x;
    viewer->distance = fmax(3, fmin(60, viewer->distance * pow(0.9, y)));
}

/* Draws text in the font's own units, and gives the place after it. */
static float print(float x, float y, const char *text) {
    static float vertices[4096][4];
    int quads = stb_easy_font_print(x, y, (char *)text, NULL, vertices, sizeof vertices);
    glVertexPointer(2, GL_FLOAT, sizeof vertices[0], vertices);
    glDrawArrays(GL_QUADS, 0, 4 * quads);
    return x + (float)stb_easy_font_width((char *)text);
}

static float print_key(float x, float y, const char *key, const char *label, int on) {
    glColor3f(1, on ? 0.77f : 1, on ? 0.34f : 1);
    x = print(x, y, key);
    glColor3f(0.69f, 0.73f, 0.8f);
    return print(x + 4, y, label) + 14;
}

static void draw_captions(const Viewer *viewer, int width, int height) {
    float zoom = fmaxf(1, floorf((float)width / 640)), x = 8, y = (float)height / zoom - 16;
    glPushAttrib(GL_ENABLE_BIT | GL_CURRENT_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_CULL_FACE);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    fglOrtho2D(0, width / zoom, height / zoom, 0);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int i = 0; i < viewer->switch_count; i++) {
        const Switch *item = &viewer->switches[i];
        x = print_key(x, y, (char[]){item->key, 0}, item->label, item->on);
    }
    x = print_key(x, y, "Drag", "orbit", 0);
    x = print_key(x, y, "Wheel", "zoom", 0);
    print_key(x, y, "Esc", "quit", 0);
    glScalef(1.5f, 1.5f, 1);
    glColor3f(1, 1, 1);
    print(6, 6, viewer->title);
    glDisableClientState(GL_VERTEX_ARRAY);
    glPopAttrib();
}

static void draw_frame(const Viewer *viewer, int width, int height, double seconds) {
    fglBeginFrame();
    glViewport(0, 0, width, height);
    glClearColor(0.05f, 0.06f, 0.09f, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    /* A narrow window sees more above and below, and not less at the sides. */
    double aspect = (double)width / height, fit = fmin(1, aspect / (16.0 / 9));
    glScaled(fit, fit, 1);
    fglPerspective(35, aspect, 0.5, 200);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    fglLookAt(0, 0, viewer->distance, 0, 0, 0, 0, 1, 0);
    glRotated(viewer->pitch, 1, 0, 0);
    glRotated(viewer->yaw, 0, 1, 0);
    glTranslated(0, -viewer->height, 0);
    viewer->draw(seconds);
    draw_captions(viewer, width, height);
    fglEndFrame();
}

static int save(const char *path, int width, int height) {
    unsigned char *pixels = malloc((size_t)3 * width * height);
    int saved = 0;
    if (pixels) {
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE, pixels);
        stbi_flip_vertically_on_write(1);
        saved = stbi_write_png(path, width, height, 3, pixels, 3 * width);
    }
    if (!saved) perror(path);
    free(pixels);
    return saved;
}

typedef struct {
    const char *screenshot;
    int width, height;
} Options;

static int parse(Options *options, int argc, char **argv) {
    char rest;
    for (int i = 1; i + 1 < argc; i += 2) {
        if (strcmp(argv[i], "--screenshot") == 0) options->screenshot = argv[i + 1];
        else if (strcmp(argv[i], "--size") != 0) return 0;
        else if (sscanf(argv[i + 1], "%4dx%4d%c", &options->width, &options->height, &rest) != 2) return 0;
    }
    return argc % 2 == 1 && options->width > 0 && options->height > 0;
}

static GLFWwindow *open_window(Viewer *viewer, Options options) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_SAMPLES, 4);
    glfwWindowHint(GLFW_VISIBLE, !options.screenshot);
    GLFWwindow *window = glfwCreateWindow(options.width, options.height, viewer->title, NULL, NULL);
    if (!window) return NULL;
    glfwSetWindowUserPointer(window, viewer);
    glfwSetKeyCallback(window, on_key);
    glfwSetCursorPosCallback(window, on_cursor);
    glfwSetScrollCallback(window, on_scroll);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    return window;
}

/* Gives 1 if every frame was drawn without a GL error, and the screenshot, if any, was saved. */
static int show(const Viewer *viewer, GLFWwindow *window, const char *screenshot) {
    viewer->start();
    while (!glfwWindowShouldClose(window)) {
        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        if (width > 0 && height > 0) draw_frame(viewer, width, height, screenshot ? 0 : glfwGetTime());
        GLenum error = glGetError();
        if (error != GL_NO_ERROR) {
            fprintf(stderr, "GL error 0x%04X; FIXEDGL_EXPLAIN=1 says why\n", error);
            return 0;
        }
        if (screenshot) return save(screenshot, width, height);
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
    return 1;
}

static void on_glfw_error(int code, const char *description) {
    (void)code;
    fprintf(stderr, "%s\n", description);
}

int viewer_run(Viewer *viewer, int argc, char **argv) {
    Options options = {NULL, 1280, 720};
    if (!parse(&options, argc, argv)) {
        fprintf(stderr, "Usage: %s [--screenshot FILE] [--size WIDTHxHEIGHT]\n", argv[0]);
        return 2;
    }
    glfwSetErrorCallback(on_glfw_error);
    GLFWwindow *window = glfwInit() ? open_window(viewer, options) : NULL;
    int shown = window && fglInit(glfwGetProcAddress) && show(viewer, window, options.screenshot);
    if (fglGetCurrentContext()) fglDestroyContext(fglGetCurrentContext());
    glfwTerminate();
    return shown ? EXIT_SUCCESS : EXIT_FAILURE;
}
