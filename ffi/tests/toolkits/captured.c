/* Shows three lit frames with SDL. With LINKED it owns a core context, and has a preloaded RenderDoc capture one. */
#define _GNU_SOURCE
#include <SDL2/SDL.h>
#include <dlfcn.h>
#include <fixedgl.h>

#include "check.h"

/* Places in the table of RENDERDOC_API_1_0_0. */
enum { MASK_OVERLAY = 8, SET_PATH_TEMPLATE = 11, GET_CAPTURE = 14, TRIGGER_CAPTURE = 15 };

int main(void) {
    CHECK(!SDL_Init(SDL_INIT_VIDEO));
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
#ifdef LINKED
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 3);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
#endif
    SDL_Window *window = SDL_CreateWindow("captured", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    CHECK(window && SDL_GL_CreateContext(window));
#ifdef LINKED
    void **api;
    CHECK(fglInit(SDL_GL_GetProcAddress) && ((int (*)(int, void ***))dlsym(RTLD_DEFAULT, "RENDERDOC_GetAPI"))(10000, &api));
    ((void (*)(unsigned, unsigned))api[MASK_OVERLAY])(0, 0);
    ((void (*)(const char *))api[SET_PATH_TEMPLATE])("./linked");
    ((void (*)(void))api[TRIGGER_CAPTURE])();
#endif
    for (int frame = 0; frame < 3; frame++) {
        check_lighting();
        SDL_GL_SwapWindow(window);
    }
#ifdef LINKED
    char path[4096];
    CHECK(((unsigned (*)(unsigned, char *, void *, void *))api[GET_CAPTURE])(0, path, NULL, NULL));
    CHECK(!rename(path, "frame.rdc"));
#endif
}
