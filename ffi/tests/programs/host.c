/* A program that uses processes, signals and its heap, and must find them as it would without the layer. */
#define _GNU_SOURCE
#include <GL/gl.h>
#include <malloc.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "egl_pbuffer.h"

static void a_child_exits_while_draws_wait(void) {
    for (int light = 0; light < 8; light++) {
        int status;
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0 + light);
        glRectf(0, 0, 1, 1);
        if (!fork()) alarm(30), exit(0);
        CHECK(wait(&status) > 0 && status == 0);
        glFinish();
    }
}

static void a_child_dies_of_its_signal(void) {
    int status;
    if (!fork()) raise(SIGTERM), _exit(0);
    CHECK(wait(&status) > 0 && WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
}

static void it_has_no_child_of_ours(void) { CHECK(waitpid(-1, NULL, WNOHANG) == -1); }

static void a_blocked_signal_waits(void) {
    const int signals[] = {SIGTERM, SIGINT, SIGUSR1};
    for (int i = 0; i < 3; i++) {
        sigset_t set;
        int got;
        sigemptyset(&set);
        sigaddset(&set, signals[i]);
        sigprocmask(SIG_BLOCK, &set, NULL);
        kill(getpid(), signals[i]);
        usleep(100000);
        CHECK(!sigwait(&set, &got) && got == signals[i]);
    }
}

static void (*replaced)(int);
static volatile sig_atomic_t handled;

static void handle(int number) {
    handled++;
    if (replaced != SIG_DFL && replaced != SIG_IGN) replaced(number);
}

static void a_handler_may_call_the_one_that_it_replaced(void) {
    replaced = signal(SIGTERM, handle);
    raise(SIGTERM);
    usleep(100000);
    CHECK(handled == 1);
}

/* Would end by itself if the signal were not quick. */
static void terminated_without_descriptors(void) {
    close_range(3, ~0U, 0);
    raise(SIGTERM);
    _exit(0);
}

/* Prints whether a large block still goes back to the kernel when it is freed. */
static void heap(void) {
    size_t mapped = mallinfo2().hblks;
    void *volatile block = malloc(20 << 20);
    puts(mallinfo2().hblks > mapped ? "returned" : "kept");
    free(block);
}

int main(int argc, char **argv) {
    open_display(0);
    use(legacy_context(NULL));
    CHECK(is_emulated());
    CASE(a_child_exits_while_draws_wait);
    CASE(a_child_dies_of_its_signal);
    CASE(it_has_no_child_of_ours);
    CASE(a_blocked_signal_waits);
    CASE(a_handler_may_call_the_one_that_it_replaced);
    CASE(terminated_without_descriptors);
    CASE(heap);
    return 2;
}
