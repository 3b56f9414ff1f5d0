/* Turns the page's events into a window's callbacks. */
#include "state.h"

#include <GLFW/glfw3.h>

/* GLUT's number for a key that has no character, or 0. */
static int special_key(int code) {
    switch (code) {
    case GLFW_KEY_F1 ... GLFW_KEY_F12: return GLUT_KEY_F1 + code - GLFW_KEY_F1;
    case GLFW_KEY_LEFT: return GLUT_KEY_LEFT;
    case GLFW_KEY_UP: return GLUT_KEY_UP;
    case GLFW_KEY_RIGHT: return GLUT_KEY_RIGHT;
    case GLFW_KEY_DOWN: return GLUT_KEY_DOWN;
    case GLFW_KEY_PAGE_UP ... GLFW_KEY_END: return GLUT_KEY_PAGE_UP + code - GLFW_KEY_PAGE_UP;
    case GLFW_KEY_INSERT: return GLUT_KEY_INSERT;
    case GLFW_KEY_NUM_LOCK: return GLUT_KEY_NUM_LOCK;
    case GLFW_KEY_LEFT_SHIFT ... GLFW_KEY_LEFT_SUPER: return GLUT_KEY_SHIFT_L + 2 * (code - GLFW_KEY_LEFT_SHIFT);
    case GLFW_KEY_RIGHT_SHIFT ... GLFW_KEY_RIGHT_SUPER: return GLUT_KEY_SHIFT_R + 2 * (code - GLFW_KEY_RIGHT_SHIFT);
    default: return 0;
    }
}

/* The byte that X11 gives for a key, or 0. */
static int key_character(const struct page_event *event) {
    switch (event->code) {
    case GLFW_KEY_ESCAPE: return 27;
    case GLFW_KEY_ENTER:
    case GLFW_KEY_KP_ENTER: return '\r';
    case GLFW_KEY_TAB: return '\t';
    case GLFW_KEY_BACKSPACE: return '\b';
    case GLFW_KEY_DELETE: return 127;
    }
    int character = event->character;
    bool is_control = event->modifiers & PAGE_CONTROL && character >= '@' && character <= '~';
    return is_control ? character & 31 : character <= 255 ? character : 0;
}

static void on_key(struct window *window, const struct page_event *event) {
    if (event->is_repeat && (window->ignores_repeats || !glut.repeats_keys)) return;
    int character = key_character(event), special = special_key(event->code);
    if (character)
        CALL(window->callbacks[event->is_down ? ON_KEYBOARD : ON_KEYBOARD_UP], character, event->x, event->y);
    else if (special)
        CALL(window->callbacks[event->is_down ? ON_SPECIAL : ON_SPECIAL_UP], special, event->x, event->y);
}

/* Without a callback for the wheel, its notches are clicks of the buttons 3 to 6. */
static void on_wheel(struct window *window, const struct page_event *event) {
    if (window->callbacks[ON_WHEEL].function) {
        CALL(window->callbacks[ON_WHEEL], event->code, event->character, event->x, event->y);
        return;
    }
    int button = BUTTONS + 2 * event->code + (event->character < 0);
    CALL(window->callbacks[ON_MOUSE], button, GLUT_DOWN, event->x, event->y);
    CALL(window->callbacks[ON_MOUSE], button, GLUT_UP, event->x, event->y);
}

static void on_resize(struct window *window) {
    int width = page_width(window->id), height = page_height(window->id);
    window->needs_display = true;
    if (window->callbacks[ON_RESHAPE].function)
        CALL(window->callbacks[ON_RESHAPE], width, height);
    else
        glViewport(0, 0, width, height);
}

static void on_visibility(struct window *window, bool is_visible) {
    window->is_hidden = !is_visible;
    window->needs_display |= is_visible;
    CALL(window->callbacks[ON_VISIBILITY], is_visible ? GLUT_VISIBLE : GLUT_NOT_VISIBLE);
    CALL(window->callbacks[ON_STATUS], is_visible ? GLUT_FULLY_RETAINED : GLUT_HIDDEN);
}

static void on_close(struct window *window) {
    window->is_doomed = true;
    if (glut.action_on_close != GLUT_ACTION_CONTINUE_EXECUTION) glutLeaveMainLoop();
    /* A program with a loop of its own would not notice. */
    if (glut.action_on_close == GLUT_ACTION_EXIT) glutExit(), exit(0);
}

void glut_handle(struct window *window, const struct page_event *event) {
    glut_select(window);
    if (event->type <= PAGE_WHEEL) glut.modifiers = event->modifiers;
    switch ((enum page_event_type)event->type) {
    case PAGE_KEY: on_key(window, event); break;
    case PAGE_BUTTON:
        if (!glut_open_menu(window, event))
            CALL(window->callbacks[ON_MOUSE], event->code, event->is_down ? GLUT_DOWN : GLUT_UP, event->x, event->y);
        break;
    case PAGE_MOVE: CALL(window->callbacks[event->is_down ? ON_MOTION : ON_PASSIVE_MOTION], event->x, event->y); break;
    case PAGE_WHEEL: on_wheel(window, event); break;
    case PAGE_ENTER: CALL(window->callbacks[ON_ENTRY], event->is_down ? GLUT_ENTERED : GLUT_LEFT); break;
    case PAGE_FOCUS: break;
    case PAGE_VISIBLE: on_visibility(window, event->is_down); break;
    case PAGE_RESIZE:
        if (event->code) window->is_full_screen = event->is_down;
        on_resize(window);
        break;
    case PAGE_CLOSE: on_close(window); break;
    case PAGE_MENU: glut_close_menu(event); break;
    }
    glut.modifiers = -1;
}

int glutGetModifiers(void) {
    if (glut.modifiers >= 0) return glut.modifiers;
    page_warn("glutGetModifiers was called outside a callback for input");
    return 0;
}

void glutIgnoreKeyRepeat(int ignore) { glut_require_window(__func__)->ignores_repeats = ignore; }
void glutSetKeyRepeat(int mode) { glut.repeats_keys = mode != GLUT_KEY_REPEAT_OFF; }
