"""PyOpenGL, which opens the libraries with ctypes and checks glGetError after every call."""

from OpenGL import GL, GLUT
from OpenGL.GL import shaders


def centre():
    return tuple(GL.glReadPixels(16, 16, 1, 1, GL.GL_RGB, GL.GL_UNSIGNED_BYTE)[:3])


GLUT.glutInit()
GLUT.glutInitWindowSize(32, 32)
GLUT.glutCreateWindow(b"PyOpenGL")
GL.glEnable(GL.GL_LIGHTING)
GL.glEnable(GL.GL_LIGHT0)
GL.glBegin(GL.GL_TRIANGLES)
for vertex in (-1, -1), (3, -1), (-1, 3):
    GL.glVertex2f(*vertex)
GL.glEnd()
assert centre() == (214, 214, 214)

source = "void main() { gl_FragColor = gl_Color * vec4(0, 1, 0, 1); }"
GL.glUseProgram(shaders.compileProgram(shaders.compileShader(source, GL.GL_FRAGMENT_SHADER)))
GL.glRectf(-1, -1, 1, 1)
assert centre() == (0, 214, 0)
