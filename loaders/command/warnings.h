// The warnings that go with lines which are printed or issued.
#pragma once

#include "base/database/result.h"
#include "base/output/voice.h"

namespace gridsettle::loaders {

// On standard error. The rows have the columns of the view findings, and are ordered by their code. A month
// may have thousands with one code, so all but the first few of each are only counted.
// `full_list` names the command or the view that has them all.
void print_warnings(const ResultRows& warnings, const std::string& full_list, const Voice& say);

}  // namespace gridsettle::loaders
