"""Opens the pages of `orc-trace --format html` in a headless Chromium."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from selenium.webdriver.chrome.options import Options
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.chrome.webdriver import WebDriver
from selenium.webdriver.common.by import By

ROOT = Path(__file__).resolve().parents[2]
ORC_TRACE = Path(os.environ.get("ORC_BUILD", ROOT / "build")) / "bin" / "orc-trace"

CHROMIUM_FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=1280,1000",
]


def orc_trace(*arguments: str) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run([str(ORC_TRACE), *arguments], capture_output=True, cwd=ROOT, timeout=120)


def on_path(command: str) -> str:
    path = shutil.which(command)
    if path is None:
        raise FileNotFoundError(f"{command} is not on the PATH; scripts/test installs it")
    return path


class Browser:
    def __init__(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="orc-viewer-"))
        self.pages = 0
        options: Any = Options()
        options.binary_location = on_path("chromium")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
        for flag in [*CHROMIUM_FLAGS, f"--user-data-dir={self.folder / 'profile'}"]:
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        self.driver: Any = WebDriver(service=Service(on_path("chromedriver")), options=options)

    def close(self) -> None:
        self.driver.quit()
        shutil.rmtree(self.folder, ignore_errors=True)

    def open(self, *arguments: str, address: str = "") -> subprocess.CompletedProcess[bytes]:
        """Traces a program, and loads its page."""
        run = orc_trace("--format", "html", *arguments)
        self.pages += 1
        page = self.folder / f"{self.pages}.html"
        page.write_bytes(run.stdout)
        self.driver.get(page.as_uri() + address)
        return run

    def press(self, *keys: str) -> None:
        self.driver.find_element(By.TAG_NAME, "body").send_keys(*keys)

    def click(self, selector: str) -> None:
        self.driver.find_element(By.CSS_SELECTOR, selector).click()

    def texts(self, selector: str) -> list[str]:
        script = "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)"
        return list(self.driver.execute_script(script, selector))

    def text(self, selector: str) -> str:
        return "".join(self.texts(selector))

    def at_every_step(self, expression: str) -> list[Any]:
        """The values of a JavaScript expression, from the current step to the last."""
        return list(
            self.driver.execute_script(
                f"""const values = [{expression}];
                const slider = document.getElementById('slider');
                while (slider.value !== slider.max) {{
                  document.getElementById('forward').click();
                  values.push({expression});
                }}
                return values;"""
            )
        )

    def console(self) -> list[str]:
        """What was logged since the last look."""
        return [entry["message"] for entry in self.driver.get_log("browser")]
