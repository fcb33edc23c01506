// Tables and amounts that show each figure whole, on a sheet of A4 and on a screen of any width. page_style.h
// has their look.
#pragma once

#include <string>
#include <vector>

#include "words/words.h"

namespace gridsettle::loaders {

// A figure or a code is never broken, and a formula only between its figures.
enum class ColumnStyle { text, code, figure, formula };

struct HtmlColumn {
    std::string title;
    ColumnStyle style = ColumnStyle::text;
};

// The cells are HTML. A row of the style "heading" has one cell, which spans the table.
struct HtmlRow {
    std::vector<std::string> cells;
    std::string style = {};
};

// A column whose cells are all empty is left out.
std::string html_table(std::vector<HtmlColumn> columns, std::vector<HtmlRow> rows);

// A plain decimal, or a formula of such, as a page shows it.
std::string html_figures(const std::string& text, Language language);

// One document. Its running head is HTML, and tops each sheet of paper, so that a loose sheet says whose it
// is.
std::string html_article(const std::string& running_head, const std::string& body, bool is_draft = false);

// A box with a large amount. The amount and what stands below it are HTML.
std::string html_amount_box(const std::string& title, const std::string& amount,
                            const std::string& below = "");

}  // namespace gridsettle::loaders
