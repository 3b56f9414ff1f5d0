"""Each program runs on a page and on a desktop, gets the same input, and must print and show the same."""

import base64
import contextlib
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import desktop
from browser import PROGRAMS, ROOT, Page, Picture, until
from desktop import Desktop, User, click, press
from support import RESULTS, BrowserTest, menu_item, page_of, teapot

# isort: split
import harness
import picture

# The percentage of the drawn pixels that may differ, as in tests/conformance.
LIMIT = 1.0


class Pair:
    def __init__(self, name: str, page: Page, native: Desktop) -> None:
        self.name, self.page, self.native = name, page, native
        self.shown: Picture = []

    def do(self, action: Callable[[User], object]) -> None:
        action(self.page)
        action(self.native)

    def click(self, x: int, y: int, name: str = "left") -> None:
        self.do(lambda user: user.move(x, y))
        self.do(lambda user: click(user, name))

    def press(self, *chords: str) -> None:
        self.do(lambda user: press(user, *chords))

    def print_alike(self, last: str) -> None:
        def agree() -> bool:
            lines = self.native.lines()
            return bool(lines) and lines[-1].startswith(last) and self.page.lines() == lines

        until(agree, lambda: f"{self.page.describe()}; the desktop printed {self.native.lines()}")

    def show_alike(self) -> None:
        """Waits until both show the same picture, and another than the last time."""
        ours: Picture = []
        theirs: Picture = []

        def agree() -> bool:
            nonlocal ours, theirs
            ours = self.page.picture()
            theirs = self.native.picture(len(ours[0]) // 4, len(ours))
            return (
                theirs != self.shown and picture.drawn(theirs) > 1000 and picture.mismatch(ours, theirs, LIMIT) <= LIMIT
            )

        def describe() -> str:
            picture.save_pair(RESULTS / f"{self.name}-failed.png", ours, theirs)
            return f"{picture.mismatch(ours, theirs, 100):.2f}% of {self.name} differs; {self.page.describe()}"

        until(agree, describe)
        self.shown = theirs


class Programs(BrowserTest):
    @contextlib.contextmanager
    def pair(self, *sources: str, built: Path | None = None, args: str = "", cwd: Path = PROGRAMS) -> Iterator[Pair]:
        name = Path(sources[0]).stem
        built = built or page_of(name, "--args", args, "--", *sources, "-O1")
        with self.browser.open(built) as page, desktop.run(list(sources), args.split(), cwd) as native:
            pair = Pair(name, page, native)
            pair.show_alike()
            yield pair
            page.save(RESULTS / f"{name}.png")
            self.assert_quiet(page)

    def test_a_teapot_is_dragged_and_changed_from_its_menu(self) -> None:
        with self.pair("teapot.c", built=teapot()) as pair:
            pair.do(lambda user: user.move(100, 100))
            pair.do(lambda user: user.button("left", True))
            pair.do(lambda user: user.move(160, 120))
            pair.do(lambda user: user.button("left", False))
            pair.show_alike()

            click(pair.page, "right")
            pair.page.point_at(menu_item("Material"))
            pair.page.point_at(menu_item("Jade"))
            pair.page.save(RESULTS / "menu.png")
            click(pair.page)
            press(pair.native, "2")
            pair.show_alike()

            # The other way to use a menu: choosing by letting go.
            pair.page.move(50, 50)
            pair.page.button("right", True)
            pair.page.point_at(menu_item("<b>Wire</b>"))
            pair.page.button("right", False)
            press(pair.native, "3")
            pair.print_alike("chose 3")
            pair.show_alike()

    def test_shapes(self) -> None:
        with self.pair("shapes.c") as pair:
            pair.do(lambda user: user.move(9, 9))
            pair.press("w")
            pair.show_alike()

    def test_text(self) -> None:
        with self.pair("text.c") as pair:
            pair.print_alike("")

    def test_input_and_a_front_buffer_that_lasts(self) -> None:
        with self.pair("paint.c") as pair:
            pair.do(lambda user: user.move(40, 50))
            pair.press("a", "Shift+B", "Control+c", "Enter", "Backspace", "Escape", "Delete", "Tab", "r")
            pair.press("F2", "ArrowLeft", "PageUp", "End")
            pair.do(lambda user: user.button("left", True))
            # A drag goes on outside the window.
            for x, y in (90, 70), (150, 200), (340, 250):
                pair.do(lambda user, x=x, y=y: user.move(x, y))  # type: ignore[misc]
            pair.do(lambda user: user.move(200, 250))
            pair.do(lambda user: user.button("left", False))
            pair.do(lambda user: user.key("Shift", True))
            pair.click(250, 30, "middle")
            pair.do(lambda user: user.key("Shift", False))
            pair.click(251, 31, "right")
            pair.do(lambda user: user.wheel(1))
            pair.press("w")
            pair.do(lambda user: user.wheel(-1))
            pair.print_alike("wheel 0 -1 at 251 31")
            pair.show_alike()

    def test_life_cycle(self) -> None:
        with self.pair("life_cycle.c", args="-geometry 200x100 kept -sync") as pair:
            pair.print_alike("reshape 320 120")
            pair.do(lambda user: user.move(9, 9))
            pair.press("a")
            pair.show_alike()
            pair.press("q")
            pair.print_alike("at exit")
            self.assertEqual(pair.page.text("#status"), "The program has ended with status 3.")

    def test_quadrics_and_picking(self) -> None:
        with self.pair("quadrics.c") as pair:
            pair.click(60, 50)
            pair.print_alike("picked 0")
            pair.show_alike()

    def test_the_tessellator_and_nurbs(self) -> None:
        with self.pair("surfaces.c"):
            pass

    def test_what_webgl_lacks(self) -> None:
        with self.pair("raster.c"):
            pass

    def test_subwindows(self) -> None:
        with self.pair("subwindows.c") as pair:
            pair.do(lambda user: user.move(30, 50))
            pair.press("k")
            pair.click(255, 155)
            pair.print_alike("window 3 of 1 at 35 35")
            pair.show_alike()

    def test_a_course_program_with_assets(self) -> None:
        sources, folder = ("main.cpp", "scene.cpp", "-I", "include", "-std=c++17"), PROGRAMS / "course"
        built = page_of("course", "--assets", "assets", "--", *sources, "-O1", cwd=folder)
        with self.pair(*sources, built=built, cwd=folder) as pair:
            pair.print_alike("error 0")

    def test_glfw(self) -> None:
        with self.pair("glfw.cpp") as pair:
            pair.click(30, 40, "right")
            pair.press("ArrowLeft", "Shift+X")
            pair.do(lambda user: user.wheel(1))
            pair.show_alike()
            pair.press("Escape")
            pair.print_alike("destroyed")
            self.assertEqual(pair.page.text("#status"), "The program has ended.")

    def test_the_benchmarks_scenes(self) -> None:
        """They draw with no main loop, and save a picture as they end."""
        folder = ROOT / "tests/conformance"
        built = page_of("scenes", "--", "scenes.c", "workload.c", "-O1", cwd=folder)
        with tempfile.TemporaryDirectory() as work, harness.x_server() as env:
            program = harness.compile_workloads("scenes", Path(work))
            for name in "immediate", "cubes", "lists", "arrays", "churn", "mesh", "fill", "text", "wires":
                with self.subTest(name), self.browser.open(built, f"?args={name} 0 picture") as page:
                    subprocess.run([program, name, "0", "picture"], cwd=work, env=env, capture_output=True, check=True)
                    page.wait("document.querySelector('#files a')")
                    saved = page.evaluate(
                        "btoa(Array.from(Module.FS.readFile('picture'), byte => String.fromCharCode(byte)).join(''))"
                    )
                    ours, theirs = rows(base64.b64decode(saved)), rows(Path(work, "picture").read_bytes())
                    self.assertGreater(picture.drawn(theirs), 1000)
                    self.assertLessEqual(picture.mismatch(ours, theirs, LIMIT), LIMIT)
                    self.assertGreater(picture.drawn(page.picture()), 1000)
                    self.assert_quiet(page)


def rows(rgba: bytes, width: int = 512) -> Picture:
    pixels = bytearray(rgba)
    pixels[3::4] = bytes(len(pixels) // 4)
    return [bytes(pixels[start : start + 4 * width]) for start in range(0, len(pixels), 4 * width)]
