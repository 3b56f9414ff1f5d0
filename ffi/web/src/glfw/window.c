/* The library, its one monitor, windows and contexts. */
#include <fixedgl.h>

#include "state.h"

GLFWwindow glfw_windows[PAGE_WINDOWS];

static const struct hints {
    struct page_buffers buffers;
    bool is_resizable, is_visible, is_core;
} DEFAULT_HINTS = {{.is_double = true, .alpha = true, .depth = true, .stencil = true}, true, true, false};

static struct hints hints;
static bool is_initialized;
static double start;
static GLFWwindow *current;
static GLFWerrorfun on_error;
static int error_code;
static const char *error_description;

void glfw_fail(int code, const char *description) {
    error_code = code, error_description = description;
    if (on_error) on_error(code, description);
}

int glfwGetError(const char **description) {
    int code = error_code;
    if (description) *description = code ? error_description : NULL;
    error_code = GLFW_NO_ERROR;
    return code;
}

GLFWerrorfun glfwSetErrorCallback(GLFWerrorfun callback) {
    GLFWerrorfun before = on_error;
    on_error = callback;
    return before;
}

int glfwInit(void) {
    if (!is_initialized) hints = DEFAULT_HINTS, start = page_now();
    return is_initialized = true;
}

void glfwTerminate(void) {
    for (int i = 0; i < PAGE_WINDOWS; i++) glfwDestroyWindow(&glfw_windows[i]);
    is_initialized = false;
}

static void store(int *place, int value) {
    if (place) *place = value;
}

void glfwGetVersion(int *major, int *minor, int *revision) { store(major, 3), store(minor, 2), store(revision, 1); }
const char *glfwGetVersionString(void) { return "3.2.1 fixedgl"; }
double glfwGetTime(void) { return (page_now() - start) / 1e3; }
void glfwSetTime(double time) { start = page_now() - time * 1e3; }
uint64_t glfwGetTimerValue(void) { return page_now() * 1e3; }
uint64_t glfwGetTimerFrequency(void) { return 1000000; }

/* ---- The monitor ---- */

static struct GLFWmonitor {
    GLFWvidmode mode;
} monitor, *monitors[] = {&monitor};

GLFWmonitor *glfwGetPrimaryMonitor(void) { return &monitor; }
GLFWmonitor **glfwGetMonitors(int *count) { return *count = 1, monitors; }
const char *glfwGetMonitorName(GLFWmonitor *which) { return (void)which, "Browser"; }
void glfwGetMonitorPos(GLFWmonitor *which, int *x, int *y) { (void)which, store(x, 0), store(y, 0); }

const GLFWvidmode *glfwGetVideoMode(GLFWmonitor *which) {
    which->mode = (GLFWvidmode){page_screen_width(), page_screen_height(), 8, 8, 8, 60};
    return &which->mode;
}

const GLFWvidmode *glfwGetVideoModes(GLFWmonitor *which, int *count) { return *count = 1, glfwGetVideoMode(which); }

/* ---- Windows ---- */

void glfwDefaultWindowHints(void) { hints = DEFAULT_HINTS; }

void glfwWindowHint(int hint, int value) {
    switch (hint) {
    case GLFW_DOUBLEBUFFER: hints.buffers.is_double = value; break;
    case GLFW_ALPHA_BITS: hints.buffers.alpha = value; break;
    case GLFW_DEPTH_BITS: hints.buffers.depth = value; break;
    case GLFW_STENCIL_BITS: hints.buffers.stencil = value; break;
    case GLFW_ACCUM_RED_BITS ... GLFW_ACCUM_BLUE_BITS: hints.buffers.accumulation = value > 0; break;
    case GLFW_SAMPLES: hints.buffers.samples = value > 0 ? value : 0; break;
    case GLFW_RESIZABLE: hints.is_resizable = value; break;
    case GLFW_VISIBLE: hints.is_visible = value; break;
    case GLFW_OPENGL_PROFILE: hints.is_core = value == GLFW_OPENGL_CORE_PROFILE; break;
    }
}

static const char *refusal(int width, int height, GLFWwindow *share, int *code) {
    if (!is_initialized) return *code = GLFW_NOT_INITIALIZED, "glfwInit has not been called";
    if (width <= 0 || height <= 0) return *code = GLFW_INVALID_VALUE, "a window's size must be positive";
    if (share) return *code = GLFW_PLATFORM_ERROR, "a browser's contexts cannot share objects";
    return NULL;
}

