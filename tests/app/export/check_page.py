"""Usage: check_page.py FOLDER

Tries the files that test_export.c has put in the folder, as a reader would. The lesson is the one
in lessons.h.
"""

import base64
import json
import pathlib
import sys

from browser import Browser

FOLDER = pathlib.Path(sys.argv[1])
LESSON = str(FOLDER / "lesson.html")


def shown(browser: Browser, selector: str) -> str:
    """The text that can be seen in a part of the page on show."""
    return str(browser.value(f"""[...document.querySelectorAll('.page.shown {selector}')]
        .filter(part => part.checkVisibility()).map(part => part.innerText).join(" ")"""))


def picture(browser: Browser) -> str:
    """A screenshot of it alone."""
    box = browser.value("""(async () => {
        await Promise.all([...document.querySelectorAll(".page.shown img")].map(i => i.decode()));
        return document.querySelector(".page.shown .stack").getBoundingClientRect().toJSON();
    })()""")
    clip = {name: box[name] for name in ("x", "y", "width", "height")}
    return str(browser.call("Page.captureScreenshot", clip={**clip, "scale": 1})["data"])


def guess(browser: Browser, text: str) -> str:
    browser.value("(f => {f.value = ''; f.focus()})(document.querySelector('.shown .entry input'))")
    browser.call("Input.insertText", text=text)
    browser.press("Enter")
    return shown(browser, ".verdict")


def check_text_stays_text(browser: Browser) -> None:
    assert browser.value("document.title") == "</title><script>alert(2)</script>"
    assert browser.value("document.querySelectorAll('script').length") == 1
    assert browser.value("document.querySelectorAll('svg, iframe, b, [src=x]').length") == 0
    assert browser.value("""[...document.querySelectorAll("*")]
        .flatMap(e => e.getAttributeNames()).filter(name => name.startsWith("on"))""") == []
    assert browser.value("[...document.links].map(a => a.getAttribute('href'))") == [
        'https://example.org/?a=1&b="onclick=alert(7)', "mailto:a@example.org"]
    assert browser.value("[...document.images].every(image => image.alt.length > 20)")
    words = shown(browser, ".lead")
    for part in ('One "><svg onload=alert(4)>', "Corner A is at (−4, −3, −3). <b> <iframe src=x>",
                 "</code><!--", "<script>alert(5)</script>", "bad worse near picture"):
        assert part in words, words
    assert "for the instructor" not in pathlib.Path(LESSON).read_text(encoding="utf-8").lower()


def check_slider(browser: Browser) -> None:
    own = picture(browser), shown(browser, ".step")
    browser.click(".shown [type=range]", across=0.99)
    assert picture(browser) != own[0] and shown(browser, ".step") != own[1]
    browser.click(".shown .return")
    assert (picture(browser), shown(browser, ".step")) == own


def check_keys(browser: Browser) -> None:
    browser.press("PageDown")
    assert shown(browser, "h2") == "Two" and "Answer" not in shown(browser, ".question")
    browser.press("ArrowRight")
    assert shown(browser, ".solution").startswith("Answer: (4, -3, -3)")
    browser.press("PageDown")
    assert shown(browser, ".words") == "Now at (0, 0, 0)." and not shown(browser, ".question")
    browser.press("PageDown")
    assert shown(browser, ".words") == "Now at (0, 6, 0)." and shown(browser, ".question")
    browser.press("PageUp", "ArrowLeft")
    assert shown(browser, "h2") == "Two"


def check_questions(browser: Browser) -> None:
    for text, right in json.loads((FOLDER / "guesses.json").read_text()).items():
        assert guess(browser, text) == ("✓ Right." if right else f"✗ Not quite. You said: {text}")
    browser.press("PageDown", "PageDown")
    browser.click(".shown .choice")
    assert shown(browser, ".verdict") == "✗ Not quite. You said: A. </button><b id=x>low"
    browser.click(".shown .choice + .choice")
    assert shown(browser, ".verdict") == "✓ Right."
    browser.press("End")
    assert guess(browser, "5, 5").startswith("✗") and guess(browser, "6, 5") == "✓ Right."


