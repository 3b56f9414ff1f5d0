/* A Windows program that knows nothing of fixedgl, for the drop-in opengl32.dll to serve. */
#include <windows.h>

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <GL/glu.h>

#define find wglGetProcAddress
#include "scene.h"
#include "window.h"

static void scene(void) {
    HDC device = new_window(PFD_DOUBLEBUFFER);
    use_legacy_context(device);
    draw_scene();
    SwapBuffers(GetDC(WindowFromDC(device)));
}

static void mistake(void) {
    use_legacy_context(new_window(PFD_DOUBLEBUFFER));
    glEnable(GL_SMOOTH);
    CHECK(glGetError() == GL_INVALID_ENUM);
}

/* Draws that are held back must reach the screen with no call that reads them. */
static void frames_are_shown(void) {
    for (int is_double = 0; is_double < 2; is_double++) {
        HDC device = new_window(is_double ? PFD_DOUBLEBUFFER : 0);
        use_legacy_context(device);
        fill(RED);
        is_double ? (void)SwapBuffers(device) : glFinish();
        for (int wait = 0; wait < 100 && GetPixel(device, 9, 9) != RGB(255, 0, 0); wait++) Sleep(50);
        CHECK(GetPixel(device, 9, 9) == RGB(255, 0, 0));
    }
}

static void attribute_contexts(void) {
    HDC device = new_window(PFD_DOUBLEBUFFER);
    CHECK(!wglGetProcAddress("glCreateShader"));
    HGLRC first = use_legacy_context(device);
    PFNGLCREATEPROGRAMPROC create_program = FIND(glCreateProgram);
    CHECK(!wglGetProcAddress("glNoSuchThing") && !new_context(device, NULL, 9, 0, WGL_CONTEXT_CORE_PROFILE_BIT_ARB));
    CHECK(wglGetCurrentContext() == first && wglGetCurrentDC() == device);
    CHECK(wglMakeCurrent(device, new_context(device, NULL, 3, 3, WGL_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)));
    CHECK(is_emulated() && wglDeleteContext(first));
    check_lighting();
    HGLRC core = new_context(device, NULL, 3, 3, WGL_CONTEXT_CORE_PROFILE_BIT_ARB);
    CHECK(wglMakeCurrent(device, core) && !is_emulated() && create_program());
    CHECK(wglDeleteContext(core) && !wglGetCurrentContext() && !glGetString(GL_VERSION));
    CHECK(wglDeleteContext(use_legacy_context(device)) && !glGetString(GL_VERSION));
}

static DWORD WINAPI draw_list(void *context) {
    CHECK(wglMakeCurrent(new_window(PFD_DOUBLEBUFFER), context));
    glCallList(1);
    CHECK(centre() == GREEN && glIsTexture(5) && wglMakeCurrent(NULL, NULL));
    return 0;
}

static void shared_lists(void) {
    HDC device = new_window(PFD_DOUBLEBUFFER);
    HGLRC stranger = use_legacy_context(device), owner = use_legacy_context(device);
    HGLRC users[] = {wglCreateContext(device), wglCreateContext(device), new_context(device, owner, 2, 1, 1)};
    glNewList(1, GL_COMPILE), fill(GREEN), glEndList();
    glBindTexture(GL_TEXTURE_2D, 5);
    glCallList(1);
    glFinish();
    CHECK(wglShareLists(owner, users[0]) && wglShareLists(users[1], owner) && !wglShareLists(owner, stranger));
    for (int i = 0; i < 3; i++) WaitForSingleObject(CreateThread(NULL, 0, draw_list, users[i], 0, NULL), INFINITE);
    glEnable(GL_FOG);
    CHECK(wglCopyContext(owner, stranger, GL_ENABLE_BIT) && wglMakeCurrent(device, stranger));
    CHECK(!glIsList(1) && glIsEnabled(GL_FOG));
}

static void pbuffer(void) {
    HDC device = new_window(PFD_DOUBLEBUFFER);
    HGLRC context = use_legacy_context(device);
    HPBUFFERARB buffer = FIND_WGL("wglCreatePbufferARB", PFNWGLCREATEPBUFFERARBPROC)(device, GetPixelFormat(device), 48, 40, (int[]){0});
    device = FIND_WGL("wglGetPbufferDCARB", PFNWGLGETPBUFFERDCARBPROC)(buffer);
    CHECK(FIND_WGL("wglMakeContextCurrentARB", PFNWGLMAKECONTEXTCURRENTARBPROC)(device, device, context));
    glViewport(0, 0, 48, 40);
    fill(BLUE), glAccum(GL_LOAD, 1), fill(RED), glAccum(GL_RETURN, 1);
    CHECK(pixel(47, 39) == BLUE);
}

/* Text from the lists must be, pixel for pixel, what GDI draws at the widths that it reports. */
static void fonts(void) {
    HDC device = new_window(PFD_DOUBLEBUFFER), paper = CreateCompatibleDC(device);
    const GLubyte text[] = "fj W\xE9!";
    HGDIOBJ slanted = CreateFontA(24, 0, 0, 0, FW_BOLD, TRUE, 0, 0, 0, 0, 0, NONANTIALIASED_QUALITY, 0, "Tahoma");
    use_legacy_context(device);
    SelectObject(paper, CreateBitmap(WIDTH, HEIGHT, 1, 1, NULL));
    SetTextAlign(paper, TA_BASELINE);
    SetBkMode(paper, TRANSPARENT);
    for (int is_wide = 0; is_wide < 2; is_wide++) {
        int inked = 0;
        HGDIOBJ font = is_wide ? slanted : GetStockObject(SYSTEM_FONT);
        SelectObject(device, font), SelectObject(paper, font);
        CHECK((is_wide ? wglUseFontBitmapsW : wglUseFontBitmapsA)(device, 32, 224, 1032));
        glClear(GL_COLOR_BUFFER_BIT);
        FIND(glWindowPos2i)(10, 20);
        glListBase(1000);
        glCallLists(6, GL_UNSIGNED_BYTE, text);
        PatBlt(paper, 0, 0, WIDTH, HEIGHT, WHITENESS);
        for (int i = 0, x = 10, width; i < 6; i++, x += width) {
            TextOutA(paper, x, HEIGHT - 20, (const char *)text + i, 1);
            GetCharWidth32A(paper, text[i], text[i], &width);
        }
        static GLubyte drawn[HEIGHT][WIDTH];
        glReadPixels(0, 0, WIDTH, HEIGHT, GL_RED, GL_UNSIGNED_BYTE, drawn);
        for (int y = 0; y < HEIGHT; y++)
            for (int x = 0; x < WIDTH; inked += !!drawn[y][x++]) CHECK(!drawn[y][x] != !GetPixel(paper, x, HEIGHT - 1 - y));
        CHECK(inked > 50);
    }
    CHECK(!wglUseFontBitmapsA(NULL, 0, 1, 1) && !wglUseFontOutlinesA(device, 0, 1, 1, 0, 0, WGL_FONT_LINES, NULL));
}

int main(int argc, char **argv) {
    CASE(scene);
    CASE(mistake);
    CASE(frames_are_shown);
    CASE(attribute_contexts);
    CASE(shared_lists);
    CASE(pbuffer);
    CASE(fonts);
    return 2;
}
