/* The window of the C and C++ demos: a core context with fixedgl on it, an orbiting camera, keys on
 * the screen and --screenshot FILE. */
#ifndef VIEWER_H
#define VIEWER_H

#ifdef __cplusplus
extern "C" {
#endif

/* A letter key that switches something on and off. */
typedef struct {
    char key;
    const char *label;
    int on;
} Switch;

typedef struct {
    const char *title;
    /* Where the camera starts: the height that it looks at, its distance, and degrees. */
    double height, distance, yaw, pitch;
    Switch *switches;
    int switch_count;
    /* Called once, with the context ready. */
    void (*start)(void);
    /* Called for each frame, with the window cleared and the camera's matrices loaded. */
    void (*draw)(double seconds);
} Viewer;

/* Runs until the window is closed, and gives the program's exit status. */
int viewer_run(Viewer *viewer, int argc, char **argv);

#ifdef __cplusplus
}
#endif

#endif
