#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace carlson::reports {

constexpr std::string_view kBase64Digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

std::string to_base64(std::string_view bytes);

/// Little-endian IEEE singles, in base 64.
std::string pack_floats(std::span<const float> values);
std::optional<std::vector<float>> unpack_floats(std::string_view text);

/// Unlike fmt::join, it is not compiled again wherever it is used.
std::string joined(const std::vector<std::string>& texts, std::string_view separator);

/// Text for HTML or XML, in an element or an attribute.
std::string escaped(std::string_view text);

/// Control characters as \xNN, and U+FFFE and U+FFFF likewise, so that text cannot steer a
/// terminal, break a line or spoil XML.
std::string one_line(std::string_view text);

}  // namespace carlson::reports
