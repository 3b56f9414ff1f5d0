/* SDL2: a context of the program's own, then SDL's renderer, which is itself a legacy program. */
#include <SDL2/SDL.h>
#include <SDL2/SDL_opengl.h>

#include "check.h"

int main(void) {
    CHECK(SDL_Init(SDL_INIT_VIDEO) == 0);
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_Window *window = SDL_CreateWindow("SDL2", 0, 0, SIZE, SIZE, SDL_WINDOW_OPENGL);
    SDL_GLContext context = SDL_GL_CreateContext(window);
    CHECK(context);
    check_lighting();
    SDL_GL_SwapWindow(window);
    SDL_GL_DeleteContext(context);

    SDL_SetHint(SDL_HINT_RENDER_DRIVER, "opengl");
    SDL_Renderer *renderer = SDL_CreateRenderer(window, -1, SDL_RENDERER_ACCELERATED);
    CHECK(renderer && is_emulated());
    Uint32 blue = 0xFF0000FF, seen = 0;
    SDL_Texture *texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, 1, 1);
    SDL_UpdateTexture(texture, NULL, &blue, 4);
    SDL_RenderCopy(renderer, texture, NULL, NULL);
    SDL_RenderReadPixels(renderer, &(SDL_Rect){5, 5, 1, 1}, SDL_PIXELFORMAT_ARGB8888, &seen, 4);
    CHECK((seen & 0xFFFFFF) == BLUE);
    SDL_Quit();
}
