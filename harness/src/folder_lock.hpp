#pragma once

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>

#include "interrupt.hpp"

namespace carlson::harness {

/// Lets one run at a time read, change and replace a file. The lock is on the file's folder, since
/// the file is another after each change. Where a folder cannot be locked, it does nothing.
class FolderLock {
 public:
  /// Waits its turn. Throws Interrupted.
  explicit FolderLock(const std::filesystem::path& file)
      : descriptor_(
            open(weakly_canonical(absolute(file)).parent_path().c_str(), O_RDONLY | O_CLOEXEC)) {
    while (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
      if (interrupt_requested()) {
        close(descriptor_);
        throw Interrupted();
      }
      usleep(10'000);
    }
  }
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock() { close(descriptor_); }

 private:
  int descriptor_;
};

}  // namespace carlson::harness
