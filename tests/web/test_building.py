"""The ways to build: `fixedgl web` and its refusals, a project's own CMake, and the gallery."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from browser import HERE, LAUNCHER, PROGRAMS, ROOT, TARGET, until
from desktop import click
from support import RESULTS, BrowserTest

# isort: split
import picture


class TheCommand(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def refusal(self, *arguments: str | Path, launcher: Path = LAUNCHER, **variables: str) -> str:
        """What a failed build says. It must have left the last page alone."""
        page = self.folder / "site/index.html"
        page.parent.mkdir(exist_ok=True)
        page.write_text("before")
        done = subprocess.run(
            [launcher, "web", *arguments],
            cwd=self.folder,
            env=os.environ | variables,
            capture_output=True,
            text=True,
            check=False,
        )
        self.assertNotEqual(done.returncode, 0)
        self.assertEqual((os.listdir(page.parent), page.read_text()), (["index.html"], "before"))
        return done.stderr

    def test_what_is_missing_gets_one_line(self) -> None:
        source = PROGRAMS / "teapot.c"
        self.assertRegex(self.refusal("--", source, PATH=""), r"\Afixedgl: emcc .*apt install emscripten.*\n\Z")
        self.assertRegex(self.refusal("--assets", "absent", "--", source), r"\Afixedgl: --assets: absent .*\n\Z")
        self.assertRegex(self.refusal("--max-lights", "99", "--", source), r"\Afixedgl: --max-lights must .*\n\Z")
        self.assertRegex(self.refusal("--", source, "-o", "lab"), r"\Afixedgl: leave out -o.*\n\Z")

    def test_an_installed_launcher_finds_the_installed_libraries(self) -> None:
        (self.folder / "bin").mkdir()
        launcher = Path(shutil.copy(LAUNCHER, self.folder / "bin"))
        self.assertRegex(self.refusal("--", "lab.c", launcher=launcher), r"\Afixedgl: .*`make web`.*\n\Z")
        subprocess.run(
            [ROOT / "ffi/packaging/stage", LAUNCHER.parent, "0.1.0", self.folder], check=True, capture_output=True
        )
        self.assertIn("emcc is not in PATH", self.refusal("--", "lab.c", launcher=launcher, PATH=""))

    def test_a_function_that_a_page_lacks_fails_the_build_by_name(self) -> None:
        for name, declaration in [
            ("glDispatchCompute", "#include <GL/glew.h>"),
            ("glutEstablishOverlay", "void glutEstablishOverlay(int, int, int);"),
            ("glfwSetGamma", "void glfwSetGamma(int, int, int);"),
        ]:
            (self.folder / "lab.c").write_text(f"{declaration}\nint main(void) {{ {name}(1, 1, 1); }}\n")
            self.assertRegex(self.refusal("--", "lab.c", "-O0"), f"'{name}' is unavailable|undefined symbol: {name}")


class OtherBuilds(BrowserTest):
    def test_a_project_with_its_own_cmake_and_context(self) -> None:
        folder, env = RESULTS / "own", {"NODE_PATH": "/usr/share/nodejs"} | dict(os.environ)
        shutil.rmtree(folder, ignore_errors=True)
        configure = [
            "emcmake",
            "cmake",
            "-S",
            str(HERE / "own"),
            "-B",
            str(folder),
            f"-Dfixedgl_DIR={TARGET}/web/lib/cmake/fixedgl",
        ]
        for command in configure, ["cmake", "--build", str(folder)]:
            done = subprocess.run(command, env=env, capture_output=True, text=True, check=False)
            self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        (folder / "index.html").write_text('<!DOCTYPE html><canvas id="canvas"></canvas><script src="own.js"></script>')
        with self.browser.open(folder / "index.html") as page:
            until(page.lines, page.describe)
            # Full diffuse light on a material of 0.8, and an ambient 0.2 on one of 0.2.
            self.assertEqual(page.lines(), ["centre 214, error 0"])

    def test_every_demo_is_in_the_gallery_and_draws(self) -> None:
        names = re.findall(r'entry::<[\w:]+>\(\s*"([\w-]+)"', (ROOT / "demos/src/gallery/mod.rs").read_text())
        site, _ = self.serve(TARGET / "site")
        with self.browser.open(f"{site}/index.html") as page:
            page.wait("document.querySelector('iframe')")
            self.assertEqual(
                page.evaluate("[...document.querySelectorAll('nav a')].map(link => link.hash.slice(1))"), names
            )
            page.point_at("document.querySelector('[href=\"#spot\"]')")
            click(page)
            page.wait("document.querySelector('iframe').src.endsWith('spot')")
        for name in names:
            with (
                self.subTest(name),
                self.browser.open(f"{site}/demo/index.html", f"?args={name} --size 400x225") as page,
            ):
                # A slide's ground and captions have few colours, and a lit object many.
                def is_lit() -> bool:
                    pixels = b"".join(page.picture())
                    return len(set(memoryview(pixels).cast("I"))) > 1500

                until(is_lit, page.describe)
                self.assertGreater(picture.drawn(page.picture()), 80000)
                page.save(RESULTS / f"demo-{name}.png")
                self.assert_quiet(page)
