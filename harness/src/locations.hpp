#pragma once

#include <filesystem>

namespace carlson::harness {

/// Where the plug-ins, their host and the MPI module are. It is found from the program's own path,
/// in the same way in a build folder and in an installation.
inline std::filesystem::path module_folder() {
  return (std::filesystem::read_symlink("/proc/self/exe").parent_path() /
          CARLSON_MODULES_FROM_PROGRAM)
      .lexically_normal();
}

}  // namespace carlson::harness
