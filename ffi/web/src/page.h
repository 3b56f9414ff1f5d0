/* The page as a window system, for GLUT and GLFW above it.
 *
 * A program keeps its blocking loop: page_wait and page_swap hand the thread back to the browser through Asyncify,
 * and input waits in a queue until the program asks for it. page.c has the functions that touch the engine, and
 * page/imports.js the others. Sizes and positions are in the program's pixels, from the top left. */
#ifndef FIXEDGL_PAGE_H
#define FIXEDGL_PAGE_H

#include <math.h>
#include <stdbool.h>

/* A browser keeps no more WebGL contexts than this. */
enum { PAGE_WINDOWS = 16 };

/* As Buffers in ffi/src/web.rs. */
struct page_buffers {
    bool is_double, alpha, depth, stencil, accumulation;
    int samples;
};

struct page_request {
    const char *title;
    int parent, x, y, width, height;
    struct page_buffers buffers;
};

/* As EventType in page/input.js. */
enum page_event_type {
    PAGE_KEY,    /* code: GLFW's number of the key; character: 0 for none */
    PAGE_BUTTON, /* code: 0 left, 1 middle, 2 right */
    PAGE_MOVE,   /* is_down: whether a button is */
    PAGE_WHEEL,  /* code: 0 up and down, 1 sideways; character: 1 or -1, a notch up or left being positive */
    PAGE_ENTER,  /* is_down: in or out */
    PAGE_FOCUS,
    PAGE_VISIBLE,
    PAGE_RESIZE, /* code: whether it went into or out of full screen; is_down: which */
    PAGE_CLOSE,
    PAGE_MENU /* code: the menu, or 0 if nothing was chosen; character: the value */
};

enum { PAGE_SHIFT = 1, PAGE_CONTROL = 2, PAGE_ALT = 4, PAGE_SUPER = 8 };

struct page_event {
    int type, window, code, character, is_down, is_repeat, modifiers, x, y;
};

/* ---- Windows. Their numbers count up from 1. ---- */

/* Opens a window and makes its context current. A browser that cannot ends the program, with a sentence on the page. */
int page_open(const struct page_request *request);
void page_close(int window);
/* Makes a window's context current; 0 for none. */
void page_select(int window);
/* Shows the current window's frame. A second one waits until the browser has shown the first. */
void page_swap(void);

int page_width(int window);
int page_height(int window);
int page_screen_width(void);
int page_screen_height(void);
/* The window has its new size when PAGE_RESIZE arrives. */
void page_resize(int window, int width, int height);
void page_set_resizable(int window, bool resizable);
void page_set_title(int window, const char *title);
void page_set_visible(int window, bool visible);
/* For a subwindow. */
void page_move(int window, int x, int y);
void page_raise(int window, bool to_the_top);
void page_set_full_screen(int window, bool full);
/* Takes a value of CSS's `cursor`. */
void page_set_cursor(int window, const char *cursor);
void page_capture_pointer(int window, bool captured);
/* No page can move the pointer, so its later positions are counted from here. */
void page_warp_pointer(int window, int x, int y);

/* ---- Menus: items go into the innermost open level, and page_pop_up shows what was built. ---- */

void page_add_item(const char *label, int menu, int value);
void page_begin_submenu(const char *label);
void page_end_submenu(void);
void page_pop_up(int window);

/* ---- Time and input ---- */

/* Milliseconds. */
double page_now(void);
bool page_next_event(struct page_event *event);
/* Waits for input, at most this many milliseconds. With 0 it only lets the browser have its turn, if that is due. */
void page_wait(double limit);
/* Waits until the browser has shown the frames that were swapped. */
void page_wait_for_frame(void);

/* A function of the program, with the pointer that is its last argument. */
struct page_callback {
    void (*function)(void);
    void *data;
};

/* Calls a function with the first few of these arguments. Old programs cast their callbacks freely, and WebAssembly
 * traps where the types differ; this call goes through JavaScript, which forgives that as a desktop does. */
void page_call(void (*function)(void), int a, int b, int c, int d, int e);

/* Prints "fixedgl: " and one line on stderr. */
void page_warn(const char *format, ...) __attribute__((format(printf, 1, 2)));
/* Whether the current context has this extension. */
bool page_has_extension(const char *name);

#endif
