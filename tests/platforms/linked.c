/* A Windows program that links fixedgl.dll and fixedglu.dll, and has the system's WGL. */
#include <fixedgl.h>
#include <GL/glu.h>

#define find fglGetProcAddress
#include "scene.h"
#include "window.h"

static void start(void) {
    HDC device = new_window(PFD_DOUBLEBUFFER);
    use_legacy_context(device);
    CHECK(wglMakeCurrent(device, new_context(device, NULL, 3, 3, WGL_CONTEXT_CORE_PROFILE_BIT_ARB)));
}

static void scene(void) {
    start();
    CHECK(fglInit(wglGetProcAddress));
    draw_scene();
    save_pixels("pixels");
}

/* Some drivers say that they lack a function with 1, 2, 3 or -1. */
static PROC WINAPI odd_loader(const char *name) {
    static const INT_PTR odd[] = {1, 2, 3, -1};
    static int turn;
    PROC found = wglGetProcAddress(name);
    return found ? found : (PROC)odd[turn++ % 4];
}

static void odd_failure_values(void) {
    CHECK(!fglInit(odd_loader));
    start();
    CHECK(fglInit(odd_loader));
    check_lighting();
}

/* What our header makes of glewInit. */
static void prepared_loader(void) {
    start();
    CHECK(fglPrepareLoader());
    check_lighting();
}

int main(int argc, char **argv) {
    CASE(scene);
    CASE(odd_failure_values);
    CASE(prepared_loader);
    return 2;
}