GLFWwindow *glfwCreateWindow(int width, int height, const char *title, GLFWmonitor *full, GLFWwindow *share) {
    int code;
    const char *reason = refusal(width, height, share, &code);
    if (reason) return glfw_fail(code, reason), NULL;
    if (hints.is_core)
        page_warn("warning: the program asks for a core profile and gets OpenGL 2.1, which is what a page has");
    struct page_request request = {.title = title, .width = width, .height = height, .buffers = hints.buffers};
    int id = page_open(&request);
    GLFWwindow *window = glfw_windows;
    while (window->id) window++;
    *window = (GLFWwindow){
        .id = id, .is_resizable = hints.is_resizable, .cursor_mode = GLFW_CURSOR_NORMAL, .cursor = ""};
    page_set_resizable(id, hints.is_resizable);
    if (!hints.is_visible) glfwHideWindow(window);
    if (full) glfwMaximizeWindow(window);
    glfwMakeContextCurrent(current);
    return window;
}

void glfwDestroyWindow(GLFWwindow *window) {
    if (!window || !window->id) return;
    if (window == current) current = NULL;
    page_close(window->id);
    *window = (GLFWwindow){0};
}

int glfwWindowShouldClose(GLFWwindow *window) { return window->should_close; }
void glfwSetWindowShouldClose(GLFWwindow *window, int value) { window->should_close = value; }
void glfwSetWindowTitle(GLFWwindow *window, const char *title) { page_set_title(window->id, title); }
void glfwSetWindowSize(GLFWwindow *window, int width, int height) { page_resize(window->id, width, height); }
void glfwShowWindow(GLFWwindow *window) { page_set_visible(window->id, !(window->is_hidden = false)); }
void glfwHideWindow(GLFWwindow *window) { page_set_visible(window->id, !(window->is_hidden = true)); }
void glfwMaximizeWindow(GLFWwindow *window) { page_set_full_screen(window->id, window->is_full_screen = true); }
void glfwRestoreWindow(GLFWwindow *window) { page_set_full_screen(window->id, window->is_full_screen = false); }
GLFWmonitor *glfwGetWindowMonitor(GLFWwindow *window) { return window->is_full_screen ? &monitor : NULL; }
void glfwSetWindowUserPointer(GLFWwindow *window, void *data) { window->data = data; }
void *glfwGetWindowUserPointer(GLFWwindow *window) { return window->data; }
void glfwGetWindowPos(GLFWwindow *window, int *x, int *y) { (void)window, store(x, 0), store(y, 0); }

void glfwGetWindowSize(GLFWwindow *window, int *width, int *height) {
    store(width, page_width(window->id)), store(height, page_height(window->id));
}

void glfwGetFramebufferSize(GLFWwindow *window, int *width, int *height) { glfwGetWindowSize(window, width, height); }

void glfwSetWindowMonitor(GLFWwindow *window, GLFWmonitor *full, int x, int y, int width, int height, int rate) {
    (void)x, (void)y, (void)rate;
    page_set_full_screen(window->id, window->is_full_screen = full);
    if (!full) glfwSetWindowSize(window, width, height);
}

int glfwGetWindowAttrib(GLFWwindow *window, int attribute) {
    switch (attribute) {
    case GLFW_FOCUSED: return window->is_focused;
    case GLFW_HOVERED: return window->is_hovered;
    case GLFW_VISIBLE: return !window->is_hidden;
    case GLFW_RESIZABLE: return window->is_resizable;
    case GLFW_MAXIMIZED: return window->is_full_screen;
    case GLFW_DECORATED: return true;
    case GLFW_CLIENT_API: return GLFW_OPENGL_API;
    case GLFW_CONTEXT_VERSION_MAJOR: return 2;
    case GLFW_CONTEXT_VERSION_MINOR: return 1;
    default: return 0;
    }
}

/* Wishes that a window manager may ignore, as a page does. */
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunused-parameter"
void glfwSetWindowPos(GLFWwindow *window, int x, int y) {}
void glfwSetWindowIcon(GLFWwindow *window, int count, const GLFWimage *images) {}
void glfwSetWindowSizeLimits(GLFWwindow *window, int least_width, int least_height, int most_width, int most_height) {}
void glfwSetWindowAspectRatio(GLFWwindow *window, int width, int height) {}
void glfwIconifyWindow(GLFWwindow *window) {}
void glfwFocusWindow(GLFWwindow *window) {}
void glfwSwapInterval(int interval) {}
#pragma clang diagnostic pop

/* ---- Contexts ---- */

void glfwMakeContextCurrent(GLFWwindow *window) { page_select((current = window) ? window->id : 0); }
GLFWwindow *glfwGetCurrentContext(void) { return current; }
int glfwExtensionSupported(const char *name) { return page_has_extension(name); }
GLFWglproc glfwGetProcAddress(const char *name) { return fglGetProcAddress(name); }

void glfwSwapBuffers(GLFWwindow *window) {
    page_select(window->id);
    page_swap();
    glfwMakeContextCurrent(current);
    /* Waiting here, and not at the next swap, lets the next frame see the newest input. */
    if (window == glfw_windows) page_wait_for_frame();
}
