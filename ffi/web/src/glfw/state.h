/* GLFW 3 on a page. Emscripten's own calls a program back from the browser's events, and has no blocking loop. */
#ifndef FIXEDGL_GLFW_STATE_H
#define FIXEDGL_GLFW_STATE_H

#include <GLFW/glfw3.h>

#include "../page.h"

struct GLFWwindow {
    /* The page's number; 0 for a free place. */
    int id;
    void *data;
    bool should_close, is_focused, is_hovered, is_hidden, is_full_screen, is_resizable, sticky_keys, sticky_buttons;
    int cursor_mode;
    const char *cursor;
    double x, y;
    /* GLFW_PRESS, GLFW_RELEASE, or STUCK. */
    char keys[GLFW_KEY_LAST + 1], buttons[GLFW_MOUSE_BUTTON_LAST + 1];

    GLFWwindowposfun on_position;
    GLFWwindowsizefun on_size;
    GLFWframebuffersizefun on_framebuffer_size;
    GLFWwindowclosefun on_close;
    GLFWwindowrefreshfun on_refresh;
    GLFWwindowfocusfun on_focus;
    GLFWwindowiconifyfun on_iconify;
    GLFWkeyfun on_key;
    GLFWcharfun on_character;
    GLFWcharmodsfun on_character_with_modifiers;
    GLFWmousebuttonfun on_button;
    GLFWcursorposfun on_move;
    GLFWcursorenterfun on_enter;
    GLFWscrollfun on_scroll;
    GLFWdropfun on_drop;
};

extern GLFWwindow glfw_windows[PAGE_WINDOWS];

/* Tells the program's error callback. */
void glfw_fail(int code, const char *description);

#endif
