#pragma once

#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

namespace carlson::datasets {

/// Writes to a temporary file beside `path`, which takes its place only on commit(). A device or a
/// pipe is written directly. A path that cannot be opened throws InputError, and a write that fails
/// throws std::system_error.
class AtomicFile {
 public:
  explicit AtomicFile(const std::filesystem::path& path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  void write(std::string_view text);
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::string temporary_;
  std::FILE* file_ = nullptr;
};

void write_atomically(const std::filesystem::path& path, std::string_view text);

/// Makes the folder if need be. Throws InputError unless files can be written in it.
void prepare_folder(const std::filesystem::path& folder);

/// A whole file as UTF-8, from any encoding that TextInput reads. Throws InputError.
std::string read_text(const std::string& path, std::size_t max_bytes);

}  // namespace carlson::datasets
