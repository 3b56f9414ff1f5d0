/* What the workloads share. They are plain OpenGL 2.1, written the way old programs are. */
#define GL_GLEXT_PROTOTYPES
#include <GL/glut.h>
#include <math.h>
#include <string.h>

enum { SIZE = 512 };

/* Multiplies the work in a frame. */
extern int scale;
/* Moves from frame to frame. */
extern float phase;

void lights(int count);
void material(int i);
void cube(void);
/* Draws count objects on a square grid, each under a matrix of its own. */
void each(int count, void (*draw)(int));

/* Each file of workloads defines these two. The table ends with an empty entry. */
extern const struct workload { const char *name; void (*draw)(void); } workloads[];
void load(void);
