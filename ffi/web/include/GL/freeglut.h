/* freeglut's additions to GLUT, for a program that `fixedgl web` builds. */
#ifndef FIXEDGL_FREEGLUT_H
#define FIXEDGL_FREEGLUT_H

#include <GL/glut.h>

/* Keys */
#define GLUT_ACTIVE_SUPER 8
#define GLUT_KEY_NUM_LOCK 109
#define GLUT_KEY_BEGIN 110
#define GLUT_KEY_DELETE 111
#define GLUT_KEY_SHIFT_L 112
#define GLUT_KEY_SHIFT_R 113
#define GLUT_KEY_CTRL_L 114
#define GLUT_KEY_CTRL_R 115
#define GLUT_KEY_ALT_L 116
#define GLUT_KEY_ALT_R 117
#define GLUT_KEY_SUPER_L 118
#define GLUT_KEY_SUPER_R 119

/* Display modes */
#define GLUT_CAPTIONLESS 1024
#define GLUT_BORDERLESS 2048
#define GLUT_AUX 4096
#define GLUT_AUX1 4096
#define GLUT_SRGB 4096
#define GLUT_AUX2 8192
#define GLUT_AUX3 16384
#define GLUT_AUX4 32768

/* Contexts */
#define GLUT_CREATE_NEW_CONTEXT 0
#define GLUT_USE_CURRENT_CONTEXT 1
#define GLUT_FORCE_INDIRECT_CONTEXT 0
#define GLUT_ALLOW_DIRECT_CONTEXT 1
#define GLUT_TRY_DIRECT_CONTEXT 2
#define GLUT_FORCE_DIRECT_CONTEXT 3
#define GLUT_DEBUG 1
#define GLUT_FORWARD_COMPATIBLE 2
#define GLUT_CORE_PROFILE 1
#define GLUT_COMPATIBILITY_PROFILE 2

/* What closing a window does */
#define GLUT_ACTION_EXIT 0
#define GLUT_ACTION_GLUTMAINLOOP_RETURNS 1
#define GLUT_ACTION_CONTINUE_EXECUTION 2

/* For glutGet and glutSetOption */
#define GLUT_INIT_STATE 124
#define GLUT_WINDOW_SRGB 125
#define GLUT_ACTION_ON_WINDOW_CLOSE 505
#define GLUT_WINDOW_BORDER_WIDTH 506
#define GLUT_WINDOW_BORDER_HEIGHT 507
#define GLUT_WINDOW_HEADER_HEIGHT 507
#define GLUT_VERSION 508
#define GLUT_RENDERING_CONTEXT 509
#define GLUT_DIRECT_RENDERING 510
#define GLUT_FULL_SCREEN 511
#define GLUT_INIT_MAJOR_VERSION 512
#define GLUT_INIT_MINOR_VERSION 513
#define GLUT_INIT_FLAGS 514
#define GLUT_INIT_PROFILE 515
#define GLUT_SKIP_STALE_MOTION_EVENTS 516
#define GLUT_GEOMETRY_VISUALIZE_NORMALS 517
#define GLUT_STROKE_FONT_DRAW_JOIN_DOTS 518
#define GLUT_ALLOW_NEGATIVE_WINDOW_POSITION 519

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*GLUTproc)(void);

void glutMainLoopEvent(void);

/* With C++ exceptions, a call that might throw goes through JavaScript. */
#pragma clang attribute push(__attribute__((nothrow)), apply_to = hasType(functionType))

void glutInitContextVersion(int major, int minor);
void glutInitContextFlags(int flags);
void glutInitContextProfile(int profile);
void glutSetOption(GLenum option, int value);
GLUTproc glutGetProcAddress(const char *name);
void glutLeaveMainLoop(void);
void glutExit(void);

void glutFullScreenToggle(void);
void glutLeaveFullScreen(void);
void *glutGetWindowData(void);
void glutSetWindowData(void *data);
void *glutGetMenuData(void);
void glutSetMenuData(void *data);
void glutSetMenuFont(int menu, void *font);

void glutMouseWheelFunc(void (*function)(int wheel, int direction, int x, int y));
void glutPositionFunc(void (*function)(int x, int y));
void glutCloseFunc(void (*function)(void));
void glutWMCloseFunc(void (*function)(void));
void glutMenuDestroyFunc(void (*function)(void));
void glutInitContextFunc(void (*function)(void));

int glutCreateMenuUcall(void (*function)(int value, void *data), void *data);
void glutTimerFuncUcall(unsigned milliseconds, void (*function)(int value, void *data), int value, void *data);
void glutIdleFuncUcall(void (*function)(void *data), void *data);
void glutDisplayFuncUcall(void (*function)(void *data), void *data);
void glutReshapeFuncUcall(void (*function)(int width, int height, void *data), void *data);
void glutVisibilityFuncUcall(void (*function)(int state, void *data), void *data);
void glutWindowStatusFuncUcall(void (*function)(int state, void *data), void *data);
void glutKeyboardFuncUcall(void (*function)(unsigned char key, int x, int y, void *data), void *data);
void glutKeyboardUpFuncUcall(void (*function)(unsigned char key, int x, int y, void *data), void *data);
void glutSpecialFuncUcall(void (*function)(int key, int x, int y, void *data), void *data);
void glutSpecialUpFuncUcall(void (*function)(int key, int x, int y, void *data), void *data);
void glutMouseFuncUcall(void (*function)(int button, int state, int x, int y, void *data), void *data);
void glutMotionFuncUcall(void (*function)(int x, int y, void *data), void *data);
void glutPassiveMotionFuncUcall(void (*function)(int x, int y, void *data), void *data);
void glutEntryFuncUcall(void (*function)(int state, void *data), void *data);
void glutMenuStatusFuncUcall(void (*function)(int state, int x, int y, void *data), void *data);
void glutMouseWheelFuncUcall(void (*function)(int wheel, int direction, int x, int y, void *data), void *data);
void glutPositionFuncUcall(void (*function)(int x, int y, void *data), void *data);
void glutCloseFuncUcall(void (*function)(void *data), void *data);
void glutWMCloseFuncUcall(void (*function)(void *data), void *data);
void glutMenuDestroyFuncUcall(void (*function)(void *data), void *data);
void glutInitContextFuncUcall(void (*function)(void *data), void *data);

void glutBitmapString(void *font, const unsigned char *text);
int glutBitmapHeight(void *font);
void glutStrokeString(void *font, const unsigned char *text);
GLfloat glutStrokeHeight(void *font);

void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);
void glutSolidSierpinskiSponge(int levels, double offset[3], double scale);
void glutWireSierpinskiSponge(int levels, double offset[3], double scale);
void glutSolidTeacup(double size);
void glutWireTeacup(double size);
void glutSolidTeaspoon(double size);
void glutWireTeaspoon(double size);
void glutSetVertexAttribCoord3(GLint index);
void glutSetVertexAttribNormal(GLint index);
void glutSetVertexAttribTexCoord2(GLint index);

#pragma clang attribute pop

#ifdef __cplusplus
}
#endif

#endif
