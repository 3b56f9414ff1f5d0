/* Draws one frame, if it is given an argument, and waits for the end of its input. */
#include "glx_window.h"

int main(int argc, char **argv) {
    (void)argv;
    if (argc > 1) {
        Window window = start(True);
        glXSwapBuffers(display, window);
    }
    while (getchar() != EOF) continue;
}
