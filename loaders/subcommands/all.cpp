#include "subcommands/all.h"

namespace gridsettle::loaders {

Subcommands all_subcommands() {
    Subcommands all;
    all.push_back(init_subcommand());
    all.push_back(load_subcommand());
    all.push_back(check_subcommand());
    all.push_back(statement_subcommand());
    all.push_back(template_subcommand());
    all.push_back(sample_subcommand());
    return all;
}

}  // namespace gridsettle::loaders
