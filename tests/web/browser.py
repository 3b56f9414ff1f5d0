"""Builds pages, and works a headless Chromium through its DevTools protocol, over a pipe."""

import base64
import contextlib
import json
import os
import select
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, Self

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
TARGET = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
LAUNCHER = Path(os.environ.get("FIXEDGL", TARGET / "release/fixedgl")).resolve()
PROGRAMS = HERE / "programs"
# Only a failure waits this long.
PATIENCE = 90

sys.path.append(str(ROOT / "tests/conformance"))

Point = tuple[float, float]
Json = dict[str, Any]
Picture = list[bytes]

FLAGS = [
    "--headless",
    "--use-angle=swiftshader",
    "--enable-unsafe-swiftshader",
    "--remote-debugging-pipe",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    # Chromium does not start as root with its sandbox.
    *(["--no-sandbox"] if os.geteuid() == 0 else []),
]
BUTTONS = {"left": 1, "right": 2, "middle": 4}
MODIFIERS = {"Alt": 1, "Control": 2, "Shift": 8}

# A PNG's pixels as rows of BGRX, decoded by the browser.
DECODE = """(async png => {
  const image = await createImageBitmap(await (await fetch('data:image/png;base64,' + png)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const {data} = context.getImageData(0, 0, image.width, image.height);
  for (let i = 0; i < data.length; i += 4) [data[i], data[i + 2], data[i + 3]] = [data[i + 2], data[i], 0];
  const row = y => btoa(String.fromCharCode(...data.subarray(4 * image.width * y, 4 * image.width * (y + 1))));
  return Array.from({length: image.height}, (_, y) => row(y));
})"""


