/* GLEW for a program that `fixedgl web` builds. Every function is linked directly, so there is nothing to load. */
#ifndef FIXEDGL_GLEW_H
#define FIXEDGL_GLEW_H
#define __glew_h__

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include <GL/gl.h>
#include <GL/glext.h>
#ifndef GLEW_NO_GLU
#include <GL/glu.h>
#endif

/* GLEW_VERSION_2_1, GLEW_ARB_multitexture and so on, which ask the current context. */
#include <GL/glew_names.h>

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_ERROR_GL_VERSION_10_ONLY 2
#define GLEW_ERROR_GLX_VERSION_11_ONLY 3
#define GLEW_ERROR_NO_GLX_DISPLAY 4

/* For glewGetString */
#define GLEW_VERSION 1
#define GLEW_VERSION_MAJOR 2
#define GLEW_VERSION_MINOR 3
#define GLEW_VERSION_MICRO 4

#ifdef __cplusplus
extern "C" {
#endif

extern GLboolean glewExperimental;

GLenum glewInit(void);
GLboolean glewIsSupported(const char *names);
GLboolean glewGetExtension(const char *name);
const GLubyte *glewGetErrorString(GLenum error);
const GLubyte *glewGetString(GLenum name);
#define glewIsExtensionSupported(name) glewIsSupported(name)

#ifdef __cplusplus
}
#endif

#endif
