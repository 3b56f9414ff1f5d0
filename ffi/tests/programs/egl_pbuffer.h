/* Off-screen EGL contexts, with no window system. Include it after the OpenGL header. */
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "check.h"

static EGLDisplay display;
static EGLConfig config;

static inline void open_display(int depth_bits) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8,
                             EGL_DEPTH_SIZE,   depth_bits,      EGL_NONE};
    EGLConfig configs[256];
    EGLint count = 0, red = 0;
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    CHECK(eglInitialize(display, NULL, NULL) && eglChooseConfig(display, wanted, configs, 256, &count));
    for (int i = 0; i < count && red != 8; i++) eglGetConfigAttrib(display, config = configs[i], EGL_RED_SIZE, &red);
    CHECK(red == 8);
}

static inline EGLSurface new_surface(void) {
    const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    return eglCreatePbufferSurface(display, config, size);
}

static inline void use(EGLContext context) {
    EGLSurface surface = new_surface();
    CHECK(context && eglMakeCurrent(display, surface, surface, context));
}

static inline EGLContext legacy_context(EGLContext share) {
    eglBindAPI(EGL_OPENGL_API);
    return eglCreateContext(display, config, share, NULL);
}

static inline EGLContext context_3_3(EGLContext share, EGLint profile) {
    const EGLint attributes[] = {EGL_CONTEXT_MAJOR_VERSION,       3,       EGL_CONTEXT_MINOR_VERSION, 3,
                                 EGL_CONTEXT_OPENGL_PROFILE_MASK, profile, EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    return eglCreateContext(display, config, share, attributes);
}

static inline EGLContext core_context(EGLContext share) {
    return context_3_3(share, EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
}
