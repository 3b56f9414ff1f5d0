#include "scene.h"

#include <fstream>
#include <sstream>
#include <stdexcept>
#include <vector>

std::string contents(const std::string &path) {
    std::ifstream file(path);
    if (!file) throw std::runtime_error("cannot open " + path);
    std::stringstream text;
    text << file.rdbuf();
    return text.str();
}

static void load_texture(const std::string &path) {
    std::istringstream file(contents(path));
    std::string magic;
    int width, height, most;
    file >> magic >> width >> height >> most;
    std::vector<GLfloat> texels;
    for (float value; file >> value;) texels.push_back(value / most);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, 3, width, height, 0, GL_RGB, GL_FLOAT, texels.data());
}

Scene::Scene() : program(glCreateProgram()) {
    for (auto [kind, path] :
         {std::pair{GL_VERTEX_SHADER, "assets/lit.vert"}, {GL_FRAGMENT_SHADER, "assets/lit.frag"}}) {
        std::string source = contents(path);
        const char *text = source.c_str();
        GLuint shader = glCreateShader(kind);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    load_texture("assets/tiles.ppm");
    const GLdouble corners[] = {-1, -1, 1, -1, 1, 1, -1, 1};
    glGenBuffersARB(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
}

void Scene::draw() const {
    glUseProgram(program);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_DOUBLE, 0, nullptr);
    glDrawArrays(GL_QUADS, 0, 4);
}
