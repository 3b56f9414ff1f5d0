/* gluScaleImage and the mipmap builders. The system's GLU truncates where ours rounds. */
#include "record.h"

static unsigned char noise[1 << 16], result[1 << 16];

static void scale(GLenum format, int width, int height, GLenum type, int new_width, int new_height, GLenum new_type) {
    memset(result, 7, sizeof result);
    line(1, "%#x from %dx%d %#x to %dx%d %#x", format, width, height, type, new_width, new_height, new_type);
    put(gluScaleImage(format, width, height, type, noise, new_width, new_height, new_type, result));
    for (int i = 0; i < 1500; i++) put(new_type == GL_FLOAT ? 255 * ((float *)result)[i] : result[i]);
}

/* The size of each level, and its pixels. Then the texture is replaced by a new one. */
static void put_levels(GLenum target) {
    static GLuint texture;
    for (int level = 0; level < 8; level++) {
        GLint size[3];
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, size);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_HEIGHT, size + 1);
        glGetTexLevelParameteriv(target, level, GL_TEXTURE_DEPTH, size + 2);
        if (size[0]) glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, result);
        for (int i = 0; i < 3; i++) put(100 * size[i]);
        for (int i = 0; i < 4 * size[0] * size[1] * size[2]; i++) put(result[i]);
    }
    glBindTexture(target, ++texture);
    CHECK(glGetError() == GL_NO_ERROR);
}

#define BUILD(tolerance, target, builder, ...) \
    (line(tolerance, #builder " " #__VA_ARGS__), put(100 * builder(target, __VA_ARGS__, noise)), put_levels(target))

int main(void) {
    start();
    for (int i = 0; i < COUNT(noise); i++) noise[i] = dice(256);
    const GLenum formats[] = {GL_RGB, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_ALPHA, GL_DEPTH_COMPONENT};
    for (int i = 0; i < COUNT(formats); i++) {
        scale(formats[i], 16, 8, GL_UNSIGNED_BYTE, 8, 4, GL_UNSIGNED_BYTE);
        scale(formats[i], 21, 13, GL_UNSIGNED_BYTE, 9, 7, GL_UNSIGNED_BYTE);
        scale(formats[i], 5, 3, GL_UNSIGNED_BYTE, 17, 11, GL_UNSIGNED_BYTE);
        scale(formats[i], 5, 30, GL_UNSIGNED_SHORT, 8, 8, GL_FLOAT);
    }
    scale(GL_COLOR_INDEX, 9, 9, GL_UNSIGNED_BYTE, 4, 5, GL_UNSIGNED_BYTE);
    scale(GL_RGB, 9, 9, GL_UNSIGNED_SHORT_5_6_5, 4, 5, GL_UNSIGNED_BYTE);
    scale(GL_RGB, 0, 9, GL_UNSIGNED_BYTE, 4, 5, GL_UNSIGNED_BYTE);
    scale(GL_RGB, 9, 9, GL_UNSIGNED_BYTE, -4, 5, GL_UNSIGNED_BYTE);
    scale(GL_RGB8, 9, 9, GL_UNSIGNED_BYTE, 4, 5, GL_UNSIGNED_BYTE);
    scale(GL_RGB, 9, 9, GL_UNSIGNED_INT_8_8_8_8, 4, 5, GL_UNSIGNED_BYTE);

    BUILD(2, GL_TEXTURE_1D, gluBuild1DMipmaps, 3, 16, GL_RGB, GL_UNSIGNED_BYTE);
    BUILD(2, GL_TEXTURE_1D, gluBuild1DMipmaps, 4, 13, GL_RGBA, GL_UNSIGNED_BYTE);
    BUILD(2, GL_TEXTURE_1D, gluBuild1DMipmapLevels, 3, 16, GL_RGB, GL_UNSIGNED_BYTE, 1, 2, 4);
    BUILD(2, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 32, 8, GL_RGB, GL_UNSIGNED_BYTE);
    BUILD(2, GL_TEXTURE_2D, gluBuild2DMipmaps, 4, 23, 11, GL_BGRA, GL_UNSIGNED_BYTE);
    BUILD(2, GL_TEXTURE_2D, gluBuild2DMipmaps, 1, 24, 13, GL_LUMINANCE, GL_UNSIGNED_BYTE);
    BUILD(2, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 8, 8, GL_RGB, GL_UNSIGNED_SHORT);
    BUILD(17, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 8, 8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
    BUILD(2, GL_TEXTURE_2D, gluBuild2DMipmapLevels, 3, 16, 16, GL_RGB, GL_UNSIGNED_BYTE, 0, 1, 3);
    BUILD(3, GL_TEXTURE_3D, gluBuild3DMipmaps, 4, 8, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE);
    BUILD(3, GL_TEXTURE_3D, gluBuild3DMipmaps, 4, 9, 7, 10, GL_RGBA, GL_UNSIGNED_BYTE);
    BUILD(3, GL_TEXTURE_3D, gluBuild3DMipmapLevels, 4, 4, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, 2, 2, 3);
    BUILD(0, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 0, 8, GL_RGB, GL_UNSIGNED_BYTE);
    BUILD(0, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 8, 8, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE);
    BUILD(0, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 8, 8, GL_RGB, GL_DOUBLE);
    BUILD(0, GL_TEXTURE_2D, gluBuild2DMipmapLevels, 3, 8, 8, GL_RGB, GL_UNSIGNED_BYTE, 0, 0, 4);
    BUILD(0, GL_TEXTURE_2D, gluBuild2DMipmapLevels, 3, 8, 8, GL_RGB, GL_UNSIGNED_BYTE, 2, 1, 2);

    const GLenum modes[] = {GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS};
    const GLint values[] = {8, 21, 2, 3};
    for (int i = 0; i < COUNT(modes); i++) glPixelStorei(modes[i], values[i]);
    BUILD(2, GL_TEXTURE_2D, gluBuild2DMipmaps, 3, 16, 16, GL_RGB, GL_UNSIGNED_BYTE);
    glPixelStorei(GL_PACK_ROW_LENGTH, 11);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    scale(GL_RGB, 14, 9, GL_UNSIGNED_BYTE, 7, 5, GL_UNSIGNED_BYTE);
    for (int i = 0, value; i < COUNT(modes); i++) CHECK((glGetIntegerv(modes[i], &value), value == values[i]));
#ifdef OURS
    CHECK(gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 8, 8, GL_RGB, GL_UNSIGNED_BYTE, NULL) == GLU_INVALID_VALUE);
    CHECK(gluScaleImage(GL_RGB, 8, 8, GL_BYTE, noise, 4, 4, GL_BYTE, NULL) == GLU_INVALID_VALUE);
#endif
}