def build(out: Path, *arguments: str | Path, cwd: Path = PROGRAMS) -> Path:
    """Runs `fixedgl web`, which must have nothing to complain of."""
    done = subprocess.run(
        [LAUNCHER, "web", "--out", out, *arguments], cwd=cwd, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0 and not done.stderr, done.stderr
    return out / "index.html"


def until(condition: Callable[[], object], describe: Callable[[], object]) -> None:
    end = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < end, f"waited in vain: {describe()}"
        time.sleep(0.05)


class Browser:
    def __init__(self, *flags: str) -> None:
        self.profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        # The browser reads descriptor 3 and writes 4.
        command = ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null', "-", *FLAGS, *flags]
        self.process = subprocess.Popen(
            [*command, f"--user-data-dir={self.profile.name}", "about:blank"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            bufsize=0,
        )
        self.received, self.count = b"", 0
        self.pages: dict[str, Page] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.post("Browser.close")
        self.process.communicate(timeout=PATIENCE)
        self.profile.cleanup()

    def post(self, method: str, session: str | None = None, **params: object) -> int:
        assert self.process.stdin
        self.count += 1
        message = {"id": self.count, "method": method, "params": params, **({"sessionId": session} if session else {})}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        return self.count

    def call(self, method: str, session: str | None = None, **params: object) -> Json:
        assert self.process.stdout
        wanted = self.post(method, session, **params)
        while True:
            while b"\0" not in self.received:
                assert select.select([self.process.stdout], [], [], PATIENCE)[0], f"no answer to {method}"
                chunk = self.process.stdout.read(1 << 20)
                assert chunk, "the browser has ended"
                self.received += chunk
            text, self.received = self.received.split(b"\0", 1)
            message = json.loads(text)
            if message.get("id") == wanted:
                assert "error" not in message, (method, message["error"])
                return dict(message["result"])
            if "method" in message and message.get("sessionId") in self.pages:
                self.pages[message["sessionId"]].note(message["method"], message["params"])

    @contextlib.contextmanager
    def open(self, page: Path | str, query: str = "", *, density: float = 1, before: str = "") -> Iterator["Page"]:
        """`before` is a script that runs ahead of the page's own."""
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        session = self.call("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]
        tab = self.pages[session] = Page(self, session)
        for domain in "Runtime", "Log", "Page":
            tab.call(f"{domain}.enable")
        tab.call("Emulation.setDeviceMetricsOverride", width=1000, height=800, deviceScaleFactor=density, mobile=False)
        tab.call("Emulation.setFocusEmulationEnabled", enabled=True)
        tab.call("Page.addScriptToEvaluateOnNewDocument", source=before)
        tab.call("Page.navigate", url=(page.as_uri() if isinstance(page, Path) else page) + query)
        try:
            yield tab
        finally:
            self.call("Target.closeTarget", targetId=target)


class Page:
    def __init__(self, browser: Browser, session: str) -> None:
        self.browser, self.session = browser, session
        # The console: what is logged, and everything else, WebGL's errors and warnings included.
        self.printed: list[str] = []
        self.complaints: list[str] = []
        # What a prompt said, and the answer to give.
        self.questions: list[str] = []
        self.answer = ""
        self.pointer: Point = (0, 0)
        self.buttons = self.modifiers = 0

    def call(self, method: str, **params: object) -> Json:
        return self.browser.call(method, self.session, **params)

    def note(self, method: str, params: Json) -> None:
        if method == "Runtime.consoleAPICalled":
            line = " ".join(str(each.get("value", each.get("description"))) for each in params["args"])
            (self.printed if params["type"] == "log" else self.complaints).append(line)
        elif method == "Runtime.exceptionThrown":
            self.complaints.append(str(params["exceptionDetails"].get("exception", params)))
        elif method == "Log.entryAdded" and params["entry"]["level"] != "verbose":
            self.complaints.append(params["entry"]["text"])
        elif method == "Page.javascriptDialogOpening":
            self.questions.append(params["message"])
            self.browser.post("Page.handleJavaScriptDialog", self.session, accept=True, promptText=self.answer)

    def evaluate(self, expression: str) -> Any:
        outcome = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in outcome, outcome["exceptionDetails"]
        return outcome["result"].get("value")

    def text(self, selector: str) -> str:
        return str(self.evaluate(f"document.querySelector({selector!r})?.textContent ?? ''"))

    def describe(self) -> str:
        return f"{self.text('#status')!r}, printed {self.printed[-20:]}, complaints {self.complaints[:5]}"

    def wait(self, expression: str) -> None:
        until(lambda: self.evaluate(f"!!({expression})"), lambda: f"{expression}; {self.describe()}")

    def lines(self) -> list[str]:
        self.evaluate("0")
        return self.printed

    def box(self, found: str = "document.querySelector('canvas')") -> Json:
        self.wait(found)
        return dict(self.evaluate(f"{found}.getBoundingClientRect().toJSON()"))

    def picture(self, selector: str = "canvas") -> Picture:
        """What the screen shows where the element is, in the screen's pixels."""
        box = self.box(f"document.querySelector({selector!r})")
        clip = {name: box[name] for name in ("x", "y", "width", "height")} | {"scale": 1}
        png = self.call("Page.captureScreenshot", clip=clip, optimizeForSpeed=True)["data"]
        return [base64.b64decode(row) for row in self.evaluate(f"{DECODE}({png!r})")]

    def save(self, file: Path) -> None:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))

    def mouse(self, kind: str, **params: object) -> None:
        x, y = self.pointer
        self.call(
            "Input.dispatchMouseEvent", type=kind, x=x, y=y, buttons=self.buttons, modifiers=self.modifiers, **params
        )
        # The browser merges the moves of one frame.
        self.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")

    def point(self, x: float, y: float) -> None:
        self.pointer = (x, y)
        self.mouse("mouseMoved", button=next((name for name, bit in BUTTONS.items() if self.buttons & bit), "none"))

    def point_at(self, found: str) -> None:
        box = self.box(found)
        self.point(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    def move(self, x: int, y: int) -> None:
        """To a pixel of the canvas."""
        box = self.box()
        self.point(box["x"] + x + 0.5, box["y"] + y + 0.5)

    def button(self, name: str, is_down: bool) -> None:
        self.buttons = self.buttons | BUTTONS[name] if is_down else self.buttons & ~BUTTONS[name]
        self.mouse("mousePressed" if is_down else "mouseReleased", button=name, clickCount=1)

    def wheel(self, notches_up: int) -> None:
        self.mouse("mouseWheel", deltaX=0, deltaY=-120 * notches_up)

    def key(self, name: str, is_down: bool) -> None:
        """`name` is a character, or the browser's name of a key."""
        bit = MODIFIERS.get(name, 0)
        self.modifiers = self.modifiers | bit if is_down else self.modifiers & ~bit
        code = (
            f"{name}Left"
            if bit
            else name
            if len(name) > 1
            else f"Digit{name}"
            if name.isdigit()
            else f"Key{name.upper()}"
        )
        self.call(
            "Input.dispatchKeyEvent",
            type="keyDown" if is_down else "keyUp",
            key=name,
            code=code,
            modifiers=self.modifiers,
        )
