"""What the tests share: one browser, and each page built once."""

import functools
import http.server
import threading
import unittest
from pathlib import Path
from typing import ClassVar

from browser import PROGRAMS, TARGET, Browser, Page, build

# The pages stay here after a run, with a screenshot of each and both pictures of a failure.
RESULTS = TARGET / "web-tests"


@functools.cache
def page_of(name: str, *arguments: str, cwd: Path = PROGRAMS) -> Path:
    return build(RESULTS / name, *arguments, cwd=cwd)


def teapot() -> Path:
    """Built as the README says, and linked as a desktop's Makefile would."""
    return page_of("teapot", "--", "teapot.c", "-lglut", "-lGLU", "-lGL", "-lm")


def menu_item(label: str) -> str:
    return f"[...document.querySelectorAll('[role=menuitem]')].find(item => item.textContent === {label!r})"


class BrowserTest(unittest.TestCase):
    browser: ClassVar[Browser]

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = cls.enterClassContext(Browser())

    def serve(self, folder: Path) -> tuple[str, list[str]]:
        """Serves a folder on loopback for this test. Gives its address, and the list that gets each request."""
        requests: list[str] = []

        class Handler(http.server.SimpleHTTPRequestHandler):
            def log_message(self, format: str, *args: object) -> None:
                requests.append(self.path)

        handler = functools.partial(Handler, directory=folder)
        server = self.enterContext(http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.addCleanup(server.shutdown)
        return f"http://127.0.0.1:{server.server_port}", requests

    def assert_quiet(self, page: Page) -> None:
        page.lines()
        self.assertEqual(page.complaints, [])
