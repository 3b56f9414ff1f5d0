/* A double-buffered GLX window. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glx.h>

#include "check.h"

static Display *display;
static GLXFBConfig config;
static XVisualInfo *visual;

static inline void open_display(int double_buffered) {
    int wanted[] = {GLX_DOUBLEBUFFER, double_buffered, GLX_RED_SIZE, 8, GLX_DEPTH_SIZE, 1, None}, count;
    CHECK((display = XOpenDisplay(NULL)));
    GLXFBConfig *configs = glXChooseFBConfig(display, DefaultScreen(display), wanted, &count);
    CHECK(configs);
    config = configs[0];
    XFree(configs);
    visual = glXGetVisualFromFBConfig(display, config);
}

static inline Window new_window(void) {
    static int x;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes attributes = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, x++ * SIZE, 0, SIZE, SIZE, 0, visual->depth, InputOutput,
                                  visual->visual, CWColormap | CWBorderPixel, &attributes);
    XMapWindow(display, window);
    XSync(display, False);
    return window;
}

static inline GLXContext new_context(GLXContext share) {
    GLXContext context = glXCreateContext(display, visual, share, True);
    CHECK(context);
    return context;
}

/* Opens a window and makes a legacy context current in it. */
static inline Window start(int double_buffered) {
    open_display(double_buffered);
    Window window = new_window();
    CHECK(glXMakeCurrent(display, window, new_context(NULL)));
    return window;
}

/* What the X server shows, from the top left. */
static inline long on_screen(Drawable window, int x, int y) {
    XImage *image = XGetImage(display, window, x, y, 1, 1, AllPlanes, ZPixmap);
    long rgb = XGetPixel(image, 0, 0) & 0xFFFFFF;
    XDestroyImage(image);
    return rgb;
}
