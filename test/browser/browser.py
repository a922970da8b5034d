"""Just enough of the WebDriver protocol to drive headless Chromium through chromedriver."""

import base64
import json
import re
import subprocess
import urllib.request
from pathlib import Path
from typing import Any

ELEMENT = "element-6066-11e4-a52e-4f735466cecf"


class Browser:
    def __init__(self, chromedriver: str, width: int = 1366, height: int = 768) -> None:
        self.driver = subprocess.Popen([chromedriver, "--port=0"], text=True,
                                       stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        assert self.driver.stdout
        ports = (re.search(r"successfully on port (\d+)", line) for line in self.driver.stdout)
        self.url = f"http://127.0.0.1:{next(filter(None, ports))[1]}/session"
        # Chromium's sandbox does not start as root, which is how containers run.
        flags = ["--headless", "--no-sandbox", "--disable-dev-shm-usage"]
        session = self.call("", {"capabilities": {"alwaysMatch": {
            "goog:chromeOptions": {"args": flags}, "goog:loggingPrefs": {"browser": "WARNING"}}}})
        self.url += "/" + session["sessionId"]
        self.call("/goog/cdp/execute", {"cmd": "Emulation.setDeviceMetricsOverride", "params": {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}})

    def call(self, path: str, body: object = None, method: str | None = None) -> Any:
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self.url + path, data, method=method)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            return json.load(answer)["value"]

    def close(self) -> None:
        self.call("", method="DELETE")
        self.driver.terminate()
        self.driver.communicate()

    def open(self, page: Path, fragment: str = "") -> None:
        self.call("/url", {"url": "about:blank"})
        self.call("/url", {"url": page.resolve().as_uri() + fragment})

    def run(self, script: str, *arguments: object) -> Any:
        return self.call("/execute/sync", {"script": script, "args": arguments})

    def texts(self, selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)"
        return list(self.run(script, selector))

    def find(self, selector: str, text: str | None = None) -> dict[str, str]:
        """The first element that matches, and that has just this text if one is given."""
        found = self.run("return [...document.querySelectorAll(arguments[0])].find("
                         "e => arguments[1] === null || e.textContent === arguments[1])",
                         selector, text)
        assert found, f"there is no {selector} {text or ''}"
        return dict(found)

    def click(self, selector: str, text: str | None = None) -> None:
        self.call(f"/element/{self.find(selector, text)[ELEMENT]}/click", {})

    def point_at(self, selector: str, text: str | None = None) -> None:
        move = {"type": "pointerMove", "origin": self.find(selector, text), "x": 0, "y": 0}
        self.call("/actions", {"actions": [{"type": "pointer", "id": "mouse", "actions": [move]}]})

    def press(self, *keys: str) -> None:
        """Holds the keys down together."""
        actions = [{"type": kind, "value": key} for kind in ("keyDown", "keyUp") for key in keys]
        self.call("/actions", {"actions": [{"type": "key", "id": "keys", "actions": actions}]})

    def console(self) -> list[str]:
        return [entry["message"] for entry in self.call("/se/log", {"type": "browser"})]

    def save_picture(self, path: Path) -> None:
        path.write_bytes(base64.b64decode(self.call("/screenshot")))
