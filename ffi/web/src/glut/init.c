/* Setting up, and what a program can ask. */
#include <fixedgl.h>
#include <stdio.h>
#include <string.h>

#include "state.h"

#define AT_FIRST \
    {.repeats_keys = true, .x = -1, .y = -1, .width = 300, .height = 300, .samples = 4, .major = 1, \
     .mode = GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH, .modifiers = -1}

struct glut glut = AT_FIRST;

void glut_require_init(const char *function) {
    if (glut.is_initialized) return;
    page_warn("%s was called before glutInit", function);
    exit(1);
}

/* The number of words, from this one on, that are an option of GLUT's. */
static int take_option(char **words, int count) {
    static const char *const flags[] = {"-direct", "-indirect", "-iconic", "-gldebug", "-sync"};
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
        if (!strcmp(words[0], flags[i])) return 1;
    if (count < 2) return 0;
    if (!strcmp(words[0], "-geometry")) return sscanf(words[1], "%dx%d", &glut.width, &glut.height), 2;
    return strcmp(words[0], "-display") ? 0 : 2;
}

void glutInit(int *argc, char **argv) {
    glut.is_initialized = true;
    glut.start = page_now();
    if (!argc || !argv || *argc < 2) return;
    int kept = 1;
    for (int i = 1; i < *argc;) {
        int taken = take_option(argv + i, *argc - i);
        if (!taken) argv[kept++] = argv[i++];
        i += taken;
    }
    if (kept < *argc) argv[kept] = NULL;
    *argc = kept;
}

void glutExit(void) {
    EACH_WINDOW(window) glut_destroy(window);
    glut_forget_timers();
    glut = (struct glut)AT_FIRST;
}

void glutInitWindowPosition(int x, int y) { glut.x = x, glut.y = y; }
void glutInitWindowSize(int width, int height) { glut.width = width, glut.height = height; }
void glutInitDisplayMode(unsigned mode) { glut.mode = mode; }
void glutInitContextVersion(int major, int minor) { glut.major = major, glut.minor = minor; }
void glutInitContextFlags(int flags) { glut.flags = flags; }
void glutInitContextProfile(int profile) { glut.profile = profile; }

void glutInitDisplayString(const char *text) {
    static const struct {
        const char *word;
        unsigned mode;
    } words[] = {{"acc", GLUT_ACCUM},  {"acca", GLUT_ACCUM},      {"alpha", GLUT_ALPHA},
                 {"rgba", GLUT_ALPHA}, {"depth", GLUT_DEPTH},     {"double", GLUT_DOUBLE},
                 {"index", GLUT_INDEX}, {"stencil", GLUT_STENCIL}, {"samples", GLUT_MULTISAMPLE}};
    glut.mode = 0;
    char word[16];
    for (; sscanf(text += strspn(text, " \t"), "%15[a-z]", word) == 1; text += strcspn(text, " \t"))
        for (size_t i = 0; i < sizeof words / sizeof *words; i++)
            if (!strcmp(word, words[i].word)) glut.mode |= words[i].mode;
}

void glutSetOption(GLenum option, int value) {
    switch (option) {
    case GLUT_INIT_WINDOW_X: glut.x = value; break;
    case GLUT_INIT_WINDOW_Y: glut.y = value; break;
    case GLUT_INIT_WINDOW_WIDTH: glut.width = value; break;
    case GLUT_INIT_WINDOW_HEIGHT: glut.height = value; break;
    case GLUT_INIT_DISPLAY_MODE: glut.mode = value; break;
    case GLUT_MULTISAMPLE: glut.samples = value; break;
    case GLUT_ACTION_ON_WINDOW_CLOSE: glut.action_on_close = value; break;
    case GLUT_WINDOW_CURSOR: glutSetCursor(value); break;
    /* These mean nothing to a page. */
    case GLUT_DIRECT_RENDERING:
    case GLUT_SKIP_STALE_MOTION_EVENTS:
    case GLUT_ALLOW_NEGATIVE_WINDOW_POSITION: break;
    default:
        if (value) page_warn("glutSetOption: a page does not have the option 0x%X", option);
    }
}

static int integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static int count_children(int parent) {
    int count = 0;
    EACH_WINDOW(window) count += window->parent == parent;
    return count;
}

