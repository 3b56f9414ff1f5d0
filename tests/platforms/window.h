/* Windows and WGL contexts, as a program with no toolkit makes them. Include it after scene.h. */
#include <GL/wglext.h>

#define FIND_WGL(name, type) ((type)(void (*)(void))wglGetProcAddress(name))

static inline HDC new_window(DWORD flags) {
    static int count;
    PIXELFORMATDESCRIPTOR wanted = {.nSize = sizeof wanted, .nVersion = 1, .cColorBits = 24, .cDepthBits = 24};
    wanted.dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | flags;
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = DefWindowProcA, .lpszClassName = "test"});
    HDC device = GetDC(CreateWindowA("test", "", WS_POPUP | WS_VISIBLE, WIDTH * count++, 0, WIDTH, HEIGHT, 0, 0, 0, 0));
    CHECK(SetPixelFormat(device, ChoosePixelFormat(device, &wanted), &wanted));
    return device;
}

static inline HGLRC use_legacy_context(HDC device) {
    HGLRC context = wglCreateContext(device);
    CHECK(context && wglMakeCurrent(device, context));
    return context;
}

/* Needs a current context. */
static inline HGLRC new_context(HDC device, HGLRC share, int major, int minor, int profile) {
    const int attributes[] = {WGL_CONTEXT_MAJOR_VERSION_ARB, major,   WGL_CONTEXT_MINOR_VERSION_ARB, minor,
                              WGL_CONTEXT_PROFILE_MASK_ARB,  profile, 0};
    return FIND_WGL("wglCreateContextAttribsARB", PFNWGLCREATECONTEXTATTRIBSARBPROC)(device, share, attributes);
}
