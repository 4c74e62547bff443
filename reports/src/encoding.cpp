#include <fmt/format.h>

#include <bit>
#include <carlson/reports/encoding.hpp>
#include <cstdint>

namespace carlson::reports {

std::string to_base64(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view group = bytes.substr(at, 3);
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < 3; ++i) {
      bits = bits << 8U | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0U);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      text += i <= group.size() ? kBase64Digits[bits >> (18 - 6 * i) & 63U] : '=';
    }
  }
  return text;
}

std::string pack_floats(std::span<const float> values) {
  std::string bytes;
  for (const float value : values) {
    for (unsigned shift = 0; shift < 32; shift += 8) {
      bytes += static_cast<char>(std::bit_cast<std::uint32_t>(value) >> shift & 0xffU);
    }
  }
  return to_base64(bytes);
}

std::optional<std::vector<float>> unpack_floats(std::string_view text) {
  std::vector<float> values;
  std::uint32_t bits = 0;
  unsigned bit_count = 0;
  std::uint32_t word = 0;
  unsigned shift = 0;
  for (const char c : text.substr(0, text.find_last_not_of('=') + 1)) {
    const std::size_t digit = kBase64Digits.find(c);
    if (digit == std::string_view::npos) {
      return std::nullopt;
    }
    bits = bits << 6U | static_cast<std::uint32_t>(digit);
    bit_count += 6;
    if (bit_count >= 8) {
      bit_count -= 8;
      word |= (bits >> bit_count & 0xffU) << shift;
      shift = (shift + 8) % 32;
      if (shift == 0) {
        values.push_back(std::bit_cast<float>(word));
        word = 0;
      }
    }
  }
  return shift == 0 ? std::optional(values) : std::nullopt;
}

std::string joined(const std::vector<std::string>& texts, std::string_view separator) {
  std::string text;
  for (const std::string& next : texts) {
    text.append(&next == texts.data() ? "" : separator).append(next);
  }
  return text;
}

std::string one_line(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const auto code = static_cast<unsigned char>(c);
    result += code < 0x20 || code == 0x7f ? fmt::format("\\x{:02x}", code) : std::string(1, c);
    if (result.ends_with("\xef\xbf\xbe") || result.ends_with("\xef\xbf\xbf")) {  // XML has neither
      result.replace(result.size() - 3, 3, code == 0xbe ? "\\ufffe" : "\\uffff");
    }
  }
  return result;
}

std::string escaped(std::string_view text) {
  std::string result;
  for (const char c : one_line(text)) {
    const bool special = c == '&' || c == '<' || c == '>' || c == '"' || c == '\'';
    result += special ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return result;
}

}  // namespace carlson::reports
