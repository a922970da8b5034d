"""Usage: readme_picture.py. Makes docs/stepper.png from the page that build/bin/tric writes."""
import subprocess
import tempfile
from pathlib import Path

from browser import Browser

ROOT = Path(__file__).resolve().parents[2]

with tempfile.TemporaryDirectory() as folder:
    page = Path(folder, "page.html")
    subprocess.run([ROOT / "build/bin/tric", "--compare", "--format=html", "-e", "a - b - c * d",
                    "-o", page], check=True)
    browser = Browser("chromedriver", height=620)
    try:
        browser.open(page)
        browser.click(".token", "*")
        browser.click("#token-forward")
        browser.click("#back")
        browser.save_picture(ROOT / "docs/stepper.png")
    finally:
        browser.close()
