// A GLFW program whose blocking loop is inside a virtual function and a try block.
#include <GLFW/glfw3.h>

#include <cstdio>
#include <memory>
#include <stdexcept>

struct Application {
    virtual ~Application() { std::puts("destroyed"); }
    virtual void run(GLFWwindow *window) = 0;
};

struct Triangle : Application {
    float angle = 0, size = .5f;

    static Triangle &of(GLFWwindow *window) { return *static_cast<Triangle *>(glfwGetWindowUserPointer(window)); }

    void run(GLFWwindow *window) override {
        glfwSetWindowUserPointer(window, this);
        glfwSetKeyCallback(window, [](GLFWwindow *window, int key, int, int action, int modifiers) {
            if (action == GLFW_PRESS) std::printf("key %d, held %d\n", key, glfwGetKey(window, key));
            if (action == GLFW_PRESS && key == GLFW_KEY_LEFT) of(window).angle += 30;
            if (key == GLFW_KEY_ESCAPE) glfwSetWindowShouldClose(window, GLFW_TRUE);
        });
        glfwSetCharCallback(window, [](GLFWwindow *, unsigned character) { std::printf("character %c\n", character); });
        glfwSetScrollCallback(window, [](GLFWwindow *window, double, double up) { of(window).size += up / 4; });
        glfwSetMouseButtonCallback(window, [](GLFWwindow *window, int button, int action, int) {
            double x, y;
            glfwGetCursorPos(window, &x, &y);
            std::printf("button %d action %d at %g %g\n", button, action, x, y);
        });
        while (!glfwWindowShouldClose(window)) {
            draw(window);
            glfwSwapBuffers(window);
            glfwPollEvents();
        }
        throw std::runtime_error("the loop has ended");
    }

    void draw(GLFWwindow *window) const {
        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        glViewport(0, 0, width, height);
        glClear(GL_COLOR_BUFFER_BIT);
        glLoadIdentity();
        glRotatef(angle, 0, 0, 1);
        glBegin(GL_TRIANGLES);
        glColor3f(1, 0, 0), glVertex2f(-size, -size);
        glColor3f(0, 1, 0), glVertex2f(size, -size);
        glColor3f(0, 0, 1), glVertex2f(0, size);
        glEnd();
    }
};

std::unique_ptr<Application> application = std::make_unique<Triangle>();

int main() {
    if (!glfwInit()) return 1;
    GLFWwindow *window = glfwCreateWindow(320, 240, "GLFW", nullptr, nullptr);
    glfwMakeContextCurrent(window);
    try {
        application->run(window);
    } catch (const std::exception &error) {
        std::puts(error.what());
    }
    glfwTerminate();
}
