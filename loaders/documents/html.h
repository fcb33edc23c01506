// The parts of a page. Each figure shows whole, on a sheet of A4 and on a screen of any width. page_style.h
// has their look.
#pragma once

#include "documents/document.h"

namespace gridsettle::loaders {

// Users' text, made safe for an element or an attribute.
std::string html_text(std::string_view text);
// Empty for no text.
std::string html_paragraph(std::string_view style, const std::string& text);
// A plain decimal, or a formula of such.
std::string html_figures(const std::string& text, Language language);
std::string html_entry(const Entry& entry, Language language);
std::string html_section(const Section& section, Language language);

// In these, `below`, `running_head` and `body` are HTML already.
std::string html_amount_box(const std::string& title, const Entry& amount, Language language,
                            const std::string& below = "");
// One document. Its running head tops each sheet of paper, so that a loose sheet says whose it is.
std::string html_article(const std::string& running_head, const std::string& body, bool is_draft = false);
// A whole file, without scripts or anything to fetch.
std::string html_file(Language language, std::string_view title, std::string_view body,
                      std::string_view more_style = "");

}  // namespace gridsettle::loaders
