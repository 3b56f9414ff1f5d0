/* Events, and the state of keys, buttons and the pointer. */
#include <stddef.h>

#include "state.h"

/* Released, but to be reported as pressed once more. */
enum { STUCK = GLFW_REPEAT + 1 };

static void record(char *state, bool is_down, bool is_sticky) {
    *state = is_down ? GLFW_PRESS : is_sticky ? STUCK : GLFW_RELEASE;
}

static int recall(char *state) {
    if (*state != STUCK) return *state;
    *state = GLFW_RELEASE;
    return GLFW_PRESS;
}

static void on_key(GLFWwindow *window, const struct page_event *event) {
    int action = event->is_repeat ? GLFW_REPEAT : event->is_down;
    if (event->code != GLFW_KEY_UNKNOWN) record(&window->keys[event->code], event->is_down, window->sticky_keys);
    if (window->on_key) window->on_key(window, event->code, event->code, action, event->modifiers);
    if (!event->is_down || !event->character) return;
    if (window->on_character_with_modifiers)
        window->on_character_with_modifiers(window, event->character, event->modifiers);
    if (window->on_character && !(event->modifiers & (PAGE_CONTROL | PAGE_ALT)))
        window->on_character(window, event->character);
}

static void on_button(GLFWwindow *window, const struct page_event *event) {
    /* GLFW has the right button before the middle one. */
    int button = event->code == 1 || event->code == 2 ? 3 - event->code : event->code;
    if (button > GLFW_MOUSE_BUTTON_LAST) return;
    record(&window->buttons[button], event->is_down, window->sticky_buttons);
    if (window->on_button) window->on_button(window, button, event->is_down, event->modifiers);
}

static void on_resize(GLFWwindow *window, const struct page_event *event) {
    int width = page_width(window->id), height = page_height(window->id);
    if (event->code) window->is_full_screen = event->is_down;
    if (window->on_framebuffer_size) window->on_framebuffer_size(window, width, height);
    if (window->on_size) window->on_size(window, width, height);
    if (window->on_refresh) window->on_refresh(window);
}

static void handle(GLFWwindow *window, const struct page_event *event) {
    if (event->type == PAGE_MOVE || event->type == PAGE_BUTTON) window->x = event->x, window->y = event->y;
    switch ((enum page_event_type)event->type) {
    case PAGE_KEY: on_key(window, event); break;
    case PAGE_BUTTON: on_button(window, event); break;
    case PAGE_RESIZE: on_resize(window, event); break;
    case PAGE_MOVE:
        if (window->on_move) window->on_move(window, event->x, event->y);
        break;
    case PAGE_WHEEL:
        if (window->on_scroll)
            window->on_scroll(window, event->code ? event->character : 0, event->code ? 0 : event->character);
        break;
    case PAGE_ENTER:
        window->is_hovered = event->is_down;
        if (window->on_enter) window->on_enter(window, event->is_down);
        break;
    case PAGE_FOCUS:
        window->is_focused = event->is_down;
        if (window->on_focus) window->on_focus(window, event->is_down);
        break;
    case PAGE_VISIBLE:
        if (event->is_down && window->on_refresh) window->on_refresh(window);
        break;
    case PAGE_CLOSE:
        window->should_close = true;
        if (window->on_close) window->on_close(window);
        break;
    case PAGE_MENU: break;
    }
}

static bool is_woken;

static void process_events(double limit) {
    page_wait(is_woken ? 0 : limit);
    is_woken = false;
    for (struct page_event event; page_next_event(&event);)
        for (GLFWwindow *window = glfw_windows; window < glfw_windows + PAGE_WINDOWS; window++)
            if (window->id == event.window) handle(window, &event);
}

void glfwPollEvents(void) { process_events(0); }
void glfwWaitEvents(void) { process_events(INFINITY); }
void glfwWaitEventsTimeout(double seconds) { process_events(seconds * 1e3); }
void glfwPostEmptyEvent(void) { is_woken = true; }

int glfwGetKey(GLFWwindow *window, int key) {
    if (key >= GLFW_KEY_SPACE && key <= GLFW_KEY_LAST) return recall(&window->keys[key]);
    glfw_fail(GLFW_INVALID_ENUM, "there is no such key");
    return GLFW_RELEASE;
}

int glfwGetMouseButton(GLFWwindow *window, int button) {
    if (button >= 0 && button <= GLFW_MOUSE_BUTTON_LAST) return recall(&window->buttons[button]);
    glfw_fail(GLFW_INVALID_ENUM, "there is no such button");
    return GLFW_RELEASE;
}

