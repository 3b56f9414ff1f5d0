/* A program that links the library, and opens and closes its driver by itself. */
#define _GNU_SOURCE
#define EGL_EGL_PROTOTYPES 0
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <dlfcn.h>
#include <fixedgl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "check.h"

static void *egl;
static EGLDisplay display;
#define EGL(name, TYPE) ((PFNEGL##TYPE##PROC)dlsym(egl, "egl" #name))
#define LOADER EGL(GetProcAddress, GETPROCADDRESS)

static void open_driver(void) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_BUFFER_SIZE, 24, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    EGLConfig config;
    EGLint count;
    CHECK((egl = dlopen("libEGL.so.1", RTLD_NOW)));
    display = EGL(GetPlatformDisplay, GETPLATFORMDISPLAY)(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    CHECK(EGL(Initialize, INITIALIZE)(display, NULL, NULL) && EGL(BindAPI, BINDAPI)(EGL_OPENGL_API));
    CHECK(EGL(ChooseConfig, CHOOSECONFIG)(display, wanted, &config, 1, &count) && count);
    EGLSurface surface = EGL(CreatePbufferSurface, CREATEPBUFFERSURFACE)(display, config, size);
    EGLContext context = EGL(CreateContext, CREATECONTEXT)(display, config, NULL, NULL);
    CHECK(EGL(MakeCurrent, MAKECURRENT)(display, surface, surface, context));
}

/* Takes the place where the driver's functions were, so that they cannot come back there. */
static void close_driver(void) {
    size_t page_size = getpagesize();
    void *page = (void *)((size_t)LOADER("glGetString") / page_size * page_size);
    EGL(MakeCurrent, MAKECURRENT)(display, NULL, NULL, NULL);
    EGL(Terminate, TERMINATE)(display);
    EGL(ReleaseThread, RELEASETHREAD)();
    dlclose(egl);
    CHECK(mmap(page, page_size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0) == page);
}

/* The second context is never destroyed, nor is the last. */
static void a_driver_is_loaded_again(void) {
    for (int round = 0; round < 3; round++) {
        open_driver();
        CHECK(fglInit(LOADER));
        check_lighting();
        if (round == 0) fglDestroyContext(fglGetCurrentContext());
        close_driver();
    }
}

static void *from_libgl(const char *name) { return dlsym(dlopen("libGL.so.1", RTLD_LAZY), name); }

static void one_driver_may_have_two_loaders(void) {
    open_driver();
    CHECK(fglInit(LOADER) && from_libgl("glGetString") != (void *)LOADER("glGetString") && fglInit(from_libgl));
    check_lighting();
}

static const GLubyte *other_string(GLenum name) {
    return name == GL_VERSION ? (const GLubyte *)"3.3 other" : ((__typeof__(&glGetString))LOADER("glGetString"))(name);
}

static FGLproc other_driver(const char *name) { return strcmp(name, "glGetString") ? LOADER(name) : (FGLproc)other_string; }

static void two_drivers(void) {
    open_driver();
    CHECK(fglInit(LOADER) && !fglInit(other_driver));
    check_lighting();
    fglDestroyContext(fglGetCurrentContext());
    CHECK(fglInit(other_driver));
    check_lighting();
}

int main(int argc, char **argv) {
    CASE(a_driver_is_loaded_again);
    CASE(one_driver_may_have_two_loaders);
    CASE(two_drivers);
    return 2;
}
