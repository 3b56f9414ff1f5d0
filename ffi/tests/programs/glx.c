/* The life of GLX contexts under the launcher. */
#include <malloc.h>
#include <pthread.h>

#include "glx_window.h"

static int x_errors;

static int count_error(Display *from, XErrorEvent *error) {
    (void)from, (void)error;
    return ++x_errors;
}

static GLXContext request(int major, int minor, int profile, int flags) {
    int attributes[] = {GLX_CONTEXT_MAJOR_VERSION_ARB, major,   GLX_CONTEXT_MINOR_VERSION_ARB, minor,
                        GLX_CONTEXT_PROFILE_MASK_ARB,  profile, GLX_CONTEXT_FLAGS_ARB,         flags, None};
    PFNGLXCREATECONTEXTATTRIBSARBPROC create =
        (PFNGLXCREATECONTEXTATTRIBSARBPROC)glXGetProcAddress((const GLubyte *)"glXCreateContextAttribsARB");
    return create(display, config, NULL, True, attributes);
}

static void use(GLXContext context, const char *version) {
    CHECK(context && glXMakeCurrent(display, new_window(), context));
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), version, strlen(version)));
}

static void every_legacy_request_is_emulated(void) {
    open_display(True);
    GLXContext contexts[] = {new_context(NULL), glXCreateContext(display, visual, NULL, False),
                             glXCreateNewContext(display, config, GLX_RGBA_TYPE, NULL, True),
                             request(2, 1, GLX_CONTEXT_CORE_PROFILE_BIT_ARB, 0)};
    for (int i = 0; i < 4; i++) {
        use(contexts[i], "2.1 fixedgl");
        check_lighting();
    }
    use(request(3, 3, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, GLX_CONTEXT_DEBUG_BIT_ARB), "3.3");
    check_lighting();
}

/* Prints the back end, and what becomes of a request for a newer version than 2.1. */
static void backend(void) {
    open_display(True);
    use(new_context(NULL), "2.1 fixedgl");
    check_lighting();
    XSetErrorHandler(count_error);
    GLXContext newer = request(3, 3, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, 0);
    XSync(display, False);
    CHECK(x_errors == !newer);
    printf("%s, %s 3.3\n", backend_name(), newer ? "grants" : "refuses");
}

static void newer_than_the_driver(void) {
    open_display(True);
    for (int i = 0; i < 2; i++) {
        use(request(4, 3, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, 0), "3.3");
        check_lighting();
    }
}

