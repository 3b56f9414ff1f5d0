/* Does what its argument says: things that a page has to report. */
#include <GL/glut.h>
#include <stdio.h>
#include <string.h>

static const char *task;

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_LIGHT0 + 19);
    glRectf(-.5f, -.5f, .5f, .5f);
    glFlush();
    if (!strcmp(task, "abort")) abort();
    if (!strcmp(task, "trap")) __builtin_trap();
    if (!strcmp(task, "exit")) exit(0);
}

int main(int argc, char **argv) {
    task = argv[argc - 1];
    if (!strcmp(task, "talk")) {
        int sides = 0;
        fputs("<img src=x onerror=alert(1)> caf\xc3\xa9\n", stderr);
        printf("Sides? ");
        int count = scanf("%d", &sides);
        FILE *file = fopen("answer.txt", "w");
        fprintf(file, "%d", count);
        fclose(file);
        printf("%d sides", sides);
        return 2;
    }
    for (int line = 0; !strcmp(task, "flood") && line < 2500; line++) printf("line %d\n", line);
    if (strcmp(task, "early")) glutInit(&argc, argv);
    glutCreateWindow("Trouble");
    glutDisplayFunc(display);
    glutMainLoop();
}
