/* For a preloaded shim: calls its swapped() after each buffer swap of the program. */
#include <dlfcn.h>

static void swapped(void);

void glXSwapBuffers(void *display, unsigned long drawable) {
    ((void (*)(void *, unsigned long))dlsym(RTLD_NEXT, "glXSwapBuffers"))(display, drawable);
    swapped();
}

unsigned eglSwapBuffers(void *display, void *surface) {
    unsigned ok = ((unsigned (*)(void *, void *))dlsym(RTLD_NEXT, "eglSwapBuffers"))(display, surface);
    swapped();
    return ok;
}
