#include <epoxy/gl.h>

#include "loaded.h"

int main(int argc, char **argv) {
    open_window(argc, argv);
    CHECK(epoxy_is_desktop_gl() && epoxy_gl_version() == (EXPECTS_3_3(argc) ? 33 : 21));
    CHECK(epoxy_has_gl_extension("GL_EXT_secondary_color"));
    draw_from_a_buffer();
}
