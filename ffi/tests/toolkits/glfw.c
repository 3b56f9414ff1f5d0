/* GLFW, which opens the OpenGL libraries at run time: a default and a compatibility context, over GLX and EGL. */
#include <GLFW/glfw3.h>

#include "check.h"

static void try_window(int api) {
    glfwWindowHint(GLFW_CONTEXT_CREATION_API, api);
    GLFWwindow *window = glfwCreateWindow(SIZE, SIZE, "GLFW", NULL, NULL);
    CHECK(window);
    glfwMakeContextCurrent(window);
    check_lighting();
    glfwSwapBuffers(window);
    glfwDestroyWindow(window);
}

int main(void) {
    const int apis[] = {GLFW_NATIVE_CONTEXT_API, GLFW_EGL_CONTEXT_API};
    for (int i = 0; i < 2; i++) {
        CHECK(glfwInit());
        try_window(apis[i]);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_COMPAT_PROFILE);
        glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, GLFW_TRUE);
        try_window(apis[i]);
        glfwTerminate();
    }
}