void glfwGetCursorPos(GLFWwindow *window, double *x, double *y) {
    if (x) *x = window->x;
    if (y) *y = window->y;
}

void glfwSetCursorPos(GLFWwindow *window, double x, double y) {
    page_warp_pointer(window->id, window->x = x, window->y = y);
}

static void show_cursor(GLFWwindow *window) {
    page_set_cursor(window->id, window->cursor_mode == GLFW_CURSOR_NORMAL ? window->cursor : "none");
    page_capture_pointer(window->id, window->cursor_mode == GLFW_CURSOR_DISABLED);
}

void glfwSetInputMode(GLFWwindow *window, int mode, int value) {
    switch (mode) {
    case GLFW_CURSOR: window->cursor_mode = value, show_cursor(window); break;
    case GLFW_STICKY_KEYS: window->sticky_keys = value; break;
    case GLFW_STICKY_MOUSE_BUTTONS: window->sticky_buttons = value; break;
    default: glfw_fail(GLFW_INVALID_ENUM, "a page has no such input mode");
    }
}

int glfwGetInputMode(GLFWwindow *window, int mode) {
    switch (mode) {
    case GLFW_CURSOR: return window->cursor_mode;
    case GLFW_STICKY_KEYS: return window->sticky_keys;
    case GLFW_STICKY_MOUSE_BUTTONS: return window->sticky_buttons;
    default: return glfw_fail(GLFW_INVALID_ENUM, "a page has no such input mode"), 0;
    }
}

/* A cursor is its name in CSS. */
GLFWcursor *glfwCreateStandardCursor(int shape) {
    static const char *const names[] = {"default", "text", "crosshair", "pointer", "ew-resize", "ns-resize"};
    if (shape >= GLFW_ARROW_CURSOR && shape <= GLFW_VRESIZE_CURSOR)
        return (GLFWcursor *)names[shape - GLFW_ARROW_CURSOR];
    glfw_fail(GLFW_INVALID_ENUM, "there is no such cursor");
    return NULL;
}

void glfwDestroyCursor(GLFWcursor *cursor) { (void)cursor; }

void glfwSetCursor(GLFWwindow *window, GLFWcursor *cursor) {
    window->cursor = cursor ? (const char *)cursor : "";
    show_cursor(window);
}

/* No joystick is ever present. */
int glfwJoystickPresent(int joystick) { return (void)joystick, GLFW_FALSE; }
const char *glfwGetJoystickName(int joystick) { return (void)joystick, NULL; }
const float *glfwGetJoystickAxes(int joystick, int *count) { return (void)joystick, *count = 0, NULL; }
const unsigned char *glfwGetJoystickButtons(int joystick, int *count) { return (void)joystick, *count = 0, NULL; }

#define SETTER(name, type, field) \
    type name(GLFWwindow *window, type callback) { \
        type before = window->field; \
        window->field = callback; \
        return before; \
    }

SETTER(glfwSetWindowPosCallback, GLFWwindowposfun, on_position)
SETTER(glfwSetWindowSizeCallback, GLFWwindowsizefun, on_size)
SETTER(glfwSetFramebufferSizeCallback, GLFWframebuffersizefun, on_framebuffer_size)
SETTER(glfwSetWindowCloseCallback, GLFWwindowclosefun, on_close)
SETTER(glfwSetWindowRefreshCallback, GLFWwindowrefreshfun, on_refresh)
SETTER(glfwSetWindowFocusCallback, GLFWwindowfocusfun, on_focus)
SETTER(glfwSetWindowIconifyCallback, GLFWwindowiconifyfun, on_iconify)
SETTER(glfwSetKeyCallback, GLFWkeyfun, on_key)
SETTER(glfwSetCharCallback, GLFWcharfun, on_character)
SETTER(glfwSetCharModsCallback, GLFWcharmodsfun, on_character_with_modifiers)
SETTER(glfwSetMouseButtonCallback, GLFWmousebuttonfun, on_button)
SETTER(glfwSetCursorPosCallback, GLFWcursorposfun, on_move)
SETTER(glfwSetCursorEnterCallback, GLFWcursorenterfun, on_enter)
SETTER(glfwSetScrollCallback, GLFWscrollfun, on_scroll)
SETTER(glfwSetDropCallback, GLFWdropfun, on_drop)