static void core_and_es_pass_through_beside_a_legacy_context(void) {
    Window window = start(True);
    GLXContext legacy = glXGetCurrentContext();
    use(request(3, 3, GLX_CONTEXT_CORE_PROFILE_BIT_ARB, 0), "3.3 (Core Profile)");
    glMatrixMode(GL_PROJECTION);
    CHECK(glGetError() == GL_INVALID_OPERATION);
    glClearColor(0, 1, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    CHECK(centre() == GREEN);
    use(request(2, 0, GLX_CONTEXT_ES2_PROFILE_BIT_EXT, 0), "OpenGL ES");
    glXMakeCurrent(display, window, legacy);
    check_lighting();
}

static void an_invalid_request_gets_its_x_error(void) {
    open_display(True);
    XSetErrorHandler(count_error);
    CHECK(!request(1, 7, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, 0));
    XSync(display, False);
    CHECK(x_errors > 0);
    x_errors = 0;
    CHECK(!request(2, 1, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, 0x4000));
    XSync(display, False);
    CHECK(x_errors > 0);
}

static void a_share_group_has_common_lists_and_separate_state(void) {
    Window window = start(True);
    GLXContext first = glXGetCurrentContext(), sibling = new_context(first), stranger = new_context(NULL);
    glNewList(1, GL_COMPILE);
    fill(GREEN);
    glEndList();
    glEnable(GL_FOG);
    glXMakeCurrent(display, window, stranger);
    CHECK(!glIsList(1));
    glXDestroyContext(display, first);
    glXMakeCurrent(display, window, sibling);
    CHECK(!glIsEnabled(GL_FOG));
    glCallList(1);
    CHECK(centre() == GREEN);
}

static void draws_reach_their_own_window(void) {
    open_display(True);
    Window first = new_window(), second = new_window();
    GLXWindow drawables[] = {glXCreateWindow(display, config, first, NULL),
                             glXCreateWindow(display, config, second, NULL)};
    GLXContext context = new_context(NULL);
    glXMakeCurrent(display, drawables[0], context);
    fill(RED);
    glXMakeCurrent(display, drawables[1], context);
    fill(GREEN);
    glXSwapBuffers(display, drawables[1]);
    glXMakeCurrent(display, drawables[0], context);
    glXSwapBuffers(display, drawables[0]);
    CHECK(on_screen(first, 0, 0) == RED && on_screen(second, 0, 0) == GREEN);
}

static void a_single_buffer_shows_after_a_wait(void) {
    Window window = start(False);
    fill(BLUE);
    glFinish();
    CHECK(on_screen(window, 0, 0) == BLUE);
    fill(GREEN);
    glXWaitGL();
    CHECK(centre() == GREEN);
}

struct job {
    Window window;
    GLXContext context;
    long colour;
};

static void *paint(void *argument) {
    struct job *job = argument;
    fill(RED); /* no context yet */
    CHECK(glXMakeCurrent(display, job->window, job->context));
    for (int i = 0; i < 50; i++) {
        fill(job->colour + i);
        CHECK(centre() == job->colour + i);
    }
    glXMakeCurrent(display, None, NULL);
    return NULL;
}

static void threads_draw_at_once_and_hand_contexts_over(void) {
    XInitThreads();
    open_display(True);
    GLXContext first = new_context(NULL);
    struct job jobs[] = {{new_window(), first, RED}, {new_window(), new_context(first), GREEN}};
    pthread_t threads[2];
    for (int i = 0; i < 2; i++) pthread_create(&threads[i], NULL, paint, &jobs[i]);
    for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
    GLfloat colour[4];
    glXMakeCurrent(display, jobs[1].window, jobs[1].context);
    glGetFloatv(GL_CURRENT_COLOR, colour);
    CHECK(colour[0] == 0 && colour[1] == 1);
}

static void a_destroyed_context_lives_while_it_is_current(void) {
    start(True);
    glXDestroyContext(display, glXGetCurrentContext());
    check_lighting();
    glXMakeCurrent(display, None, NULL);
    CHECK(glGenLists(1) == 0);
}

static void draw_without_asking(void) {
    fill(RED);
    glFlush();
}

static void calls_outlive_the_display(void) {
    atexit(draw_without_asking);
    draw_without_asking();
    for (int i = 0; i < 3; i++) {
        start(True);
        check_lighting();
        fill(GREEN);
        XCloseDisplay(display);
        draw_without_asking();
    }
}

static void release_context(void) { glXMakeCurrent(display, None, NULL); }

/* The handler runs after the driver's own, which take its compiler apart. */
static void a_draw_held_back_at_exit_is_sent_in_time(void) {
    atexit(release_context);
    start(True);
    check_lighting();
    glEnable(GL_FOG);
    fill(RED);
}

static size_t heap_after_contexts(int count, Window window, GLXContext share) {
    while (count--) {
        GLXContext context = new_context(share);
        glXMakeCurrent(display, window, context);
        fill(RED);
        glXMakeCurrent(display, None, NULL);
        glXDestroyContext(display, context);
    }
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Prints the bytes that each context leaves behind, once the driver's caches have filled. */
static void leak(void) {
    Window window = start(True);
    GLXContext share = getenv("SHARE") ? glXGetCurrentContext() : NULL;
    int count = atoi(getenv("CONTEXTS"));
    long before = heap_after_contexts(100, window, share);
    printf("%ld\n", ((long)heap_after_contexts(count, window, share) - before) / count);
}

static void accumulates(int samples) {
    int wanted[] = {GLX_RGBA, GLX_DOUBLEBUFFER, GLX_RED_SIZE, 8, GLX_ACCUM_RED_SIZE, 8, GLX_SAMPLES, samples, None};
    int wanted_config[] = {GLX_ACCUM_RED_SIZE, 8, GLX_SAMPLES, samples, None}, count, bits = 0;
    open_display(True);
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted_config, &count);
    CHECK(configs && !glXGetFBConfigAttrib(display, configs[0], GLX_ACCUM_RED_SIZE, &bits) && bits == 16);
    CHECK((visual = glXChooseVisual(display, DefaultScreen(display), wanted)));
    CHECK(!glXGetConfig(display, visual, GLX_ACCUM_BLUE_SIZE, &bits) && bits == 16);
    use(new_context(NULL), "2.1");
    fill(RED);
    glAccum(GL_LOAD, 1);
    fill(GREEN);
    glAccum(GL_ACCUM, 1);
    glAccum(GL_RETURN, 1);
    CHECK(centre() == (RED | GREEN));
}

static void a_plain_window_accumulates(void) { accumulates(0); }

/* Mesa has no multisampled visual with an accumulation buffer. */
static void a_multisampled_window_accumulates(void) { accumulates(4); }

static void an_x_font_draws_as_the_server_draws_it(void) {
    Window window = start(True), reference = new_window();
    XFontStruct *font = XLoadQueryFont(display, "fixed");
    XGCValues values = {.foreground = 0, .font = font->fid};
    GC pen = XCreateGC(display, reference, GCForeground | GCFont, &values);
    XFillRectangle(display, reference, pen, 0, 0, SIZE, SIZE);
    XSetForeground(display, pen, 0xFFFFFF);
    XDrawString(display, reference, pen, 2, SIZE - 10, "g Wj", 4);

    GLint row_length;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 99);
    glXUseXFont(font->fid, 32, 96, 32);
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &row_length);
    glClear(GL_COLOR_BUFFER_BIT);
    glWindowPos2i(2, 10);
    glCallLists(4, GL_UNSIGNED_BYTE, "g Wj");
    glXSwapBuffers(display, window);
    int lit = 0;
    for (int i = 0; i < SIZE * SIZE; i++) {
        long rgb = on_screen(window, i % SIZE, i / SIZE);
        CHECK(rgb == on_screen(reference, i % SIZE, i / SIZE));
        lit += rgb != 0;
    }
    CHECK(lit > 20 && row_length == 99);
}

