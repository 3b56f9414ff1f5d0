#pragma once

#include <GL/glew.h>

#include <string>

// A quad in a buffer object, drawn by shaders and with a texture that come from files.
class Scene {
public:
    Scene();
    void draw() const;

private:
    GLuint program, buffer;
};

// Throws if there is no such file.
std::string contents(const std::string &path);
