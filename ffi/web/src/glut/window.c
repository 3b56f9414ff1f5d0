/* Windows, subwindows and game mode. Each has a canvas and a context of its own. */
#include "state.h"

struct window glut_windows[PAGE_WINDOWS];

#define CURRENT glut_require_window(__func__)

struct window *glut_find(int id) {
    EACH_WINDOW(window) if (window->id == id) return window;
    return NULL;
}

void glut_select(struct window *window) {
    glut.window = window;
    page_select(window ? window->id : 0);
}

struct window *glut_require_window(const char *function) {
    glut_require_init(function);
    if (glut.window) return glut.window;
    page_warn("%s was called with no current window", function);
    exit(1);
}

static struct window *named(const char *function, int id) {
    struct window *window = glut_find(id);
    if (!window) page_warn("%s: there is no window %d", function, id);
    return window;
}

static int create(struct page_request request) {
    if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) {
        page_warn("a page has no window for GLUT_INDEX, GLUT_STEREO or GLUT_LUMINANCE");
        exit(1);
    }
    if (glut.profile == GLUT_CORE_PROFILE)
        page_warn("warning: the program asks for a core profile and gets OpenGL 2.1, which is what a page has");
    /* Desktop drivers give every window a depth buffer, and programs that forget to ask rely on it. */
    request.buffers = (struct page_buffers){
        .is_double = glut.mode & GLUT_DOUBLE,
        .alpha = glut.mode & GLUT_ALPHA,
        .depth = true,
        .stencil = glut.mode & GLUT_STENCIL,
        .accumulation = glut.mode & GLUT_ACCUM,
        .samples = glut.mode & GLUT_MULTISAMPLE ? glut.samples : 0,
    };
    int id = page_open(&request);
    for (glut.window = glut_windows; glut.window->id; glut.window++) continue;
    *glut.window = (struct window){
        .id = id,
        .parent = request.parent,
        .x = request.x,
        .y = request.y,
        .cursor = GLUT_CURSOR_INHERIT,
        .buffers = request.buffers,
        .is_new = true,
    };
    return id;
}

int glutCreateWindow(const char *title) {
    glut_require_init(__func__);
    bool has_size = glut.width > 0 && glut.height > 0;
    return create((struct page_request){
        .title = title, .width = has_size ? glut.width : 300, .height = has_size ? glut.height : 300});
}

int glutCreateSubWindow(int parent, int x, int y, int width, int height) {
    if (!named(__func__, parent)) return 0;
    return create((struct page_request){.parent = parent, .x = x, .y = y, .width = width, .height = height});
}

void glut_destroy(struct window *window) {
    EACH_WINDOW(child) if (child->parent == window->id) glut_destroy(child);
    struct window *before = glut.window;
    struct page_callback closing = window->callbacks[ON_CLOSE];
    /* The callback may itself end the program's loop or destroy this window. */
    window->callbacks[ON_CLOSE].function = NULL;
    glut_select(window);
    CALL(closing);
    if (window->id) page_close(window->id);
    *window = (struct window){0};
    glut_select(before && before->id ? before : NULL);
}

/* A callback may be running for the window, so the loop destroys it later. */
void glutDestroyWindow(int id) {
    struct window *window = named(__func__, id);
    if (window) window->is_doomed = true;
}

void glutSetWindow(int id) {
    struct window *window = named(__func__, id);
    if (window) glut_select(window);
}

void glutPostWindowRedisplay(int id) {
    struct window *window = named(__func__, id);
    if (window) window->needs_display = true;
}

void glutSwapBuffers(void) {
    if (CURRENT->buffers.is_double)
        page_swap();
    else
        glFlush();
}

void glutPositionWindow(int x, int y) {
    struct window *window = CURRENT;
    glutLeaveFullScreen();
    if (!window->parent) return;
    page_move(window->id, window->x = x, window->y = y);
    CALL(window->callbacks[ON_POSITION], x, y);
}

void glutReshapeWindow(int width, int height) {
    glutLeaveFullScreen();
    page_resize(CURRENT->id, width, height);
}

static void set_full_screen(struct window *window, bool full) {
    if (!window->parent && full != window->is_full_screen)
        page_set_full_screen(window->id, window->is_full_screen = full);
}

void glutFullScreen(void) { set_full_screen(CURRENT, true); }
void glutLeaveFullScreen(void) { set_full_screen(CURRENT, false); }
void glutFullScreenToggle(void) { set_full_screen(CURRENT, !CURRENT->is_full_screen); }

int glutGetWindow(void) { return glut.window ? glut.window->id : 0; }
void glutPostRedisplay(void) { CURRENT->needs_display = true; }
void glutSetWindowTitle(const char *title) { page_set_title(CURRENT->id, title); }
void glutShowWindow(void) { page_set_visible(CURRENT->id, true); }
void glutHideWindow(void) { page_set_visible(CURRENT->id, false); }
void glutPopWindow(void) { page_raise(CURRENT->id, true); }
void glutPushWindow(void) { page_raise(CURRENT->id, false); }
void glutWarpPointer(int x, int y) { page_warp_pointer(CURRENT->id, x, y); }
void *glutGetWindowData(void) { return CURRENT->data; }
void glutSetWindowData(void *data) { CURRENT->data = data; }

/* A page has no icon from which the window could be brought back. */
void glutIconifyWindow(void) {}
void glutSetIconTitle(const char *title) { (void)title; }

void glutSetCursor(int cursor) {
    static const char *const names[] = {
        "default",   "default",   "pointer",  "not-allowed", "help",     "all-scroll", "cell",
        "wait",      "text",      "crosshair", "ns-resize",  "ew-resize", "n-resize",  "s-resize",
        "w-resize",  "e-resize",  "nw-resize", "ne-resize",  "se-resize", "sw-resize",
    };
    const char *name = cursor == GLUT_CURSOR_NONE ? "none" : cursor == GLUT_CURSOR_FULL_CROSSHAIR ? "crosshair" : "";
    CURRENT->cursor = cursor;
    page_set_cursor(CURRENT->id, (unsigned)cursor < sizeof names / sizeof *names ? names[cursor] : name);
}

/* ---- Game mode: a window that fills the page, whatever the resolution asked for. ---- */

static int game_window;

void glutGameModeString(const char *mode) { (void)mode; }

int glutEnterGameMode(void) {
    glutLeaveGameMode();
    game_window = glutCreateWindow("");
    glutFullScreen();
    return game_window;
}

void glutLeaveGameMode(void) {
    if (glut_find(game_window)) glutDestroyWindow(game_window);
    game_window = 0;
}

int glutGameModeGet(GLenum name) {
    switch (name) {
    case GLUT_GAME_MODE_ACTIVE: return glut_find(game_window) != NULL;
    case GLUT_GAME_MODE_POSSIBLE: return 1;
    case GLUT_GAME_MODE_WIDTH: return glut_find(game_window) ? page_width(game_window) : page_screen_width();
    case GLUT_GAME_MODE_HEIGHT: return glut_find(game_window) ? page_height(game_window) : page_screen_height();
    case GLUT_GAME_MODE_PIXEL_DEPTH: return 24;
    case GLUT_GAME_MODE_REFRESH_RATE: return 60;
    default: return 0;
    }
}
