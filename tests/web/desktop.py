"""The same programs on the system's freeglut, GLU, GLFW and Mesa, worked through a private X server."""

import contextlib
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Protocol

from browser import PROGRAMS, Picture

# isort: split
import harness
import picture

BUTTONS = {"left": "1", "middle": "2", "right": "3"}
KEYS = {"Enter": "Return", "Backspace": "BackSpace", "Shift": "Shift_L", "Control": "Control_L", "PageUp": "Prior"}


class User(Protocol):
    """What a test can do to a program, on a desktop and on a page alike."""

    def lines(self) -> list[str]: ...
    def move(self, x: int, y: int) -> None: ...
    def button(self, name: str, is_down: bool) -> None: ...
    def wheel(self, notches_up: int) -> None: ...
    def key(self, name: str, is_down: bool) -> None: ...


def press(user: User, *chords: str) -> None:
    """Each chord is like `a` or `Control+a`."""
    for keys in (chord.split("+") for chord in chords):
        for name in keys:
            user.key(name, True)
        for name in reversed(keys):
            user.key(name, False)


def click(user: User, name: str = "left") -> None:
    user.button(name, True)
    user.button(name, False)


class Desktop:
    def __init__(self, folder: Path, env: dict[str, str]) -> None:
        self.folder, self.env = folder, env

    def xdotool(self, *words: object) -> None:
        # freeglut takes a release and a press within a few milliseconds for a repeat.
        subprocess.run(["xdotool", *map(str, words), "sleep", "0.05"], env=self.env, check=True)

    def lines(self) -> list[str]:
        return (self.folder / "stdout").read_text().splitlines()

    def picture(self, width: int, height: int) -> Picture:
        """With no window manager, a window is where it asks to be: at the screen's top left."""
        return [row[: 4 * width] for row in picture.read_xwd(self.folder / "Xvfb_screen0")[:height]]

    def move(self, x: int, y: int) -> None:
        self.xdotool("mousemove", x, y)

    def button(self, name: str, is_down: bool) -> None:
        self.xdotool("mousedown" if is_down else "mouseup", BUTTONS[name])

    def wheel(self, notches_up: int) -> None:
        self.xdotool("click", 4 if notches_up > 0 else 5)

    def key(self, name: str, is_down: bool) -> None:
        name = name.lower() if len(name) == 1 else KEYS.get(name, name.removeprefix("Arrow"))
        self.xdotool("keydown" if is_down else "keyup", name)


@contextlib.contextmanager
def run(sources: list[str], arguments: list[str], cwd: Path = PROGRAMS) -> Iterator[Desktop]:
    with tempfile.TemporaryDirectory() as name, harness.x_server("-fbdir", name, "-nocursor", "-r") as env:
        folder = Path(name)
        compiler = "c++" if sources[0].endswith(".cpp") else "cc"
        warnings = ["-Wall", "-Wextra", "-Wno-unused-parameter", "-Werror"]
        libraries = ["-lglut", "-lglfw", "-lGLEW", "-lGLU", "-lGL", "-lm"]
        subprocess.run([compiler, *warnings, *sources, "-o", folder / "program", *libraries], cwd=cwd, check=True)
        with (folder / "stdout").open("w") as stdout:
            program = subprocess.Popen(
                ["stdbuf", "-oL", folder / "program", *arguments], cwd=cwd, env=env, stdout=stdout
            )
        try:
            yield Desktop(folder, env)
        finally:
            program.kill()
            program.wait()
