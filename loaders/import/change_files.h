// The changes of what_if, from any files that load would read.
#pragma once

#include "import/loading/sources.h"

namespace gridsettle::loaders {

// The argument `changes`, as JSON. The files of `choice` hold rows to suppose, and those of `removed_paths`
// the keys of rows to remove. It prints notes and faults, and throws Refusal or WrongUsage.
std::string read_changes(SourceChoice choice, const std::vector<std::string>& removed_paths,
                         const std::vector<Dataset>& datasets, const ReadingOptions& options);

}  // namespace gridsettle::loaders
