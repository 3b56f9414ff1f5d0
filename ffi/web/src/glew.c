/* GLEW, with nothing to load: a program calls the library's functions directly. */
#include <GL/glew.h>
#include <stdio.h>
#include <string.h>

#include "page.h"

GLboolean glewExperimental;

GLenum glewInit(void) {
    return glGetString(GL_VERSION) ? GLEW_OK : GLEW_ERROR_NO_GL_VERSION;
}

GLboolean glewGetExtension(const char *name) {
    int major, minor;
    if (sscanf(name, "GL_VERSION_%d_%d", &major, &minor) == 2) return 10 * major + minor <= 21;
    return page_has_extension(name);
}

GLboolean glewIsSupported(const char *names) {
    char name[128];
    for (int length; sscanf(names, "%127s%n", name, &length) == 1; names += length)
        if (!glewGetExtension(name)) return GL_FALSE;
    return GL_TRUE;
}

const GLubyte *glewGetErrorString(GLenum error) {
    return (const GLubyte *)(error == GLEW_OK ? "No error" : "No OpenGL context is current");
}

const GLubyte *glewGetString(GLenum name) {
    static const char *const texts[] = {"2.2.0", "2", "2", "0"};
    return name >= GLEW_VERSION && name <= GLEW_VERSION_MICRO ? (const GLubyte *)texts[name - GLEW_VERSION] : NULL;
}