static int window_value(const struct window *window, GLenum name) {
    switch (name) {
    case GLUT_WINDOW_X: return window->x;
    case GLUT_WINDOW_Y: return window->y;
    case GLUT_WINDOW_WIDTH: return page_width(window->id);
    case GLUT_WINDOW_HEIGHT: return page_height(window->id);
    case GLUT_WINDOW_BUFFER_SIZE: return 3 * integer(GL_RED_BITS) + integer(GL_ALPHA_BITS);
    case GLUT_WINDOW_STENCIL_SIZE: return integer(GL_STENCIL_BITS);
    case GLUT_WINDOW_DEPTH_SIZE: return integer(GL_DEPTH_BITS);
    case GLUT_WINDOW_RED_SIZE ... GLUT_WINDOW_ALPHA_SIZE: return integer(GL_RED_BITS + name - GLUT_WINDOW_RED_SIZE);
    case GLUT_WINDOW_ACCUM_RED_SIZE ... GLUT_WINDOW_ACCUM_ALPHA_SIZE: return integer(GL_ACCUM_RED_BITS);
    case GLUT_WINDOW_DOUBLEBUFFER: return window->buffers.is_double;
    case GLUT_WINDOW_RGBA: return 1;
    case GLUT_WINDOW_PARENT: return window->parent;
    case GLUT_WINDOW_NUM_CHILDREN: return count_children(window->id);
    case GLUT_WINDOW_NUM_SAMPLES: return integer(GL_SAMPLES);
    case GLUT_WINDOW_CURSOR: return window->cursor;
    case GLUT_FULL_SCREEN: return window->is_full_screen;
    default: return 0;
    }
}

/* CSS has 96 pixels to an inch. */
static int millimetres(int pixels) { return pixels * 25.4 / 96; }

int glutGet(GLenum name) {
    switch (name) {
    case GLUT_WINDOW_X ... GLUT_WINDOW_FORMAT_ID:
    case GLUT_WINDOW_SRGB:
    case GLUT_WINDOW_BORDER_WIDTH:
    case GLUT_WINDOW_BORDER_HEIGHT:
    case GLUT_FULL_SCREEN: return glut.window ? window_value(glut.window, name) : 0;
    case GLUT_ELAPSED_TIME: return page_now() - glut.start;
    case GLUT_INIT_STATE: return glut.is_initialized;
    case GLUT_VERSION: return 30400;
    case GLUT_SCREEN_WIDTH: return page_screen_width();
    case GLUT_SCREEN_HEIGHT: return page_screen_height();
    case GLUT_SCREEN_WIDTH_MM: return millimetres(page_screen_width());
    case GLUT_SCREEN_HEIGHT_MM: return millimetres(page_screen_height());
    case GLUT_MENU_NUM_ITEMS: return glut_count_menu_items();
    case GLUT_DISPLAY_MODE_POSSIBLE: return !(glut.mode & (GLUT_INDEX | GLUT_STEREO | GLUT_LUMINANCE));
    case GLUT_INIT_WINDOW_X: return glut.x;
    case GLUT_INIT_WINDOW_Y: return glut.y;
    case GLUT_INIT_WINDOW_WIDTH: return glut.width;
    case GLUT_INIT_WINDOW_HEIGHT: return glut.height;
    case GLUT_INIT_DISPLAY_MODE: return glut.mode;
    case GLUT_INIT_MAJOR_VERSION: return glut.major;
    case GLUT_INIT_MINOR_VERSION: return glut.minor;
    case GLUT_INIT_FLAGS: return glut.flags;
    case GLUT_INIT_PROFILE: return glut.profile;
    case GLUT_MULTISAMPLE: return glut.samples;
    case GLUT_ACTION_ON_WINDOW_CLOSE: return glut.action_on_close;
    case GLUT_RENDERING_CONTEXT: return GLUT_CREATE_NEW_CONTEXT;
    case GLUT_DIRECT_RENDERING: return GLUT_TRY_DIRECT_CONTEXT;
    default: return page_warn("glutGet: 0x%X is not a name that it takes", name), -1;
    }
}

int glutDeviceGet(GLenum name) {
    switch (name) {
    case GLUT_HAS_KEYBOARD:
    case GLUT_HAS_MOUSE: return 1;
    case GLUT_NUM_MOUSE_BUTTONS: return BUTTONS;
    case GLUT_DEVICE_IGNORE_KEY_REPEAT: return glut.window && glut.window->ignores_repeats;
    case GLUT_DEVICE_KEY_REPEAT: return glut.repeats_keys;
    default: return 0;
    }
}

/* There are no overlays, so a program that asks first goes on without. */
int glutLayerGet(GLenum name) { return name == GLUT_TRANSPARENT_INDEX || name == GLUT_OVERLAY_DAMAGED ? -1 : 0; }

int glutExtensionSupported(const char *name) { return name && page_has_extension(name); }

GLUTproc glutGetProcAddress(const char *name) { return fglGetProcAddress(name); }

void glutReportErrors(void) {
    for (GLenum error; (error = glGetError());) page_warn("GL error: %s", gluErrorString(error));
}
