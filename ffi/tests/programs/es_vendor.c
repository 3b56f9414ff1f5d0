/* A stand-in for the EGL driver of an ARM board: Mesa, with no trace of desktop OpenGL. */
#include <dlfcn.h>
#include <glvnd/libeglabi.h>
#include <string.h>

static void *(*mesa)(const char *);
#define MESA(name) ((__typeof__(&name))mesa(#name))

static EGLBoolean supports(EGLenum api) { return api == EGL_OPENGL_ES_API; }
static EGLBoolean bind(EGLenum api) { return MESA(eglBindAPI)(supports(api) ? api : EGL_OPENVG_API); }
static int is_api_mask(EGLint attribute) { return attribute == EGL_RENDERABLE_TYPE || attribute == EGL_CONFORMANT; }

static const char *query(EGLDisplay display, EGLint name) {
    return name == EGL_CLIENT_APIS ? "OpenGL_ES" : MESA(eglQueryString)(display, name);
}

static EGLBoolean attribute(EGLDisplay display, EGLConfig config, EGLint name, EGLint *value) {
    EGLBoolean is_answered = MESA(eglGetConfigAttrib)(display, config, name, value);
    if (is_answered && is_api_mask(name)) *value &= ~EGL_OPENGL_BIT;
    return is_answered;
}

static EGLBoolean choose(EGLDisplay display, const EGLint *list, EGLConfig *configs, EGLint room, EGLint *count) {
    for (const EGLint *pair = list; pair && *pair != EGL_NONE; pair += 2)
        if (is_api_mask(pair[0]) && pair[1] & EGL_OPENGL_BIT) return *count = 0, EGL_TRUE;
    return MESA(eglChooseConfig)(display, list, configs, room, count);
}

static void *function(const char *name) {
    if (!strcmp(name, "eglBindAPI")) return bind;
    if (!strcmp(name, "eglQueryString")) return query;
    if (!strcmp(name, "eglGetConfigAttrib")) return attribute;
    if (!strcmp(name, "eglChooseConfig")) return choose;
    return mesa(name);
}

EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports *exports, __EGLvendorInfo *vendor,
                      __EGLapiImports *imports) {
    __PFNEGLMAINPROC mesa_main = dlsym(dlopen("libEGL_mesa.so.0", RTLD_LAZY), "__egl_Main");
    if (!mesa_main(version, exports, vendor, imports)) return EGL_FALSE;
    mesa = imports->getProcAddress;
    imports->getProcAddress = function;
    imports->getSupportsAPI = supports;
    return EGL_TRUE;
}
