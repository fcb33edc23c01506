"""Usage: measure.py PAGE...

Opens each page in one Chromium, at several widths and as it is printed, and prints each text that is not whole: one
that leaves the window or its box, that lies under another text or box, or whose figure is broken over two lines.
Beside each page it saves its PDF, a picture on a phone and on a desk, and the texts of a phone's first screen.
"""
import base64
import os
import shutil
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

# 711 is the narrowest screen on which a table keeps its columns.
SCREEN_WIDTHS = (320, 360, 390, 711, 768, 1280)
PHONE_WIDTH, PHONE_HEIGHT = 360, 640
PICTURED_WIDTHS = (PHONE_WIDTH, 1280)
PRINTED_WIDTH = 688  # A4 within its margins
SCRIPT = Path(__file__).with_name("faults.js").read_text(encoding="utf-8")


def start_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    for option in ("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--hide-scrollbars",
                   "--disable-background-networking", "--disable-component-update", "--disable-sync",
                   "--disable-dev-shm-usage"):
        options.add_argument(option)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def faults_at(browser, media, width):
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": media})
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": 1600, "deviceScaleFactor": 1, "mobile": False})
    return [f"{media} {width}: {fault}" for fault in browser.execute_script(SCRIPT + "return findFaults();")]


def faults_of(browser, page):
    browser.get(page.resolve().as_uri())
    faults = []
    for width in SCREEN_WIDTHS:
        faults += faults_at(browser, "screen", width)
        if width in PICTURED_WIDTHS:
            browser.save_screenshot(str(page.with_name(f"{page.stem}-{width}.png")))
        if width == PHONE_WIDTH:
            texts = browser.execute_script(f"{SCRIPT} return textsAbove({PHONE_HEIGHT});")
            page.with_suffix(".screen").write_text(" ".join(texts), encoding="utf-8")
    faults += faults_at(browser, "print", PRINTED_WIDTH)
    printed = browser.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})
    page.with_suffix(".pdf").write_bytes(base64.b64decode(printed["data"]))
    return faults


with start_browser() as chromium:
    for name in sys.argv[1:]:
        for found in faults_of(chromium, Path(name)):
            print(f"{name}: {found}")
