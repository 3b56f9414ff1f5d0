/* Preloaded into a program to measure it from its buffer swaps. After the first swap, after METER_FROM swaps and
 * after METER_TO it prints the wall clock, its own processor time and its memory; then it ends the program. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "swaps.h"

/* freeze.c may have replaced the C library's clock. */
static double seconds(clockid_t clock) {
    struct timespec t;
    syscall(SYS_clock_gettime, clock, &t);
    return t.tv_sec + t.tv_nsec * 1e-9;
}

static void print_sample(void) {
    double wall = seconds(CLOCK_MONOTONIC), processor = seconds(CLOCK_PROCESS_CPUTIME_ID);
    long peak = 0, resident = 0;
    char line[256];
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) {
        sscanf(line, "VmHWM: %ld", &peak);
        sscanf(line, "VmRSS: %ld", &resident);
    }
    if (status) fclose(status);
    dprintf(STDOUT_FILENO, "meter %f %f %ld %ld\n", wall, processor, peak, resident);
}

static void swapped(void) {
    static long frame, from, to;
    if (++frame == 1) from = atol(getenv("METER_FROM")), to = atol(getenv("METER_TO"));
    if (frame == 1 || frame == from || frame == to) print_sample();
    if (frame == to) _exit(0);
}
