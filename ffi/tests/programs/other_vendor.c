/* A stand-in for a driver that is not Mesa. Over GLX it is Mesa without accumulation buffers, and it
 * would patch libglvnd's entry points. Over EGL it has no display to offer. */
#include <dlfcn.h>
#include <glvnd/libeglabi.h>
#include <glvnd/libglxabi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *(*mesa)(const GLubyte *);
#define MESA(name) ((__typeof__(&name))mesa((const GLubyte *)#name))

static int is_accum(int attribute) { return attribute >= GLX_ACCUM_RED_SIZE && attribute <= GLX_ACCUM_ALPHA_SIZE; }

static int asks_for_accum(const int *list) {
    while (list && *list && *list != GLX_ACCUM_RED_SIZE) list++;
    return list && *list;
}

static int config_attribute(Display *display, GLXFBConfig config, int attribute, int *value) {
    return is_accum(attribute) ? (*value = 0) : MESA(glXGetFBConfigAttrib)(display, config, attribute, value);
}

static int visual_attribute(Display *display, XVisualInfo *visual, int attribute, int *value) {
    return is_accum(attribute) ? (*value = 0) : MESA(glXGetConfig)(display, visual, attribute, value);
}

static XVisualInfo *choose_visual(Display *display, int screen, int *list) {
    return asks_for_accum(list) ? NULL : MESA(glXChooseVisual)(display, screen, list);
}

static GLXFBConfig *choose_configs(Display *display, int screen, const int *list, int *count) {
    *count = 0;
    return asks_for_accum(list) ? NULL : MESA(glXChooseFBConfig)(display, screen, list, count);
}

static void *glx_function(const GLubyte *name) {
    if (!strcmp((const char *)name, "glXGetFBConfigAttrib")) return config_attribute;
    if (!strcmp((const char *)name, "glXGetConfig")) return visual_attribute;
    if (!strcmp((const char *)name, "glXChooseVisual")) return choose_visual;
    if (!strcmp((const char *)name, "glXChooseFBConfig")) return choose_configs;
    return mesa(name);
}

Bool __glx_Main(uint32_t version, const __GLXapiExports *exports, __GLXvendorInfo *vendor, __GLXapiImports *imports) {
    __PFNGLXMAINPROC mesa_main = dlsym(dlopen("libGLX_mesa.so.0", RTLD_LAZY), "__glx_Main");
    if (!mesa_main(version, exports, vendor, imports)) return False;
    puts("other GLX vendor");
    mesa = imports->getProcAddress;
    imports->getProcAddress = glx_function;
    imports->isPatchSupported = (void *)abort;
    imports->initiatePatch = (void *)abort;
    return True;
}

static long nothing(void) { return 0; }
static long yes(void) { return 1; }
static long no_error(void) { return EGL_SUCCESS; }

static void *no_display(void) {
    puts("other EGL vendor");
    return NULL;
}

static void *egl_function(const char *name) { return strcmp(name, "eglGetError") ? (void *)nothing : (void *)no_error; }

EGLBoolean __egl_Main(uint32_t version, const __EGLapiExports *exports, __EGLvendorInfo *vendor,
                      __EGLapiImports *imports) {
    (void)version, (void)exports, (void)vendor;
    imports->getPlatformDisplay = (void *)no_display;
    imports->getSupportsAPI = (void *)yes;
    imports->getProcAddress = egl_function;
    imports->getDispatchAddress = (void *)nothing;
    imports->setDispatchIndex = (void *)nothing;
    return EGL_TRUE;
}
