/* fixedgl: legacy OpenGL 2.1 on a 3.3 core or an OpenGL ES 3.0 context. "Core context" below means
 * either.
 *
 * Make a core context current, call fglInit, and keep every gl* call. Link libfixedgl before, or in
 * place of, the system's OpenGL library.
 *
 * This header declares the gl* names too, and <GL/gl.h> may come before it, after it or not at all.
 * GLEW and glad come before it; or define FIXEDGL_NO_GL to get the fgl* names alone.
 *
 * Functions that return int give 1 for success. Otherwise they give 0, say why on stderr and change
 * nothing. */
#ifndef FIXEDGL_H
#define FIXEDGL_H

#ifndef FIXEDGL_NO_GL
#include "fixedgl_gl.h"
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Contexts ---- */

typedef void (*FGLproc)(void);
/* Finds a function of the driver: glfwGetProcAddress, SDL_GL_GetProcAddress, eglGetProcAddress ... */
typedef FGLproc (*FGLloader)(const char *name);
/* The legacy state that belongs to one of your core contexts. */
typedef struct FGLcontext FGLcontext;

/* Makes an FGLcontext for the core context that is current on this thread, and makes it current.
 * Call it once for each core context. */
int fglInit(FGLloader loader);

/* The same, for a core context that was made to share objects with the core context of `share`.
 * The two then share display lists as well. */
int fglInitShared(FGLloader loader, FGLcontext *share);

/* Each window system spells its loader's type differently; these accept all of them. */
#define fglInit(loader) (fglInit)((FGLloader)(FGLproc)(loader))
#define fglInitShared(loader, share) (fglInitShared)((FGLloader)(FGLproc)(loader), share)

/* This thread's context, or NULL. Without one, gl* calls do nothing. */
FGLcontext *fglGetCurrentContext(void);

/* Call this whenever you make another core context current on a thread; NULL stands for none. Like
 * its core context, a context may be current on one thread at a time. End an open frame first. */
int fglMakeCurrent(FGLcontext *context);

/* Frees a context, with or without its core context. Where it is current on another thread, it
 * lives until that thread releases it. */
void fglDestroyContext(FGLcontext *context);

/* fixedgl's function for a gl* name, or NULL. Give this to glad and other loaders. */
FGLproc fglGetProcAddress(const char *name);

/* For our glewInit: gives fglGetProcAddress, or NULL if the thread has no context. On Linux and Windows
 * it makes one if need be. On Linux, from then on the gl* calls of a thread without one go to the driver. */
FGLloader fglPrepareLoader(void);

/* ---- Back ends ---- */

/* Has fglInit insist on a kind of context from now on. */
int fglSetBackend(unsigned backend);

#define FGL_BACKEND_AUTO 0xF6131   /* either kind, unless FIXEDGL_BACKEND names one; the default */
#define FGL_BACKEND_CORE 0xF6132   /* OpenGL 3.3 core or later */
#define FGL_BACKEND_ES 0xF6133     /* OpenGL ES 3.0 or later */
#define FGL_BACKEND_WEBGL2 0xF6134 /* the same, held to what every WebGL 2 browser has */

/* For glGetString: the back end in use, which is "core", "es" or "webgl2". */
#define FGL_BACKEND 0xF6130

/* ---- Frames ---- */

/* Between these two calls draws are held back and merged, which is much faster. Meanwhile make no
 * call of the driver except through fixedgl, and swap buffers only after fglEndFrame. Outside a
 * frame each call issues its draws before it returns, and the driver's bindings stay as you left them. */
void fglBeginFrame(void);
void fglEndFrame(void);

/* ---- Finding mistakes ---- */

/* Has the current context explain on stderr, once each, its GL errors and the legal mistakes behind
 * most black or flat scenes. */
void fglExplain(int on);

/* ---- Shaders ---- */

/* Has the current context accept shaders that break GLSL's rules as NVIDIA's compiler allowed. */
void fglLenientGlsl(int on);

