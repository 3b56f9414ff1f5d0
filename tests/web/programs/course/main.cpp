// A course's C++: two files, GLEW, a compatibility context, exceptions, and files opened by relative path.
#include "scene.h"

#include <GL/freeglut.h>

#include <iostream>
#include <memory>

static std::unique_ptr<Scene> scene;

static void display() {
    const GLfloat light[] = {.3f, .2f, .6f, 1};
    glClear(GL_COLOR_BUFFER_BIT);
    glLoadIdentity();
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    glRotatef(20, 0, 0, 1);
    glScalef(.7f, .7f, .7f);
    scene->draw();
    glutSwapBuffers();
    std::cout << "error " << glGetError() << std::endl;
    glutDisplayFunc([] {});
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitContextVersion(3, 3);
    glutInitContextProfile(GLUT_COMPATIBILITY_PROFILE);
    glutInitContextFlags(GLUT_DEBUG);
    glutInitDisplayMode(GLUT_RGBA | GLUT_DOUBLE);
    glutCreateWindow("Course");
    glewExperimental = GL_TRUE;
    std::cout << (glewInit() == GLEW_OK) << !!GLEW_VERSION_2_0 << !!GLEW_ARB_vertex_buffer_object
              << !!GLEW_SGIX_ycrcb << (glutGetProcAddress("glUseProgram") != nullptr) << std::endl;
    try {
        contents("assets/absent");
    } catch (const std::exception &error) {
        std::cout << error.what() << std::endl;
    }
    scene = std::make_unique<Scene>();
    glutDisplayFunc(display);
    glutMainLoop();
}
