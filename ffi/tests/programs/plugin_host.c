/* Has no OpenGL itself. Usage: plugin_host CASE MODULE...; the first module is bound lazily, and the others at once. */
#include <dlfcn.h>

int main(int argc, char **argv) {
    int status = 0;
    for (int i = 2; i < argc && !status; i++) {
        void *module = dlopen(argv[i], i == 2 ? RTLD_LAZY : RTLD_NOW);
        status = module ? ((int (*)(int, char **))dlsym(module, "main"))(2, argv) : 3;
    }
    return status;
}
