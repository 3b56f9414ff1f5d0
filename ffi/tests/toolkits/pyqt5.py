"""PyQt5: Python has no libGL, so Qt and its plugins bind their gl* names late."""

from PyQt5.QtGui import QOpenGLVersionProfile
from PyQt5.QtWidgets import QApplication, QOpenGLWidget


class Lit(QOpenGLWidget):
    def paintGL(self) -> None:
        profile = QOpenGLVersionProfile()
        profile.setVersion(2, 1)
        gl = self.context().versionFunctions(profile)
        gl.glEnable(gl.GL_LIGHTING)
        gl.glEnable(gl.GL_LIGHT0)
        gl.glRectf(-1, -1, 1, 1)
        assert gl.glGetError() == gl.GL_NO_ERROR


application = QApplication([])
widget = Lit()
widget.resize(32, 32)
widget.show()
assert widget.grabFramebuffer().pixelColor(16, 16).name() == "#d6d6d6"
