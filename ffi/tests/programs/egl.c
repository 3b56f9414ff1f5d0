/* The life of EGL contexts under the launcher. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include "egl_pbuffer.h"

static void legacy_and_compatibility_requests_are_emulated(void) {
    use(legacy_context(NULL));
    CHECK(eglGetError() == EGL_SUCCESS && is_emulated());
    check_lighting();
    use(context_3_3(NULL, EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT));
    check_lighting();
}

static void core_and_es_pass_through(void) {
    const EGLint version_2[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    use(eglCreateContext(display, config, NULL, version_2));
    CHECK(!strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES", 9) && !is_emulated());
    use(core_context(NULL));
    glMatrixMode(GL_PROJECTION);
    CHECK(glGetError() == GL_INVALID_OPERATION && !is_emulated());
}

static void an_invalid_request_gets_its_error(void) {
    const EGLint unknown[] = {0x1234, EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    CHECK(!eglCreateContext(display, config, NULL, unknown) && eglGetError() == EGL_BAD_ATTRIBUTE);
    CHECK(!legacy_context(&config) && eglGetError() == EGL_BAD_CONTEXT);
}

static void a_share_group_has_common_lists(void) {
    use(legacy_context(NULL));
    glNewList(1, GL_COMPILE);
    fill(GREEN);
    glEndList();
    use(legacy_context(eglGetCurrentContext()));
    glCallList(1);
    CHECK(centre() == GREEN);
}

static void a_failed_switch_keeps_the_context(void) {
    use(legacy_context(NULL));
    CHECK(!eglMakeCurrent(display, &config, &config, legacy_context(NULL)));
    check_lighting();
}

static void a_released_thread_loses_no_draw(void) {
    EGLContext context = legacy_context(NULL);
    use(context);
    EGLSurface surface = eglGetCurrentSurface(EGL_DRAW);
    fill(BLUE);
    eglReleaseThread();
    fill(RED);
    CHECK(eglMakeCurrent(display, surface, surface, legacy_context(NULL)) && centre() == BLUE);
}

static void a_context_outlives_termination_while_it_is_current(void) {
    use(legacy_context(NULL));
    fill(RED);
    CHECK(eglDestroyContext(display, eglGetCurrentContext()));
    check_lighting();
    fill(GREEN);
    CHECK(eglTerminate(display) && eglMakeCurrent(display, NULL, NULL, NULL));
    open_display(0);
    use(legacy_context(NULL));
    check_lighting();
}

/* Prints the back end, and what becomes of a request for a newer version than 2.1. */
static void backend(void) {
    use(legacy_context(NULL));
    check_lighting();
    EGLContext newer = context_3_3(NULL, EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT);
    CHECK(eglGetError() == (newer ? EGL_SUCCESS : EGL_BAD_MATCH));
    printf("%s, %s 3.3\n", backend_name(), newer ? "grants" : "refuses");
}

static void es_looks_like_opengl_2_1(void) {
    const EGLint version_2[] = {EGL_CONTEXT_CLIENT_VERSION, 2, EGL_NONE};
    EGLint apis, type;
    CHECK(strstr(eglQueryString(display, EGL_CLIENT_APIS), "OpenGL "));
    CHECK(eglGetConfigAttrib(display, config, EGL_RENDERABLE_TYPE, &apis) && apis & EGL_OPENGL_BIT);
    CHECK(eglQueryContext(display, legacy_context(NULL), EGL_CONTEXT_CLIENT_TYPE, &type) && type == EGL_OPENGL_API);
    CHECK(eglQueryAPI() == EGL_OPENGL_API && !core_context(NULL) && eglGetError() == EGL_BAD_MATCH);
    eglBindAPI(EGL_OPENGL_ES_API);
    use(eglCreateContext(display, config, NULL, version_2));
    CHECK(!is_emulated());
}

/* Prints what the options of the launcher have made of a new context. */
static void options(void) {
    GLint lights;
    use(legacy_context(NULL));
    glGetIntegerv(GL_MAX_LIGHTS, &lights);
    printf("%d %d %d %d\n", lights, glIsEnabled(0xF6100), glIsEnabled(0xF6101), glIsEnabled(0xF6102));
}

/* Draws with fixed function, and prints whether a shader may use GLSL 1.30 without saying so. */
static void unannounced_glsl(void) {
    const char *source = "out vec4 color; void main() { color = vec4(5 % 2); }";
    GLint is_compiled;
    use(legacy_context(NULL));
    check_lighting();
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &is_compiled);
    printf("%d\n", is_compiled);
}

int main(int argc, char **argv) {
    open_display(0);
    CASE(legacy_and_compatibility_requests_are_emulated);
    CASE(core_and_es_pass_through);
    CASE(an_invalid_request_gets_its_error);
    CASE(a_share_group_has_common_lists);
    CASE(a_failed_switch_keeps_the_context);
    CASE(a_released_thread_loses_no_draw);
    CASE(a_context_outlives_termination_while_it_is_current);
    CASE(backend);
    CASE(es_looks_like_opengl_2_1);
    CASE(options);
    CASE(unannounced_glsl);
    return 2;
}
