// Keeps this library from serving the SQL of another version, whose functions may pass other arguments.
#pragma once

namespace gridsettle::pg {

// Raises a server error, so it is called outside any C++ frame that has a destructor to run.
void require_matching_version();

}  // namespace gridsettle::pg
