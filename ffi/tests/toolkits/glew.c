#include <GL/glew.h>

#include "loaded.h"

int main(int argc, char **argv) {
    open_window(argc, argv);
    CHECK(glewInit() == GLEW_OK);
    CHECK(GLEW_VERSION_2_1 && GLEW_ARB_multitexture && GLEW_EXT_framebuffer_object && GLEW_ARB_shader_objects);
    CHECK(GLEW_VERSION_3_3 == EXPECTS_3_3(argc));
    draw_from_a_buffer();
}
