#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace carlson::datasets {

constexpr std::size_t kMaxLineBytes = std::size_t{1} << 20U;

/// A stream of text in UTF-8, UTF-16 or Windows-1252, with any line ends. It gives UTF-8 with line
/// feeds, and holds only a buffer of it. Every fault throws InputError.
class TextInput {
 public:
  static constexpr int kEnd = -1;

  /// "-" is standard input.
  explicit TextInput(const std::string& path);
  TextInput(std::string name, std::string_view bytes);
  TextInput(const TextInput&) = delete;
  TextInput& operator=(const TextInput&) = delete;
  ~TextInput();

  int peek();
  int get();
  std::optional<std::string> get_line();

  [[nodiscard]] const std::string& name() const { return name_; }

  /// Of the last character that was taken.
  [[nodiscard]] std::size_t line() const { return line_; }

  [[noreturn]] void refuse(std::size_t line, const std::string& cause) const;

 private:
  enum class Encoding { unknown, bytes, utf16_little, utf16_big };

  [[nodiscard]] std::size_t next_line() const { return line_ + (at_line_start_ ? 1 : 0); }
  bool have(std::size_t count);
  [[nodiscard]] unsigned byte(std::size_t offset) const;
  void detect_encoding();
  char32_t next_unit();
  char32_t next_from_bytes();
  std::optional<char32_t> next_code();

  std::string name_;
  int descriptor_ = -1;
  std::string raw_;
  std::size_t taken_ = 0;
  Encoding encoding_ = Encoding::unknown;
  std::string pending_;  // the rest of one decoded character
  bool after_return_ = false;
  bool at_line_start_ = true;
  std::size_t line_ = 0;
};

}  // namespace carlson::datasets
