// Files that load as they are once filled in.
#pragma once

#include <string>
#include <vector>

#include "base/database/database.h"
#include "words/words.h"

namespace gridsettle::loaders {

struct TemplateColumn {
    std::string header;
    std::string help;
    bool is_required = false;
    bool is_number = false;
    std::vector<std::string> choices = {};
    // What stands under the header from the start.
    std::vector<std::string> cells = {};
};

struct TemplateSheet {
    std::string file_name;
    std::string sheet_name;
    bool has_example = false;
    std::vector<TemplateColumn> columns = {};
};

// For a customer, a plant or an operator: the sheets that this user fills in, each with an example. For
// nobody: an empty sheet for each dataset.
std::vector<TemplateSheet> template_sheets(Database& database, const std::string& user, Language language);

std::string csv_template(const TemplateSheet& sheet, Language language);
std::string workbook_template(const std::vector<TemplateSheet>& sheets, Language language);

// The bytes of a factory's sheet of bills, as csv or xlsx.
std::string bill_sheet_template(std::string_view format, Language language);

}  // namespace gridsettle::loaders
