/* Every font, underlined as far as its metrics say, in a single-buffered window. */
#include <GL/freeglut.h>
#include <stdio.h>

static const unsigned char TEXT[] = "Sphinx of black quartz, judge my vow 0123";

static void display(void) {
    void *bitmaps[] = {GLUT_BITMAP_8_BY_13,      GLUT_BITMAP_9_BY_15,      GLUT_BITMAP_HELVETICA_10,
                       GLUT_BITMAP_HELVETICA_12, GLUT_BITMAP_HELVETICA_18, GLUT_BITMAP_TIMES_ROMAN_10,
                       GLUT_BITMAP_TIMES_ROMAN_24};
    void *strokes[] = {GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN};
    int y = 290;
    glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < 7; i++) {
        glColor3f(1, 1 - i * .05f, .6f);
        glRasterPos2i(10, y -= glutBitmapHeight(bitmaps[i]) + 8);
        glutBitmapString(bitmaps[i], TEXT);
        glutBitmapCharacter(bitmaps[i], '!');
        glRecti(10, y - 8, 10 + glutBitmapLength(bitmaps[i], TEXT), y - 6);
    }
    for (int i = 0; i < 2; i++) {
        glPushMatrix();
        glTranslatef(10, y -= 40, 0);
        glScalef(.2f, .2f, 1);
        glutStrokeString(strokes[i], TEXT + 24);
        glPopMatrix();
    }
    glFlush();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutInitWindowPosition(0, 0);
    glutInitWindowSize(480, 300);
    glutCreateWindow("Fonts");
    printf("%d %d\n", glutBitmapLength(GLUT_BITMAP_HELVETICA_12, TEXT), glutStrokeLength(GLUT_STROKE_ROMAN, TEXT));
    gluOrtho2D(0, 480, 0, 300);
    glutDisplayFunc(display);
    glutMainLoop();
}
