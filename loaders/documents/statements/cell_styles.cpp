#include "documents/statements/cell_styles.h"

#include <string>

namespace gridsettle::loaders {
namespace {

constexpr lxw_color_t ink_blue = 0x17456B;
constexpr lxw_color_t ink_grey = 0x5B6673;
constexpr lxw_color_t ink_red = 0xB3261E;
constexpr lxw_color_t rule_grey = 0xDDE3EA;
constexpr lxw_color_t shade_blue = 0xEEF3F8;
constexpr lxw_color_t shade_yellow = 0xFFF3CD;

void set_look(lxw_format* format, Look look) {
    if (look != Look::plain && look != Look::faint && look != Look::note) {
        format_set_bold(format);
    }
    if (look == Look::plain || look == Look::faint || look == Look::sum) {
        format_set_bottom(format, LXW_BORDER_THIN);
        format_set_bottom_color(format, rule_grey);
    }
    if (look == Look::total) {
        format_set_top(format, LXW_BORDER_THIN);
        format_set_bottom(format, LXW_BORDER_DOUBLE);
    }
    static const std::map<Look, lxw_color_t> inks{{Look::faint, ink_grey},  {Look::note, ink_grey},
                                                  {Look::title, ink_blue},  {Look::section, ink_blue},
                                                  {Look::warning, ink_red}, {Look::column, LXW_COLOR_WHITE}};
    if (inks.contains(look)) {
        format_set_font_color(format, inks.at(look));
    }
    if (look == Look::column || look == Look::heading) {
        format_set_bg_color(format, look == Look::column ? ink_blue : shade_blue);
    }
    if (look == Look::title || look == Look::section) {
        format_set_font_size(format, look == Look::title ? 15 : 11);
    }
}

}  // namespace

lxw_format* CellStyles::operator()(const CellStyle& style) {
    constexpr std::uint8_t left_to_right = 1;
    constexpr std::uint8_t right_to_left = 2;
    lxw_format*& format = formats_[style];
    if (format != nullptr) {
        return format;
    }
    format = workbook_add_format(workbook_);
    format_set_font_name(format, is_right_to_left_ ? "Tahoma" : "Arial");
    format_set_font_size(format, 10);
    format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
    set_look(format, style.look);

    const bool is_text = style.flow == CellStyle::Flow::text;
    const bool ends_right = style.flow == CellStyle::Flow::figure || (is_text && is_right_to_left_);
    format_set_align(format, ends_right ? LXW_ALIGN_RIGHT : LXW_ALIGN_LEFT);
    format_set_indent(format, 1);
    const bool is_words = is_text || style.look == Look::column;
    format_set_reading_order(format, is_words && is_right_to_left_ ? right_to_left : left_to_right);
    if (style.decimals < 0) {
        // As anything but text, "=1+2" would become a formula once the cell is edited.
        format_set_num_format(format, "@");
        format_set_text_wrap(format);
    } else {
        const std::string fraction = style.decimals > 0 ? '.' + std::string(style.decimals, '0') : "";
        format_set_num_format(format, ("#,##0" + fraction).c_str());
    }
    if (style.is_too_long) {
        format_set_bg_color(format, shade_yellow);
    }
    return format;
}

}  // namespace gridsettle::loaders
