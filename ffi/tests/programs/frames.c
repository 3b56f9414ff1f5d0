/* Shows frames whose lower half is red in the amount of the frame's number, under a blue upper half. */
#include <signal.h>
#include <unistd.h>

#include "glx_window.h"

static void show(int double_buffered) {
    Window window = start(double_buffered);
    CHECK(!chdir("/"));
    glPixelStorei(GL_PACK_ROW_LENGTH, 999);
    for (long frame = 1; frame <= 5; frame++) {
        fill(frame << 16);
        set_colour(BLUE);
        glRectf(-1, 0, 1, 1);
        glFlush();
        glFinish();
        if (double_buffered) glXSwapBuffers(display, window);
    }
}

static void swapped(void) { show(True); }
static void flushed(void) { show(False); }

static void interrupted(void) {
    signal(SIGINT, SIG_DFL);
    show(True);
    raise(SIGINT);
    sleep(30);
}

int main(int argc, char **argv) {
    CASE(swapped);
    CASE(flushed);
    CASE(interrupted);
    return 2;
}
