// A unit that is not ours is converted or refused, never ignored.
#pragma once

#include "layout/layout.h"

namespace gridsettle::loaders {

// Sets each field's power from its header or from --unit. A title or a file's name does not say which columns
// its unit is for, so another unit there is refused. Throws Unreadable.
void convert_units(Layout& layout, const Words& name_words, const ReadingOptions& options);

}  // namespace gridsettle::loaders
