#!/usr/bin/python3
"""Opens the dashboard in Chromium, and checks that every chart draws and that its totals are those of SQL.

Usage: tools/dashboard tests/dashboard.py SCREENSHOT, which is what `make dashboard-test` runs.
"""
import os
import shutil
import subprocess
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

CHARTS = len(list(Path(__file__).parents[1].glob("examples/superset/bundle/charts/*.yaml")))
PATIENCE_SECONDS = 120

# A chart has drawn once it has a number, rows, or a canvas with a fair part of its pixels painted.
DRAWN_CHARTS = """
    const isPainted = canvas => {
        const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
        return pixels.filter((value, index) => index % 4 === 3 && value > 0).length > pixels.length / 4 * 0.05;
    };
    return [...document.querySelectorAll('.chart-slice')].filter(chart =>
        /\\d/.test(chart.querySelector('.header-line')?.innerText ?? '') || chart.querySelector('tbody td')
        || [...chart.querySelectorAll('canvas')].some(isPainted)).length;
"""


def sql(query):
    return subprocess.run(["psql", "-XAtc", query], check=True, capture_output=True, text=True).stdout.strip()


def open_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or shutil.which("chromium-browser")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "hide-scrollbars", "window-size=1500,1940"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Dashboard:
    def __init__(self, browser):
        self.browser = browser

    def expect(self, claim, condition):
        WebDriverWait(self.browser, PATIENCE_SECONDS, poll_frequency=2).until(lambda _: condition(), "not so: " + claim)
        print("ok:", claim)

    def sign_in(self):
        url = os.environ["DASHBOARD_URL"] + "?standalone=1"
        self.browser.get(url)
        self.browser.find_element(By.ID, "username").send_keys("admin")
        self.browser.find_element(By.ID, "password").send_keys(os.environ["DASHBOARD_PASSWORD"], Keys.ENTER)
        self.expect("admin signs in", lambda: "/login" not in self.browser.current_url)
        self.browser.get(url)

    def expect_total(self, claim, condition):
        total = int(sql(f"SELECT sum(amount) FROM gridsettle.statement_lines WHERE bill = 'customer' AND {condition}"))
        text = """return document.querySelector('[data-test-chart-name="Totals by bill"]')?.innerText ?? ''"""
        self.expect(f"{claim}: {total:,} Rials", lambda: f"{total:,}" in self.browser.execute_script(text).split())

    def choose(self, filter_position, choice):
        field = self.browser.find_elements(By.CSS_SELECTOR, ".ant-select-selection-search-input")[filter_position]
        field.send_keys(choice)
        option = f"//div[contains(@class, 'ant-select-item-option') and starts-with(., '{choice}')]"
        self.expect(f"a filter offers {choice}", lambda: self.browser.find_elements(By.XPATH, option))
        self.browser.find_element(By.XPATH, option).click()
        field.send_keys(Keys.ESCAPE)
        self.browser.find_element(By.CSS_SELECTOR, ".filter-apply-button").click()


def main(screenshot):
    with open_browser() as browser:
        dashboard = Dashboard(browser)
        try:
            dashboard.sign_in()
            dashboard.expect(f"all {CHARTS} charts draw", lambda: browser.execute_script(DRAWN_CHARTS) == CHARTS)
            dashboard.expect_total("the customers' total is that of the last month", "month = 140212")
        finally:
            browser.save_screenshot(screenshot)
        dashboard.choose(0, "1402/10")
        dashboard.expect_total("the month filter gives an earlier month's", "month = 140210")
        dashboard.choose(1, "C002")
        dashboard.expect_total("the party filter gives one customer's", "month = 140210 AND party = 'C002'")


if __name__ == "__main__":
    main(sys.argv[1])
