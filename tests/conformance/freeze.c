/* Preloaded into a program to make its frames repeatable: its clock moves only with each buffer
 * swap, and after FREEZE_FRAME swaps it creates the file FREEZE_MARK and waits to be ended. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "swaps.h"

static long frame;

/* Drivers and system libraries keep the real clock and process id. */
static int is_program(void *caller) {
    Dl_info info;
    return dladdr(caller, &info) && (!strstr(info.dli_fname, ".so") || strstr(info.dli_fname, "libglut") ||
                                     strstr(info.dli_fname, "libglfw") || strstr(info.dli_fname, "libSDL"));
}
#define FROM_PROGRAM is_program(__builtin_return_address(0))

static struct timespec now(clockid_t clock, int frozen) {
    struct timespec t = {1000000000 + frame / 10, frame % 10 * 100000000};
    if (!frozen) syscall(SYS_clock_gettime, clock, &t);
    return t;
}

int clock_gettime(clockid_t clock, struct timespec *t) {
    *t = now(clock, FROM_PROGRAM);
    return 0;
}

int gettimeofday(struct timeval *t, void *zone) {
    (void)zone;
    struct timespec n = now(CLOCK_REALTIME, FROM_PROGRAM);
    *t = (struct timeval){n.tv_sec, n.tv_nsec / 1000};
    return 0;
}

time_t time(time_t *out) {
    time_t t = now(CLOCK_REALTIME, FROM_PROGRAM).tv_sec;
    if (out) *out = t;
    return t;
}

pid_t getpid(void) { return FROM_PROGRAM ? 4242 : syscall(SYS_getpid); }

static void swapped(void) {
    if (++frame < atol(getenv("FREEZE_FRAME"))) return;
    close(creat(getenv("FREEZE_MARK"), 0600));
    for (;;) pause();
}
