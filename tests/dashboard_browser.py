"""Drives the Superset dashboard in Chromium, as a person would."""
import csv
import json
import os
import shutil
from urllib.parse import urljoin, urlsplit

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.action_chains import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

# Each wait ends as soon as its condition holds. This only ends a test that hangs.
PATIENCE_SECONDS = 900
# Superset draws only the charts that are near the window, so the window holds the longest page.
HEIGHT = 3300

# The charts that can be seen, by title. A canvas is drawn once some of its pixels are painted.
# Where the style sheet puts a word in place of Superset's, that word is read.
CHARTS = """
    const isPainted = canvas =>
        canvas.width > 0 && canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    const added = element => getComputedStyle(element, '::after').content.match(/^"(.*)"$/)?.[1];
    const describe = chart => ({
        rows: [...chart.querySelectorAll('tbody tr, tfoot tr')].filter(row => row.checkVisibility({visibilityProperty: true}))
            .map(row => [...row.cells].map(cell => added(cell) ?? cell.innerText.trim())),
        is_painted: [...chart.querySelectorAll('canvas')].some(isPainted),
        is_empty: !!chart.querySelector('.ant-empty'),
        when_empty: [...chart.querySelectorAll('.ant-empty')].map(added)[0],
        is_loading: !!chart.querySelector('.loading'),
        is_cut: [...chart.querySelectorAll('table')].some(table => table.offsetWidth > chart.offsetWidth),
        error: chart.querySelector('[role=alert]')?.innerText});
    return Object.fromEntries([...document.querySelectorAll('.chart-slice')]
        .filter(chart => chart.checkVisibility({visibilityProperty: true}))
        .map(chart => [chart.dataset.testChartName, describe(chart)]));
"""


def is_drawn(chart):
    return not chart["is_loading"] and (chart["rows"] or chart["is_painted"] or chart["is_empty"] or chart["error"])


def open_browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or shutil.which("chromium-browser")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "hide-scrollbars", "no-proxy-server",
                 # A request to another host would be logged, and would still not leave the machine.
                 "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"performance": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


class Dashboard:
    def __init__(self, browser):
        self.browser = browser
        self.browser.set_script_timeout(PATIENCE_SECONDS)
        self.browser.set_page_load_timeout(PATIENCE_SECONDS)
        self.events = []

    def wait_for(self, what, condition):
        return WebDriverWait(self.browser, PATIENCE_SECONDS, poll_frequency=1).until(lambda _: condition(), what)

    def find(self, path):
        def visible():
            return [element for element in self.browser.find_elements(By.XPATH, path) if element.is_displayed()]
        return self.wait_for(path, visible)[0]

    def sign_in(self):
        self.browser.get(urljoin(os.environ["DASHBOARD_URL_EN"], "/login/?next=/health"))
        self.browser.find_element(By.ID, "username").send_keys("admin")
        self.browser.find_element(By.ID, "password").send_keys(os.environ["DASHBOARD_PASSWORD"], Keys.ENTER)
        self.wait_for("signing in", lambda: "/login" not in self.browser.current_url)

    def open(self, lang, width):
        self.browser.set_window_size(width, HEIGHT)
        self.browser.get(os.environ[f"DASHBOARD_URL_{lang.upper()}"] + "?standalone=1")

    def turn_to(self, page):
        self.find(f"//div[@role='tab' and contains(., '{page}')]").click()

    def type_in(self, name, *keys):
        self.find(f"//div[contains(@class, 'ant-form-item') and .//h4='{name}']//div[@class='ant-select-selector']").click()
        ActionChains(self.browser).send_keys(*keys).perform()

    def enter(self, name, typed):
        self.type_in(name, typed)
        self.find(f"//div[@class='ant-select-item-option-content' and .='{typed}']")
        ActionChains(self.browser).send_keys(Keys.ENTER).perform()
        self.apply()

    def choose(self, name, choice, typed):
        self.type_in(name, typed)
        self.find(f"//div[@class='ant-select-item-option-content' and starts-with(., '{choice}')]").click()
        self.apply()

    def apply(self):
        self.find("//button[contains(@class, 'filter-apply-button') and not(@disabled)]").click()

    def sort(self, chart, column):
        self.find(f"//div[@data-test-chart-name='{chart}']//th[@id='header-{column}']").click()

    def ask(self, path):
        """The answer of Superset's API."""
        return self.browser.execute_script("return fetch(arguments[0]).then(answer => answer.json())", "/api/v1/" + path)

    def charts(self):
        """The visible charts, once every request is answered, all are drawn, and two looks at them agree."""
        looks = [None]

        def at_rest():
            looks.append({} if self.is_waiting() else self.browser.execute_script(CHARTS))
            return looks[-1] == looks[-2] and all(map(is_drawn, looks[-1].values())) and looks[-1]
        return self.wait_for("the charts", at_rest)

    def save_picture(self, path):
        self.browser.save_screenshot(str(path))

    def logged(self, method):
        self.events += [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        return [event["params"] for event in self.events if event["method"] == method]

    def requests_for_data(self):
        """Those that the present page has sent."""
        sent = self.logged("Network.requestWillBeSent")
        page = [request["loaderId"] for request in sent if request.get("type") == "Document"][-1]
        return [request for request in sent if request["loaderId"] == page and "/api/v1/chart/data" in request["request"]["url"]]

    def questions(self):
        """What the charts of the present page have asked for."""
        bodies = [json.loads(request["request"]["postData"]) for request in self.requests_for_data()
                  if request["request"].get("postData", "").startswith("{")]
        return [body for body in bodies if body["form_data"].get("slice_id")]

    def is_waiting(self):
        asked = {request["requestId"] for request in self.requests_for_data()}
        return asked - {end["requestId"] for end in self.logged("Network.loadingFinished") + self.logged("Network.loadingFailed")}

    def export(self, chart):
        """The rows of the file that "Export to .CSV" gives for the chart as it is shown."""
        number = int(self.find(f"//div[@data-test-chart-name='{chart}']").get_attribute("data-test-chart-id"))
        body = [body for body in self.questions() if body["form_data"]["slice_id"] == number][-1]
        text = self.browser.execute_script(
            "return fetch('/api/v1/chart/data', {method: 'POST', body: new URLSearchParams({form_data: arguments[0]})})"
            ".then(answer => answer.text())", json.dumps({**body, "result_format": "csv"}))
        return list(csv.reader(text.splitlines()))

    def hosts_asked(self):
        """The hosts of all requests, but for those that the page's own policy refused to send."""
        refused = {failure["requestId"] for failure in self.logged("Network.loadingFailed")
                   if failure.get("blockedReason") == "csp"}
        urls = [urlsplit(sent["request"]["url"]) for sent in self.logged("Network.requestWillBeSent")
                if sent["requestId"] not in refused]
        return {url.hostname for url in urls if url.scheme in ("http", "https")}
