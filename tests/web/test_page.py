"""The page itself: its text, its menus, its size, and what it says when things go wrong."""

from pathlib import Path

from browser import Browser, Page, until
from desktop import click, press
from support import RESULTS, BrowserTest, menu_item, page_of, teapot

# isort: split
import picture

# Counts the calls that wait for the browser's graphics process, and the draws.
COUNT_CALLS = """
window.calls = {asked: [], drawn: 0};
for (const name of Object.getOwnPropertyNames(WebGL2RenderingContext.prototype)) {
  const isQuestion = /^(get|is|check|read|finish|clientWait)/.test(name);
  if (!isQuestion && !/^draw(Arrays|Elements|Range)/.test(name)) continue;
  const real = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function(...all) {
    if (isQuestion) calls.asked.push(name); else calls.drawn++;
    return real.apply(this, all);
  };
}
const log = console.log;
console.log = line => { if (line === 'steady') window.calls = {asked: [], drawn: 0}; log(line); };
"""


def trouble() -> Path:
    return page_of("trouble", "--explain", "--", "trouble.c", "-O1")


def wait_for_line(page: Page, start: str) -> None:
    until(lambda: any(line.startswith(start) for line in page.lines()), page.describe)


def wait_for_picture(page: Page, selector: str = "canvas") -> None:
    until(lambda: picture.drawn(page.picture(selector)) > 1000, page.describe)


class ThePage(BrowserTest):
    def assert_says(self, page: Page, start: str) -> None:
        until(lambda: page.text("#status").startswith(start), page.describe)
        self.assertGreater(page.box("document.querySelector('#status')")["height"], 0)

    def test_it_has_the_title_and_the_keys(self) -> None:
        with self.browser.open(teapot()) as page:
            wait_for_picture(page)
            self.assertEqual([page.evaluate("document.title"), page.text("h1")], ["Tea & <i>biscuits</i>"] * 2)
            press(page, "2", "Escape")
            self.assert_says(page, "The program has ended.")
            self.assertEqual(page.text("#output"), "reshape 400 300\nchose 2\n")
            wait_for_picture(page)

    def test_a_menu_is_worked_by_keys_changed_and_dismissed(self) -> None:
        with self.browser.open(teapot()) as page:
            page.move(50, 50)
            for keys in ["ArrowDown", "ArrowRight", "ArrowDown", "Enter"], ["ArrowUp", "Enter"], ["Escape"]:
                click(page, "right")
                page.wait(menu_item("Material"))
                press(page, *keys)
            click(page, "right")
            page.wait(menu_item("Solid"))
            page.move(10, 10)
            click(page)
            press(page, "1")
            wait_for_line(page, "chose 1")
            self.assertEqual([line for line in page.lines() if "up" not in line][1:], ["chose 2", "chose 3", "chose 1"])

    def test_the_window_is_resized_and_closed(self) -> None:
        with self.browser.open(teapot()) as page:
            page.point_at("document.querySelector('.grip')")
            page.button("left", True)
            page.point(page.pointer[0] + 50, page.pointer[1] + 20)
            page.button("left", False)
            wait_for_line(page, "reshape 500 320")
            wait_for_picture(page)
            page.point_at("document.querySelector('[title=Close]')")
            click(page)
            self.assert_says(page, "The program has ended.")
            self.assert_quiet(page)

    def test_a_dense_screen_gets_whole_pixels(self) -> None:
        with self.browser.open(teapot()) as page:
            wait_for_picture(page)
            plain = page.picture()
        doubled = [b"".join(2 * row[x : x + 4] for x in range(0, len(row), 4)) for row in plain for _ in range(2)]
        with self.browser.open(teapot(), density=2) as page:
            until(lambda: page.picture() == doubled, page.describe)
        with self.browser.open(teapot(), "?hidpi", density=2) as page:
            wait_for_line(page, "reshape 800 600")
            self.assertEqual(page.box()["width"], 400)

    def test_it_runs_in_a_frame_from_a_server(self) -> None:
        frame = '<iframe src="index.html?bare" width="330" height="220" style="border: 0" sandbox="allow-scripts">'
        teapot().with_name("outer.html").write_text(f'<!DOCTYPE html><link rel="icon" href="data:,">{frame}')
        site, requests = self.serve(teapot().parent)
        # The flag keeps the frame's console in the page's process.
        with (
            Browser("--disable-features=IsolateSandboxedIframes") as browser,
            browser.open(f"{site}/outer.html") as page,
        ):
            wait_for_line(page, "reshape 330 220")
            page.point_at("document.querySelector('iframe')")
            click(page)
            press(page, "2")
            wait_for_line(page, "chose 2")
            self.assert_quiet(page)
        self.assertEqual(requests, ["/outer.html", "/index.html?bare", "/index.js"])

    def test_output_stays_text_and_input_is_asked_for(self) -> None:
        with self.browser.open(trouble(), "?args=talk") as page:
            page.answer = "7"
            self.assert_says(page, "The program has ended with status 2.")
            self.assertEqual(page.text("#output"), "<img src=x onerror=alert(1)> café\nSides? 7\n7 sides")
            self.assertEqual(page.questions, ["<img src=x onerror=alert(1)> café\nSides? "])
            self.assertEqual(page.complaints, ["<img src=x onerror=alert(1)> café"])
            self.assertEqual(page.text("#files"), "answer.txt")
            page.save(RESULTS / "talk.png")

    def test_only_the_last_lines_stay(self) -> None:
        with self.browser.open(trouble(), "?args=flood") as page:
            wait_for_picture(page)
            lines = page.text("#output").splitlines()
            self.assertEqual((len(lines), "line 2499" in lines, len(page.lines())), (2000, True, 2500))

    def test_the_launchers_options_apply(self) -> None:
        with self.browser.open(trouble(), "?args=exit") as page:
            self.assert_says(page, "The program has ended.")
            self.assertIn("glEnable", page.text("#output .error"))

    def test_a_crash_gets_a_sentence(self) -> None:
        for task in "abort", "trap":
            with self.subTest(task), self.browser.open(trouble(), f"?args={task}") as page:
                self.assert_says(page, "The program has crashed")
        with self.browser.open(trouble(), "?args=early") as page:
            self.assert_says(page, "The program has ended with status 1.")
            self.assertEqual(page.text("#output"), "fixedgl: glutCreateWindow was called before glutInit\n")

    def test_a_lost_context_gets_a_sentence(self) -> None:
        with self.browser.open(teapot()) as page:
            wait_for_picture(page)
            page.evaluate(
                "document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()"
            )
            self.assert_says(page, "The browser has taken the graphics context away")

    def test_a_browser_without_webgl_2_gets_a_sentence(self) -> None:
        with Browser("--disable-webgl2") as browser, browser.open(teapot()) as page:
            self.assert_says(page, "This page needs WebGL 2")

    def test_a_steady_frame_is_batched_and_asks_the_browser_nothing(self) -> None:
        built = page_of("workloads", "--", "workloads.c", "-O1")
        for name in "strips", "arrays", "cubes":
            with self.subTest(name), self.browser.open(built, f"?args={name} 4", before=COUNT_CALLS) as page:
                wait_for_line(page, "frame_ms")
                self.assertEqual(page.evaluate("calls.asked"), [])
                # A frame has 100 objects at least.
                self.assertIn(page.evaluate("calls.drawn") // 4, range(1, 20))
                self.assert_quiet(page)
