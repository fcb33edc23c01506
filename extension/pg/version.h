// Keeps this library from serving the SQL of another version, whose functions may pass other arguments.
#pragma once

namespace gridsettle::pg {

// Raises a server error, so it is called outside any C++ frame that has a destructor to run.
void require_matching_version();
// The same as the library is loaded, so that a function which this version lacks gets that error too.
void require_matching_version_on_load();

}  // namespace gridsettle::pg
