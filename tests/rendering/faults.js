// Runs in a page, and returns a sentence for each text that a reader cannot see whole.

const SLACK = 0.6; // of a pixel, for rounding
const FIGURE = /[\d۰-۹][\d۰-۹,٬.\/٫]*[\d۰-۹]/g;

function visibleTexts() {
    const texts = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
        const node = walker.currentNode;
        if (node.data.trim() && node.parentElement.checkVisibility({visibilityProperty: true})) {
            texts.push(node);
        }
    }
    return texts;
}

// A rectangle for each line of the text. The font's space above and below its letters may overlap, and is left out.
function linesOf(node, start = 0, end = node.length) {
    const range = document.createRange();
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()].filter(line => line.width > 0).map(line => (
        {node, left: line.left, right: line.right, top: line.top + line.height / 4, bottom: line.bottom - line.height / 4}));
}

function textsAbove(height) {
    return visibleTexts().filter(node => linesOf(node).every(line => line.bottom <= height)).map(node => node.data.trim());
}

function isWithin(line, box) {
    return line.left >= box.left - SLACK && line.right <= box.right + SLACK
        && line.top >= box.top - SLACK && line.bottom <= box.bottom + SLACK;
}

function overlap(one, other) {
    return Math.min(one.right, other.right) - Math.max(one.left, other.left) > SLACK
        && Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > SLACK;
}

function isPainted(element) {
    return getComputedStyle(element).backgroundColor !== "rgba(0, 0, 0, 0)";
}

// A cell, a painted box, and whatever cuts off or scrolls its content.
function isFrame(element) {
    return element.matches("td, th") || isPainted(element) || getComputedStyle(element).overflowX !== "visible";
}

function findFaults() {
    const elements = [...document.body.querySelectorAll("*")];
    const frames = new Map(elements.filter(isFrame).map(element => [element, element.getBoundingClientRect()]));
    const painted = elements.filter(isPainted);
    const texts = visibleTexts();
    const lines = texts.flatMap(node => linesOf(node)).sort((one, other) => one.top - other.top);
    const faults = new Set(lines.length > 0 ? [] : ["the page has no text"]);
    const report = (node, fault) => faults.add(`"${node.data}" ${fault}`);

    lines.forEach((line, place) => {
        if (line.left < -SLACK || line.right > document.documentElement.clientWidth + SLACK) {
            report(line.node, "leaves the window");
        }
        for (let element = line.node.parentElement; element; element = element.parentElement) {
            if (frames.has(element) && !isWithin(line, frames.get(element))) {
                report(line.node, "leaves its box");
            }
        }
        if (painted.some(element => overlap(line, frames.get(element)) && !element.contains(line.node))) {
            report(line.node, "is covered by a box");
        }
        for (let next = place + 1; next < lines.length && lines[next].top < line.bottom; next++) {
            if (lines[next].node !== line.node && overlap(line, lines[next])) {
                report(line.node, "runs into another text");
            }
        }
    });
    for (const node of texts) {
        for (const figure of node.data.matchAll(FIGURE)) {
            const parts = linesOf(node, figure.index, figure.index + figure[0].length);
            if (parts.some(part => part.top >= parts[0].bottom)) {
                report(node, "has a figure on two lines");
            }
        }
    }
    return [...faults];
}