def place_of(browser: Browser, x: float, y: float) -> tuple[float, float]:
    """Where the page says that a point of the image is, in fractions of the picture."""
    grid, width, height = browser.value("""(image => [image.dataset.grid, image.naturalWidth,
        image.naturalHeight])(document.querySelector(".page.shown .base"))""")
    left, top, cell = map(float, grid.split()[:3])
    return (left + x * cell) / width, (top + y * cell) / height


def is_blank(browser: Browser, x: float, y: float) -> bool:
    return bool(browser.value("""(([across, down]) => {
        const image = document.querySelector(".page.shown .base");
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(image, -Math.round(across * image.naturalWidth),
                          -Math.round(down * image.naturalHeight));
        return context.getImageData(0, 0, 1, 1).data.every(level => level > 240);
    })(""" + json.dumps(place_of(browser, x, y)) + ")"))


def check_tapping(browser: Browser) -> None:
    # Pixel (2, 2) is drawn, and those above it and to its right are not.
    assert not is_blank(browser, 2.1, 2.1) and not is_blank(browser, 2.9, 2.9)
    assert is_blank(browser, 2.1, 1.9) and is_blank(browser, 3.1, 2.9)
    for x, verdict in ((5.9, "✗ Not quite. You said: 5, 5"), (6.1, "✓ Right.")):
        browser.press("Home", "End")
        browser.click(".shown .stack", *place_of(browser, x, 5.5))
        assert shown(browser, ".verdict") == verdict, shown(browser, ".verdict")


def check_phone(browser: Browser) -> None:
    browser.open(LESSON, 360, 640)
    for _ in range(8):
        assert browser.value("document.documentElement.scrollWidth") == 360
        browser.press("PageDown")
    browser.press("PageUp")
    browser.click(".shown .stack", *place_of(browser, 6.5, 5.5))
    assert shown(browser, ".verdict") == ""
    browser.click(".shown .check")
    assert shown(browser, ".verdict") == "✓ Right."
    browser.click(".shown .enlarge")
    assert browser.value("document.documentElement.scrollWidth") == 360
    assert browser.complaints() == []


def check_without_script(browser: Browser) -> None:
    browser.open(LESSON, 360, 640, script=False)
    text = browser.value("document.body.innerText")
    for part in ("Corner A is at", "Where is B?", "Now at (0, 6, 0).", "Which is the last inside?"):
        assert part in text, part
    assert "Answer:" not in text and browser.value("document.documentElement.scrollWidth") == 360
    browser.click("#page-2 .answer summary")
    assert "Answer: (4, -3, -3)" in browser.value("document.body.innerText")


def check_gif(browser: Browser) -> None:
    """Chromium's own decoder reads it, and each frame is compared with the PNG of that step."""
    files = [base64.b64encode((FOLDER / name).read_bytes()).decode()
             for name in ("film.gif", "film-001.png", "film-002.png", "film-003.png")]
    film = browser.value("""(async ([gif, ...pngs]) => {
        const open = (type, text) =>
            new ImageDecoder({type, data: Uint8Array.from(atob(text), c => c.charCodeAt(0))});
        const bytes = image => {
            const context = new OffscreenCanvas(640, 360).getContext("2d");
            context.drawImage(image, 0, 0);
            return context.getImageData(0, 0, 640, 360).data;
        };
        const decoder = open("image/gif", gif), delays = [], errors = [];
        for (const [frameIndex, png] of pngs.entries()) {
            const {image} = await decoder.decode({frameIndex});
            const exact = bytes((await open("image/png", png).decode()).image);
            delays.push(image.duration / 1000);
            errors.push(bytes(image).reduce((sum, x, i) => sum + (x - exact[i]) ** 2, 0));
        }
        const {frameCount, repetitionCount} = decoder.tracks.selectedTrack;
        return {frameCount, loops: repetitionCount === Infinity, delays, errors};
    })(""" + json.dumps(files) + ")")
    assert (film["frameCount"], film["loops"], film["delays"]) == (3, True, [250, 250, 1750]), film
    assert max(film["errors"]) / (640 * 360 * 3) < 1, film


def main() -> None:
    browser = Browser(str(FOLDER / "profile"))
    try:
        browser.open(LESSON, 1280, 720)
        for check in (check_text_stays_text, check_slider, check_keys, check_questions,
                      check_tapping, check_gif):
            check(browser)
        assert browser.complaints() == [], browser.complaints()
        check_phone(browser)
        check_without_script(browser)
    finally:
        browser.close()


main()