/* ---- Lighting extensions; all are off at first ---- */

/* Gives the contexts made from now on `count` lights, from 8 to 32, as GL_LIGHT0 + i. */
int fglSetMaxLights(int count);

/* For glEnable. */
#define FGL_PER_PIXEL_LIGHTING 0xF6100 /* light each fragment in place of each vertex */
#define FGL_PHONG_SPECULAR 0xF6101     /* the reflection vector in place of the half vector */
#define FGL_SOFT_SPOTS 0xF6102         /* spots fade from their inner cut-off to GL_SPOT_CUTOFF */

/* For glLight: the angle in degrees up to which a soft spot has its full strength. */
#define FGL_SPOT_INNER_CUTOFF 0xF6110

/* Values of GL_TEXTURE_ENV_MODE: the unit's texture takes part in lighting. */
#define FGL_DIFFUSE_MAP 0xF6120  /* as the ambient and diffuse reflectance */
#define FGL_SPECULAR_MAP 0xF6121 /* as the specular reflectance */
#define FGL_NORMAL_MAP 0xF6122   /* as normals in tangent space */

/* ---- Stand-ins for GLU and GLUT ----
 *
 * Each takes the arguments of its namesake, less the quadric, and a display list records it.
 * Arguments that describe no view or shape give GL_INVALID_VALUE and change nothing. */

/* These multiply the current matrix. */
void fglPerspective(double fov_y, double aspect, double z_near, double z_far);
void fglLookAt(double eye_x, double eye_y, double eye_z, double center_x, double center_y, double center_z,
               double up_x, double up_y, double up_z);
void fglOrtho2D(double left, double right, double bottom, double top);
void fglPickMatrix(double x, double y, double width, double height, const int viewport[4]);

/* Between object and window coordinates. They need no context. Where there is no such point they
 * give 0, silently. */
int fglProject(double x, double y, double z, const double modelview[16], const double projection[16],
               const int viewport[4], double *window_x, double *window_y, double *window_z);
int fglUnProject(double window_x, double window_y, double window_z, const double modelview[16],
                 const double projection[16], const int viewport[4], double *x, double *y, double *z);

/* Gives the bound texture this image and every smaller level. The image keeps its size where GLU
 * would scale it to a power of two. Errors are those of glTexImage2D. */
void fglBuild2DMipmaps(unsigned target, int internal_format, int width, int height, unsigned format,
                       unsigned type, const void *pixels);

/* Quads around the z axis, with outward normals and texture coordinates. For GLUT's wire shapes,
 * draw them with glPolygonMode(GL_FRONT_AND_BACK, GL_LINE). */
void fglSphere(double radius, int slices, int stacks);
void fglCylinder(double base_radius, double top_radius, double height, int slices, int stacks);
void fglDisk(double inner_radius, double outer_radius, int slices, int loops);
void fglCone(double radius, double height, int slices, int stacks);
void fglCube(double size);
void fglTorus(double tube_radius, double ring_radius, int sides, int rings);

/* ---- The courses' materials ---- */

/* Sets the whole material of GL_FRONT, GL_BACK or GL_FRONT_AND_BACK. */
void fglMaterialPreset(unsigned face, unsigned preset);

#define FGL_MATERIAL_BLACK_PLASTIC 0xF6200
#define FGL_MATERIAL_BRASS 0xF6201
#define FGL_MATERIAL_BRONZE 0xF6202
#define FGL_MATERIAL_CHROME 0xF6203
#define FGL_MATERIAL_COPPER 0xF6204
#define FGL_MATERIAL_GOLD 0xF6205
#define FGL_MATERIAL_PEWTER 0xF6206
#define FGL_MATERIAL_SILVER 0xF6207
#define FGL_MATERIAL_POLISHED_SILVER 0xF6208

#ifdef __cplusplus
}
#endif

#ifdef GLEW_OK
#include "fixedgl_glew.h"
#endif

#endif
