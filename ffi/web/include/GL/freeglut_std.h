/* Some programs include this part of freeglut by its own name. */
#include <GL/glut.h>
