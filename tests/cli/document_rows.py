"""Prints what a statement shows, a row to a line with its cells between bars.

A workbook's numbers are marked #, and a formula would be marked =. A page must have no element but the expected ones.
"""
import sys
import zipfile
from html.parser import HTMLParser
from xml.etree import ElementTree

INERT_TAGS = set("html head meta title style body article header div section h1 h2 p b bdi span dl dt dd "
                 "table thead tbody tr th td figure figcaption".split())


class Page(HTMLParser):
    text = ""

    def handle_starttag(self, tag, attributes):
        assert tag in INERT_TAGS, tag
        assert not any(name in ("src", "href") or name.startswith("on") for name, _ in attributes), attributes

    def handle_data(self, data):
        self.text += "" if self.lasttag == "style" else data.strip("\n")

    def handle_endtag(self, tag):
        if tag in ("td", "th", "dt"):
            self.text += "|"
        elif tag in ("tr", "dd", "p", "h1", "h2", "title", "header", "figcaption"):
            self.text = self.text.removesuffix("|") + "\n"


def print_workbook(path):
    with zipfile.ZipFile(path) as workbook:
        texts = ["".join(item.itertext()) for item in ElementTree.fromstring(workbook.read("xl/sharedStrings.xml"))]
        for name in workbook.namelist():
            if name.startswith("xl/worksheets/sheet"):
                sheet = ElementTree.fromstring(workbook.read(name))
                print("right to left" if sheet.find(".//{*}sheetView").get("rightToLeft") else "left to right")
                for row in sheet.iterfind(".//{*}row"):
                    print("|".join(cell_text(cell, texts) for cell in row).rstrip("|"))


def cell_text(cell, texts):
    value = cell.findtext("{*}v")
    if cell.find("{*}f") is not None:
        return "=" + cell.findtext("{*}f")
    if value is None:
        return ""
    return texts[int(value)] if cell.get("t") == "s" else "#" + value


if zipfile.is_zipfile(sys.argv[1]):
    print_workbook(sys.argv[1])
else:
    page = Page()
    with open(sys.argv[1], encoding="utf-8") as file:
        page.feed(file.read())
    print(page.text)
