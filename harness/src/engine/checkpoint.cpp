#include "engine/checkpoint.hpp"

#include <carlson/datasets/files.hpp>

namespace carlson::harness {

Checkpoint::Checkpoint(const std::filesystem::path& folder, double interval_seconds)
    : path_(folder / "checkpoint.json"), interval_(interval_seconds) {}

std::string Checkpoint::set_aside() const {
  std::filesystem::path other = path_.parent_path() / "checkpoint.earlier.json";
  std::error_code error;
  std::filesystem::rename(path_, other, error);
  if (error && exists()) {  // another run in this folder may have just ended
    throw std::system_error(error, "cannot rename " + path());
  }
  return other;
}

void Checkpoint::save(std::string_view text) {
  datasets::write_atomically(path_, text);
  since_saved_ = {};
}

}  // namespace carlson::harness
