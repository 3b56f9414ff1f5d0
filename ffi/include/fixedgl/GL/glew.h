/* Stands before the real GLEW on the include path, so that a program's glewInit leads to fixedgl. */
#pragma GCC system_header

#include_next <GL/glew.h>

#define FGL_IS_LINKED
#include "../../fixedgl_glew.h"
