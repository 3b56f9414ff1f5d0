/* One picture, printed in hexadecimal: with legacy calls, or with core calls and the shaders that
 * --dump-shaders wrote for those. The second way knows only what the files' comments say. */
#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include "egl_pbuffer.h"

static const GLfloat positions[] = {-1, -1, 0, 1, -1, 0.5f, 0, 1, -0.5f};
static const GLfloat normals[] = {-1, 0, 2, 1, 0, 2, 0, 1, 1};
static const GLfloat colours[] = {1, 0.5f, 0.2f, 0.2f, 1, 0.5f, 0.5f, 0.2f, 1};
static const GLfloat coordinates[] = {0, 0, 0, 2, 0, 0, 1, 2, 0};

static void draw_and_print(void) {
    static const GLubyte texels[] = {255, 255, 255, 255, 90, 200, 200, 255, 200, 90, 200, 255, 255, 255, 90, 255};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    for (int i = 0; i < SIZE * SIZE; i++) printf("%06lx\n", pixel(i % SIZE, i / SIZE));
    CHECK(glGetError() == GL_NO_ERROR);
}

static void legacy(void) {
    const GLenum caps[] = {GL_LIGHTING,  GL_LIGHT0, GL_LIGHT3,     GL_COLOR_MATERIAL,
                           GL_NORMALIZE, GL_FOG,    GL_TEXTURE_2D, GL_CLIP_PLANE0};
    const GLenum arrays[] = {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY};
    use(legacy_context(NULL));
    for (int i = 0; i < 8; i++) glEnable(caps[i]);
    for (int i = 0; i < 4; i++) glEnableClientState(arrays[i]);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT3, GL_POSITION, (GLfloat[]){1, 1, 0, 1});
    glLightfv(GL_LIGHT3, GL_SPECULAR, (GLfloat[]){1, 0.5f, 0, 1});
    glLightf(GL_LIGHT3, GL_LINEAR_ATTENUATION, 0.1f);
    glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 50);
    glMaterialfv(GL_FRONT, GL_SPECULAR, (GLfloat[]){0.4f, 0.4f, 0.4f, 1});
    glMaterialf(GL_FRONT, GL_SHININESS, 12);
    glFogf(GL_FOG_DENSITY, 0.15f);
    glTranslatef(0, 0, -2.5f);
    glRotatef(20, 0, 1, 1);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){0, -1, 0, 0.6});
    glVertexPointer(3, GL_FLOAT, 0, positions);
    glNormalPointer(GL_FLOAT, 0, normals);
    glColorPointer(3, GL_FLOAT, 0, colours);
    glTexCoordPointer(3, GL_FLOAT, 0, coordinates);
    if (getenv("OWN_SHADER")) {
        const char *source = "uniform sampler2D image;\n"
                             "void main() { gl_FragColor = gl_Color.bgra * texture2D(image, gl_TexCoord[0].st); }";
        GLuint program = glCreateProgram(), shader = glCreateShader(GL_FRAGMENT_SHADER);
        glShaderSource(shader, 1, &source, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glLinkProgram(program);
        glUseProgram(program);
    }
    draw_and_print();
}

static char *attach(GLuint program, GLenum stage, const char *name) {
    char *source = calloc(1, 1 << 16);
    FILE *file = fopen(name, "r");
    CHECK(file && fread(source, 1, (1 << 16) - 1, file));
    GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, (const char **)&source, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    return source;
}

static GLuint new_buffer(GLenum target, GLsizeiptr size, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
    return buffer;
}

static void obey_comments(GLuint program, char *source) {
    for (char *line = strtok(source, "\n"); line; line = strtok(NULL, "\n")) {
        char block[64];
        int number;
        GLfloat v[4];
        if (sscanf(line, "// Uniform block %63s has %d bytes", block, &number) == 2) {
            GLuint index = glGetUniformBlockIndex(program, block);
            glUniformBlockBinding(program, index, index);
            glBindBufferBase(GL_UNIFORM_BUFFER, index, new_buffer(GL_UNIFORM_BUFFER, number, NULL));
        } else if (sscanf(line, "// %d%*[^=]= %f, %f, %f, %f", &number, v, v + 1, v + 2, v + 3) == 5) {
            glBufferSubData(GL_UNIFORM_BUFFER, number, sizeof v, v);
        } else if (sscanf(line, "// GL_CLIP_PLANE%d", &number) == 1) {
            glEnable(GL_CLIP_DISTANCE0 + number);
        }
    }
}

static void feed(GLuint program, const char *name, const GLfloat values[9]) {
    GLint location = glGetAttribLocation(program, name);
    CHECK(location >= 0);
    new_buffer(GL_ARRAY_BUFFER, 9 * sizeof *values, values);
    glVertexAttribPointer(location, 3, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(location);
}

static void core(void) {
    use(core_context(NULL));
    GLuint program = glCreateProgram(), array;
    char *vertex_source = attach(program, GL_VERTEX_SHADER, "shaders/program-1.vert");
    attach(program, GL_FRAGMENT_SHADER, "shaders/program-1.frag");
    glLinkProgram(program);
    glUseProgram(program);
    obey_comments(program, vertex_source);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    feed(program, "fgl_Vertex", positions);
    feed(program, "fgl_Normal", normals);
    feed(program, "fgl_Color", colours);
    feed(program, "fgl_MultiTexCoord0", coordinates);
    draw_and_print();
}

int main(int argc, char **argv) {
    open_display(0);
    CASE(legacy);
    CASE(core);
    return 2;
}
