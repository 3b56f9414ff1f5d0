/* The main loop, its timers, and the functions that register callbacks. */
#include "state.h"

/* In the order in which they are due. */
static struct timer {
    double due;
    struct page_callback callback;
    int value;
    struct timer *next;
} *timers;

void glut_call(struct page_callback callback, int arguments[5], int count) {
    if (!callback.function) return;
    arguments[count] = (intptr_t)callback.data;
    page_call(callback.function, arguments[0], arguments[1], arguments[2], arguments[3], arguments[4]);
}

void glutTimerFuncUcall(unsigned delay, void (*function)(int, void *), int value, void *data) {
    struct timer *timer = malloc(sizeof *timer), **place = &timers;
    if (!timer) abort();
    *timer = (struct timer){.due = page_now() + delay, .callback = {(void *)function, data}, .value = value};
    while (*place && (*place)->due <= timer->due) place = &(*place)->next;
    timer->next = *place;
    *place = timer;
}

void glutTimerFunc(unsigned delay, void (*function)(int), int value) {
    glutTimerFuncUcall(delay, (void *)function, value, NULL);
}

static struct timer take_timer(void) {
    struct timer first = *timers;
    free(timers);
    timers = first.next;
    return first;
}

void glut_forget_timers(void) {
    while (timers) take_timer();
}

static void run_timers(void) {
    /* Strictly before now, so a timer that sets itself again with no delay waits for the next round. */
    for (double now = page_now(); timers && timers->due < now;) {
        struct timer timer = take_timer();
        CALL(timer.callback, timer.value);
    }
}

/* Tells a new window what a window system would. */
static void introduce(struct window *window) {
    window->is_new = false;
    glut_select(window);
    CALL(window->callbacks[ON_CONTEXT]);
    CALL(window->callbacks[ON_POSITION], window->x, window->y);
    glut_handle(window, &(struct page_event){.type = PAGE_RESIZE});
    glut_handle(window, &(struct page_event){.type = PAGE_VISIBLE, .is_down = true});
}

/* One round; says whether anything was drawn. */
static bool run_round(void) {
    EACH_WINDOW(window) if (window->is_new && !window->is_doomed) introduce(window);
    for (struct page_event event; page_next_event(&event);) {
        struct window *window = glut_find(event.window);
        if (window && !window->is_doomed) glut_handle(window, &event);
    }
    run_timers();
    bool drew = false;
    EACH_WINDOW(window) {
        if (!window->needs_display || window->is_hidden || window->is_doomed || window->is_new) continue;
        window->needs_display = false;
        glut_select(window);
        CALL(window->callbacks[ON_DISPLAY]);
        drew = true;
    }
    EACH_WINDOW(window) if (window->is_doomed) glut_destroy(window);
    return drew;
}

void glutMainLoopEvent(void) {
    glut_require_init(__func__);
    if (run_round())
        page_wait_for_frame();
    else
        page_wait(0);
}

/* The milliseconds until there is work, were there no input. */
static double time_to_spare(void) {
    if (glut.idle.function) return 0;
    EACH_WINDOW(window) if (window->is_new || (window->needs_display && !window->is_hidden)) return 0;
    return timers ? fmax(timers->due - page_now(), 0) : INFINITY;
}

static struct window *any_window(void) {
    EACH_WINDOW(window) return window;
    return NULL;
}

void glutMainLoop(void) {
    glut_require_init(__func__);
    if (!any_window()) glut_require_window(__func__);
    for (glut.is_running = true; glut.is_running;) {
        bool drew = run_round();
        if (!glut.is_running || !any_window()) break;
        if (!glut.window) glut_select(any_window());
        CALL(glut.idle);
        if (drew)
            page_wait_for_frame();
        else if (glut.is_running)
            page_wait(time_to_spare());
    }
    int action = glut.action_on_close;
    glutExit();
    if (action == GLUT_ACTION_EXIT) exit(0);
}

void glutLeaveMainLoop(void) { glut.is_running = false; }

void glutIdleFuncUcall(void (*function)(void *), void *data) {
    glut.idle = (struct page_callback){(void *)function, data};
}
WITHOUT_DATA(glutIdleFunc, void)

/* With no window the call is dropped, as in freeglut. */
static void set_callback(enum callback which, void *function, void *data) {
    if (glut.window) glut.window->callbacks[which] = (struct page_callback){function, data};
}

#define FOR_WINDOW(name, which, ...) \
    void name##Ucall(void (*function)(__VA_ARGS__, void *), void *data) { set_callback(which, function, data); } \
    WITHOUT_DATA(name, __VA_ARGS__)
#define FOR_WINDOW_PLAIN(name, which) \
    void name##Ucall(void (*function)(void *), void *data) { set_callback(which, function, data); } \
    WITHOUT_DATA(name, void)

FOR_WINDOW_PLAIN(glutDisplayFunc, ON_DISPLAY)
FOR_WINDOW_PLAIN(glutCloseFunc, ON_CLOSE)
FOR_WINDOW_PLAIN(glutWMCloseFunc, ON_CLOSE)
FOR_WINDOW_PLAIN(glutInitContextFunc, ON_CONTEXT)
FOR_WINDOW(glutReshapeFunc, ON_RESHAPE, int, int)
FOR_WINDOW(glutPositionFunc, ON_POSITION, int, int)
FOR_WINDOW(glutKeyboardFunc, ON_KEYBOARD, unsigned char, int, int)
FOR_WINDOW(glutKeyboardUpFunc, ON_KEYBOARD_UP, unsigned char, int, int)
FOR_WINDOW(glutSpecialFunc, ON_SPECIAL, int, int, int)
FOR_WINDOW(glutSpecialUpFunc, ON_SPECIAL_UP, int, int, int)
FOR_WINDOW(glutMouseFunc, ON_MOUSE, int, int, int, int)
FOR_WINDOW(glutMouseWheelFunc, ON_WHEEL, int, int, int, int)
FOR_WINDOW(glutMotionFunc, ON_MOTION, int, int)
FOR_WINDOW(glutPassiveMotionFunc, ON_PASSIVE_MOTION, int, int)
FOR_WINDOW(glutEntryFunc, ON_ENTRY, int)
FOR_WINDOW(glutVisibilityFunc, ON_VISIBILITY, int)
FOR_WINDOW(glutWindowStatusFunc, ON_STATUS, int)

/* glutDeviceGet says that there are no such devices, so these are never called back. */
#define FOR_ABSENT_DEVICE(name, ...) \
    void name(void (*function)(__VA_ARGS__)) { (void)function; }

FOR_ABSENT_DEVICE(glutSpaceballMotionFunc, int, int, int)
FOR_ABSENT_DEVICE(glutSpaceballRotateFunc, int, int, int)
FOR_ABSENT_DEVICE(glutSpaceballButtonFunc, int, int)
FOR_ABSENT_DEVICE(glutButtonBoxFunc, int, int)
FOR_ABSENT_DEVICE(glutDialsFunc, int, int)
FOR_ABSENT_DEVICE(glutTabletMotionFunc, int, int)
FOR_ABSENT_DEVICE(glutTabletButtonFunc, int, int, int, int)
void glutJoystickFunc(void (*function)(unsigned, int, int, int), int interval) { (void)function, (void)interval; }
void glutForceJoystickFunc(void) {}
