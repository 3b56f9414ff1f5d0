/* Puts the engine on the page's canvases, and decides when the browser gets its turn. */
#include "page.h"

#include <errno.h>
#include <fixedgl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* ffi/src/web.rs */
FGLcontext *fglPageCreate(const struct page_buffers *buffers);
void fglPageSelect(FGLcontext *context);
void fglPageDestroy(FGLcontext *context);
void fglPageSwap(void);
void fglPageFlush(void);

/* page/imports.js */
int page_add_canvas(const char *title, int parent, int x, int y, int width, int height);
void page_remove_canvas(int window);
void page_select_canvas(int window);
enum wake { AT_TIME, AT_INPUT, AT_FRAME };
void page_sleep(enum wake wake, double limit);

/* A busy program may keep the thread for this many milliseconds. */
static const double TURN = 10;

static struct surface {
    int window;
    FGLcontext *context;
    /* Whether the browser has yet to show its last frame. */
    bool is_pending;
} surfaces[PAGE_WINDOWS], *current;

static double turn_start;

static struct surface *find(int window) {
    for (int i = 0; i < PAGE_WINDOWS; i++)
        if (surfaces[i].window == window) return &surfaces[i];
    return NULL;
}

int page_open(const struct page_request *request) {
    struct surface *surface = find(0);
    if (!surface) {
        page_warn("a page can have no more than %d windows", PAGE_WINDOWS);
        exit(1);
    }
    page_select(0);
    surface->window =
        page_add_canvas(request->title, request->parent, request->x, request->y, request->width, request->height);
    if (!surface->window) exit(1);
    page_select_canvas(surface->window);
    surface->context = fglPageCreate(&request->buffers);
    if (!surface->context) exit(1);
    current = surface;
    return surface->window;
}

void page_close(int window) {
    struct surface *surface = find(window);
    if (surface == current) page_select(0);
    fglPageDestroy(surface->context);
    page_remove_canvas(window);
    *surface = (struct surface){0};
}

void page_select(int window) {
    struct surface *next = window ? find(window) : NULL;
    if (next == current) return;
    fglPageFlush();
    if (next) page_select_canvas(window);
    fglPageSelect(next ? next->context : NULL);
    current = next;
}

static void hand_over(enum wake wake, double limit) {
    fglPageFlush();
    double before = page_now();
    page_sleep(wake, limit);
    turn_start = page_now();
    if (wake == AT_INPUT && turn_start - before < TURN) return;
    for (int i = 0; i < PAGE_WINDOWS; i++) surfaces[i].is_pending = false;
}

void page_swap(void) {
    if (!current) return;
    if (current->is_pending) hand_over(AT_FRAME, INFINITY);
    fglPageSwap();
    current->is_pending = true;
}

void page_wait_for_frame(void) {
    hand_over(AT_FRAME, INFINITY);
}

void page_wait(double limit) {
    if (limit > 0 || page_now() - turn_start > TURN) hand_over(AT_INPUT, limit);
}

/* sleep, usleep and C++'s sleep_for come here. The C library's would spin, and nothing drawn would show. */
int nanosleep(const struct timespec *time, struct timespec *left) {
    (void)left;
    if (time->tv_sec < 0 || time->tv_nsec < 0 || time->tv_nsec > 999999999) return errno = EINVAL, -1;
    double wanted = time->tv_sec * 1e3 + time->tv_nsec * 1e-6, end = page_now() + wanted;
    /* A browser's timers take 4 ms at least. */
    if (wanted >= 4 || end - turn_start > TURN) hand_over(AT_TIME, wanted);
    while (page_now() < end) continue;
    return 0;
}

void page_warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("fixedgl: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}

bool page_has_extension(const char *name) {
    const char *list = (const char *)glGetString(GL_EXTENSIONS);
    for (size_t length; list && *list; list += length + (list[length] == ' ')) {
        length = strcspn(list, " ");
        if (length == strlen(name) && !strncmp(list, name, length)) return true;
    }
    return false;
}

__attribute__((constructor)) static void prepare_process(void) {
    /* So that a question shows before the program reads its answer. */
    setvbuf(stdout, NULL, _IONBF, 0);
    atexit(fglPageFlush);
}