static void a_copy_takes_the_named_groups_as_they_were(void) {
    Window window = start(True);
    GLXContext source = glXGetCurrentContext(), target = new_context(NULL);
    glEnable(GL_FOG);
    set_colour(GREEN);
    glClearColor(0, 0, 1, 1);
    glXCopyContext(display, source, target, GL_CURRENT_BIT | GL_COLOR_BUFFER_BIT);
    set_colour(RED);
    glXMakeCurrent(display, window, target);
    glClear(GL_COLOR_BUFFER_BIT);
    glRectf(0, 0, 1, 1);
    CHECK(pixel(0, 0) == BLUE && pixel(SIZE - 1, SIZE - 1) == GREEN && !glIsEnabled(GL_FOG));
}

int main(int argc, char **argv) {
    CASE(every_legacy_request_is_emulated);
    CASE(backend);
    CASE(newer_than_the_driver);
    CASE(core_and_es_pass_through_beside_a_legacy_context);
    CASE(an_invalid_request_gets_its_x_error);
    CASE(a_share_group_has_common_lists_and_separate_state);
    CASE(draws_reach_their_own_window);
    CASE(a_single_buffer_shows_after_a_wait);
    CASE(threads_draw_at_once_and_hand_contexts_over);
    CASE(a_destroyed_context_lives_while_it_is_current);
    CASE(calls_outlive_the_display);
    CASE(a_draw_held_back_at_exit_is_sent_in_time);
    CASE(leak);
    CASE(a_plain_window_accumulates);
    CASE(a_multisampled_window_accumulates);
    CASE(an_x_font_draws_as_the_server_draws_it);
    CASE(a_copy_takes_the_named_groups_as_they_were);
    return 2;
}
