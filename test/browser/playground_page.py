"""What a user does on the playground's page. Each deed waits for the page's answer."""
import time
import urllib.parse

from browser import ELEMENT, Browser


class PlaygroundPage(Browser):
    def visit(self, url, fragment="", **state):
        self.call("/url", {"url": "about:blank"})
        self.call("/url", {"url": url + "/" + (fragment or "#" + urllib.parse.urlencode(state))})
        self.wait_for("return document.querySelector('#tabs button')")
        self.settle()

    def wait_for(self, script):
        deadline = time.monotonic() + 30
        while not (value := self.run(script)):
            assert time.monotonic() < deadline, script
            time.sleep(0.01)
        return value

    def settle(self):
        self.wait_for("return document.body.ariaBusy !== 'true'")

    def emulate(self, width, height, theme):
        for command, parameters in (
                ("setDeviceMetricsOverride",
                 {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}),
                ("setEmulatedMedia",
                 {"features": [{"name": "prefers-color-scheme", "value": theme}]})):
            self.call("/goog/cdp/execute", {"cmd": "Emulation." + command, "params": parameters})

    def shown(self):
        return self.texts("#view")[0]

    def notice(self):
        return self.texts("#notice")[0]

    def press_button(self, title, within="body"):
        self.click(f"{within} button", title)
        self.settle()

    def choose(self, menu, title):
        self.click(f"[name={menu}] option", title)
        self.settle()

    def type_in(self, selector, text):
        self.call(f"/element/{self.find(selector)[ELEMENT]}/value", {"text": text})
        self.settle()

    def type_in_editor(self, text):
        """In place of what is there."""
        self.click(".CodeMirror")
        self.press("\ue009", "a")
        self.call("/goog/cdp/execute", {"cmd": "Input.insertText", "params": {"text": text}})
        self.settle()

    def copied(self, title):
        self.call("/permissions", {"descriptor": {"name": "clipboard-read"}, "state": "granted"})
        self.run("document.querySelector('#notice').textContent = ''")
        self.click("button", title)
        self.wait_for("return document.querySelector('#notice').textContent.includes('copied')")
        return self.run("return navigator.clipboard.readText()")

    def link(self):
        return self.copied("Copy link")
