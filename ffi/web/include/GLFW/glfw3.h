/* Emscripten's header of GLFW, with what programs commonly take from 3.3 where that is 3.2. */
#ifndef FIXEDGL_GLFW3_H
#define FIXEDGL_GLFW3_H

#include_next <GLFW/glfw3.h>

#if GLFW_VERSION_MINOR < 3
#define GLFW_NO_ERROR 0
#define GLFW_HOVERED 0x0002000B
#define GLFW_SCALE_TO_MONITOR 0x0002200C
#define GLFW_COCOA_RETINA_FRAMEBUFFER 0x00023001

#ifdef __cplusplus
extern "C"
#endif
int glfwGetError(const char **description);
#endif

#endif
