#pragma once

#include <filesystem>

#include "stopwatch.hpp"

namespace carlson::harness {

/// The file checkpoint.json in a run's output folder. It is there only while the run is unfinished.
class Checkpoint {
 public:
  Checkpoint(const std::filesystem::path& folder, double interval_seconds);

  [[nodiscard]] bool exists() const { return std::filesystem::exists(path_); }
  [[nodiscard]] std::string path() const { return path_; }
  [[nodiscard]] bool due() const { return since_saved_.seconds() >= interval_; }

  /// Keeps an earlier run's checkpoint under another name, which it returns.
  [[nodiscard]] std::string set_aside() const;

  void save(std::string_view text);
  void remove() const { std::filesystem::remove(path_); }

 private:
  std::filesystem::path path_;
  double interval_;
  Stopwatch since_saved_;
};

}  // namespace carlson::harness
