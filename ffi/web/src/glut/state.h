/* GLUT's windows, events and menus on a page, as freeglut behaves. Its shapes and fonts are in ffi/glut. */
#ifndef FIXEDGL_GLUT_STATE_H
#define FIXEDGL_GLUT_STATE_H

#include <GL/freeglut.h>
#include <stdint.h>

#include "../page.h"

enum callback {
    ON_DISPLAY,
    ON_RESHAPE,
    ON_POSITION,
    ON_KEYBOARD,
    ON_KEYBOARD_UP,
    ON_SPECIAL,
    ON_SPECIAL_UP,
    ON_MOUSE,
    ON_WHEEL,
    ON_MOTION,
    ON_PASSIVE_MOTION,
    ON_ENTRY,
    ON_VISIBILITY,
    ON_STATUS,
    ON_CLOSE,
    ON_CONTEXT,
    CALLBACKS
};

enum { BUTTONS = 3 };

struct window {
    /* 0 for a free place. */
    int id;
    int parent, x, y, cursor, menus[BUTTONS];
    struct page_buffers buffers;
    struct page_callback callbacks[CALLBACKS];
    void *data;
    bool is_new, needs_display, is_hidden, is_full_screen, ignores_repeats, is_doomed;
};

struct glut {
    bool is_initialized, is_running, repeats_keys;
    double start;
    /* For the next window. */
    int x, y, width, height, samples, major, minor, flags, profile;
    unsigned mode;
    int action_on_close;
    /* -1 outside the callbacks for input. */
    int modifiers;
    struct window *window;
    struct page_callback idle, menu_status;
};

extern struct glut glut;
extern struct window glut_windows[PAGE_WINDOWS];

#define EACH_WINDOW(each) \
    for (struct window *each = glut_windows; each < glut_windows + PAGE_WINDOWS; each++) \
        if (each->id)

/* Calls back with these arguments, at most four, and then the callback's pointer. */
#define CALL(callback, ...) \
    glut_call(callback, (int[5]){__VA_ARGS__}, sizeof((int[]){0, __VA_ARGS__}) / sizeof(int) - 1)
void glut_call(struct page_callback callback, int arguments[5], int count);

/* Both spellings of a function that takes a callback, from the one with a pointer. */
#define WITHOUT_DATA(name, ...) \
    void name(void (*function)(__VA_ARGS__)) { name##Ucall((void *)function, NULL); }

/* A window by its number, or NULL. */
struct window *glut_find(int id);
void glut_select(struct window *window);
/* Ends the program, as freeglut does, if `function` comes before glutInit or needs a window where there is none. */
void glut_require_init(const char *function);
struct window *glut_require_window(const char *function);
/* Destroys a window and its subwindows now. */
void glut_destroy(struct window *window);
void glut_forget_timers(void);

void glut_handle(struct window *window, const struct page_event *event);
/* Whether the button opened a menu. */
bool glut_open_menu(struct window *window, const struct page_event *press);
void glut_close_menu(const struct page_event *choice);
int glut_count_menu_items(void);

#endif
