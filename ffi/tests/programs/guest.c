/* A program that links the library and owns its core contexts. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fixedgl.h>
#include <pthread.h>

#include "egl_pbuffer.h"

static FGLcontext *start(void) {
    use(core_context(NULL));
    CHECK(fglInit(eglGetProcAddress));
    return fglGetCurrentContext();
}

/* Reads past the layer, as a buffer swap would. */
static long driver_centre(void) {
    unsigned char rgba[4];
    __typeof__(&glReadPixels) read = (__typeof__(&glReadPixels))eglGetProcAddress("glReadPixels");
    read(SIZE / 2, SIZE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
    return (long)rgba[0] << 16 | rgba[1] << 8 | rgba[2];
}

static void only_starts(void) { start(); }

static void draws_with_lighting(void) {
    start();
    check_lighting();
}

static void no_draw_is_lost_with_or_without_a_frame(void) {
    start();
    fill(RED);
    CHECK(driver_centre() == RED);
    fglBeginFrame();
    fill(BLUE);
    fill(GREEN);
    fglEndFrame();
    CHECK(driver_centre() == GREEN);
}

static void calls_without_a_context_do_nothing(void) {
    fill(RED);
    fglBeginFrame();
    fglEndFrame();
    fglExplain(1);
    fglLenientGlsl(1);
    fglDestroyContext(NULL);
    CHECK(!glGetString(GL_VERSION) && glGenLists(1) == 0 && !fglGetCurrentContext());
    fglDestroyContext(start());
    fill(RED);
    CHECK(glGenLists(1) == 0 && !fglGetCurrentContext());
}

static void contexts_keep_their_state_and_may_share_lists(void) {
    FGLcontext *first = start();
    EGLContext first_core = eglGetCurrentContext();
    glEnable(GL_FOG);
    glNewList(1, GL_COMPILE);
    fill(GREEN);
    glEndList();
    start();
    CHECK(!glIsEnabled(GL_FOG) && !glIsList(1));
    use(core_context(first_core));
    CHECK(fglInitShared(eglGetProcAddress, first));
    glCallList(1);
    CHECK(centre() == GREEN);
    use(first_core);
    CHECK(fglMakeCurrent(first) && glIsEnabled(GL_FOG));
}

static void *paint(void *colour) {
    CHECK(!fglGetCurrentContext());
    FGLcontext *context = start();
    for (long rgb = (long)colour; rgb < (long)colour + 50; rgb++) {
        fill(rgb);
        CHECK(centre() == rgb);
    }
    fglDestroyContext(context);
    return NULL;
}

static void threads_draw_at_once(void) {
    pthread_t threads[2];
    pthread_create(&threads[0], NULL, paint, (void *)RED);
    pthread_create(&threads[1], NULL, paint, (void *)GREEN);
    for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
}

static void names_are_found(void) {
    CHECK(fglGetProcAddress("glBegin") == (FGLproc)glBegin);
    CHECK(fglGetProcAddress("glActiveTextureARB") && fglGetProcAddress("glBindVertexArray"));
    CHECK(!fglGetProcAddress("glNoSuchCommand") && !fglGetProcAddress(NULL));
}

static void extensions_are_switched_on(void) {
    GLint lights;
    CHECK(fglSetMaxLights(20));
    start();
    glGetIntegerv(GL_MAX_LIGHTS, &lights);
    glEnable(GL_LIGHT0 + 19);
    glEnable(FGL_PER_PIXEL_LIGHTING);
    CHECK(lights == 20);
    check_lighting();
}

static void backends(void) {
    const EGLint version_3[] = {EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE};
    use(eglCreateContext(display, config, NULL, version_3));
    CHECK(fglInit(eglGetProcAddress) && !strcmp(backend_name(), "es"));
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "2.1 ", 4));
    check_lighting();
    CHECK(fglSetBackend(FGL_BACKEND_CORE) && !fglInit(eglGetProcAddress) && !fglSetBackend(FGL_BACKEND));
    CHECK(fglSetBackend(FGL_BACKEND_WEBGL2) && fglInit(eglGetProcAddress) && !strcmp(backend_name(), "webgl2"));
    check_lighting();
}

static void *no_function(const char *name) { return (void)name, NULL; }
static void *own_function(const char *name) { return dlsym(RTLD_DEFAULT, name); }

static void mistakes(void) {
    CHECK(!fglInit(NULL) && !fglInit(no_function) && !fglInit(own_function) && !fglInit(eglGetProcAddress));
    CHECK(!fglSetMaxLights(33));
    FGLcontext *kept = start(), *destroyed = start();
    fglDestroyContext(destroyed);
    fglDestroyContext(destroyed);
    CHECK(!fglMakeCurrent(destroyed) && !fglInitShared(eglGetProcAddress, destroyed) && fglMakeCurrent(kept));
}

static void explained(void) {
    start();
    glEnable(GL_FLAT);
    fglExplain(1);
    glEnable(GL_SMOOTH);
}

int main(int argc, char **argv) {
    open_display(0);
    CASE(draws_with_lighting);
    CASE(no_draw_is_lost_with_or_without_a_frame);
    CASE(calls_without_a_context_do_nothing);
    CASE(contexts_keep_their_state_and_may_share_lists);
    CASE(threads_draw_at_once);
    CASE(names_are_found);
    CASE(extensions_are_switched_on);
    CASE(only_starts);
    CASE(backends);
    CASE(mistakes);
    CASE(explained);
    return 2;
}
