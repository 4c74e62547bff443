#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <carlson/datasets/errors.hpp>
#include <carlson/datasets/text.hpp>
#include <carlson/datasets/text_input.hpp>
#include <system_error>
#include <utility>

namespace carlson::datasets {
namespace {

/// Windows-1252 from 0x80 to 0x9f. The rest of it is Unicode's first page.
constexpr std::u32string_view kWindows1252 =
    U"\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\ufffd\u017d"
    U"\ufffd"
    U"\ufffd\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\ufffd\u017e"
    U"\u0178";

InputError unreadable(const std::string& name) {
  const int cause = errno;
  return InputError{
      fmt::format("cannot read {}: {}", in_quotes(name), std::generic_category().message(cause))};
}

}  // namespace

TextInput::TextInput(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      descriptor_(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) {
    throw unreadable(name_);
  }
}

TextInput::TextInput(std::string name, std::string_view bytes)
    : name_(std::move(name)), raw_(bytes) {}

TextInput::~TextInput() {
  if (descriptor_ >= 0) {
    close(descriptor_);
  }
}

void TextInput::refuse(std::size_t line, const std::string& cause) const {
  throw InputError(fmt::format("{}, line {}: {}", printable(name_), line, cause));
}

bool TextInput::have(std::size_t count) {
  while (raw_.size() - taken_ < count && descriptor_ >= 0) {
    raw_.erase(0, std::exchange(taken_, 0));
    std::array<char, 1U << 14U> buffer{};
    const ssize_t got = read(descriptor_, buffer.data(), buffer.size());
    if (got > 0) {
      raw_.append(buffer.data(), static_cast<std::size_t>(got));
    } else if (got == 0) {
      close(std::exchange(descriptor_, -1));
    } else if (errno != EINTR) {
      throw unreadable(name_);
    }
  }
  return raw_.size() - taken_ >= count;
}

unsigned TextInput::byte(std::size_t offset) const {
  return static_cast<unsigned char>(raw_[taken_ + offset]);
}

void TextInput::detect_encoding() {
  encoding_ = Encoding::bytes;
  if (!have(2)) {
    return;
  }
  if ((byte(0) == 0xff && byte(1) == 0xfe) || (byte(0) != 0 && byte(1) == 0)) {
    encoding_ = Encoding::utf16_little;
  } else if ((byte(0) == 0xfe && byte(1) == 0xff) || (byte(0) == 0 && byte(1) != 0)) {
    encoding_ = Encoding::utf16_big;
  }
}

char32_t TextInput::next_unit() {
  if (!have(2)) {
    refuse(next_line(), "the file ends in the middle of a UTF-16 character");
  }
  const bool little = encoding_ == Encoding::utf16_little;
  const char32_t unit = byte(little ? 1 : 0) << 8U | byte(little ? 0 : 1);
  taken_ += 2;
  return unit;
}

/// A well-formed UTF-8 character is taken as one, and any other byte as Windows-1252.
char32_t TextInput::next_from_bytes() {
  const unsigned first = byte(0);
  const std::size_t length = 2U + (first >= 0xe0 ? 1U : 0U) + (first >= 0xf0 ? 1U : 0U);
  if (first >= 0xc2 && have(length) && is_utf8(std::string_view(raw_).substr(taken_, length))) {
    char32_t code = first & (0x7fU >> length);
    for (std::size_t i = 1; i < length; ++i) {
      code = code << 6U | (byte(i) & 0x3fU);
    }
    taken_ += length;
    return code;
  }
  ++taken_;
  return first >= 0x80 && first < 0xa0 ? kWindows1252[first - 0x80] : first;
}

std::optional<char32_t> TextInput::next_code() {
  if (encoding_ == Encoding::unknown) {
    detect_encoding();
  }
  if (!have(1)) {
    return std::nullopt;
  }
  if (encoding_ == Encoding::bytes) {
    return next_from_bytes();
  }
  const char32_t unit = next_unit();
  if (unit < 0xd800 || unit > 0xdfff) {
    return unit;
  }
  const char32_t low = unit < 0xdc00 ? next_unit() : 0;
  if (low < 0xdc00 || low > 0xdfff) {
    refuse(next_line(), "the file is not valid UTF-16");
  }
  return 0x10000 + ((unit - 0xd800) << 10U) + (low - 0xdc00);
}

int TextInput::peek() {
  while (pending_.empty()) {
    const std::optional<char32_t> code = next_code();
    if (!code) {
      return kEnd;
    }
    if (*code == 0) {
      refuse(next_line(), "there is a zero byte, so this is not a text file");
    }
    const bool second_half = std::exchange(after_return_, *code == '\r') && *code == '\n';
    if (!second_half && *code != 0xfeff && *code != 0x1a) {  // byte order mark; DOS's end of file
      append_utf8(pending_, *code == '\r' ? '\n' : *code);
    }
  }
  return static_cast<unsigned char>(pending_.front());
}

int TextInput::get() {
  const int c = peek();
  if (c != kEnd) {
    pending_.erase(0, 1);
    line_ += std::exchange(at_line_start_, c == '\n') ? 1U : 0U;
  }
  return c;
}

std::optional<std::string> TextInput::get_line() {
  if (peek() == kEnd) {
    return std::nullopt;
  }
  std::string line;
  for (int c = get(); c != kEnd && c != '\n'; c = get()) {
    line += static_cast<char>(c);
    if (line.size() > kMaxLineBytes) {
      refuse(line_, fmt::format("the line is longer than the limit of {} bytes", kMaxLineBytes));
    }
  }
  return line;
}

}  // namespace carlson::datasets
