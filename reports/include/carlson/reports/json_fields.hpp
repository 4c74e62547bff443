// Structs that list their fields (see fields.hpp) to JSON and back. A fault in reading throws
// FormatError with its path, such as results[3].max_ulp. The templates only walk the structs, so
// that the JSON library is compiled once.
#pragma once

#include <carlson/reports/formats.hpp>
#include <functional>
#include <nlohmann/json_fwd.hpp>

namespace carlson::reports {

using Json = nlohmann::ordered_json;

/// Parses a stored file, which must be an object of this "kind" whose "format" is kFormat.
void read_file(std::string_view kind, std::string_view text,
               const std::function<void(const Json&)>& read);

namespace detail {

template <class T, template <class...> class Template>
inline constexpr bool kIsA = false;
template <template <class...> class Template, class... Parameters>
inline constexpr bool kIsA<Template<Parameters...>, Template> = true;

/// Takes the first name off a list like "a, b".
std::string next_name(std::string_view& names);

void make_array(Json& json);
void make_object(Json& json);
Json& add_element(Json& array);
Json& add_member(Json& object, const std::string& name);

/// Takes out the members that `write` would give the same value.
void drop_members(Json& object, const std::function<void(Json&)>& write);

using Read = std::function<void(const Json&, const std::string& name, const std::string& path)>;

bool is_null(const Json& json);
void read_elements(const Json& array, const std::string& path, const Read& read);
void read_members(const Json& object, const std::string& path, const Read& read);
const Json* find_member(const Json& object, const std::string& path, const std::string& name,
                        bool required);

std::string write_file(std::string_view kind, int depth, const std::function<void(Json&)>& write);
std::optional<std::string> first_difference(const std::function<void(Json&, Json&)>& write);

}  // namespace detail

/// Whether optional fields are left out when they have their defaults.
enum class Defaults { written, omitted };

void encode(Json& json, bool value, Defaults);
void encode(Json& json, std::uint64_t value, Defaults);
void encode(Json& json, std::int64_t value, Defaults);
void encode(Json& json, double value, Defaults);
void encode(Json& json, const std::string& value, Defaults);
void encode(Json& json, const std::vector<float>& value, Defaults);

void decode(const Json& json, bool& value, const std::string& path);
void decode(const Json& json, std::uint64_t& value, const std::string& path);
void decode(const Json& json, std::int64_t& value, const std::string& path);
void decode(const Json& json, double& value, const std::string& path);
void decode(const Json& json, std::string& value, const std::string& path);
void decode(const Json& json, std::vector<float>& value, const std::string& path);
/// For a part that is read later.
inline void decode(const Json& json, const Json*& value, const std::string& /*path*/) {
  value = &json;
}

template <class T>
void encode(Json& json, const T& value, Defaults defaults);

template <class T>
void decode(const Json& json, T& value, const std::string& path);

namespace detail {

struct FieldWriter {
  template <class... T>
  void operator()(std::string_view names, const T&... values) const {
    (encode(add_member(object, next_name(names)), values, defaults), ...);
  }

  Json& object;
  Defaults defaults;
};

struct FieldReader {
  template <class... T>
  void operator()(std::string_view names, T&... values) const {
    (read(next_name(names), values), ...);
  }

  template <class T>
  void read(const std::string& name, T& value) const {
    if (const Json* found = find_member(object, path, name, required && !kIsA<T, std::optional>)) {
      decode(*found, value, path.empty() ? name : path + "." + name);
    }
  }

  const Json& object;
  const std::string& path;
  bool required;
};

}  // namespace detail

template <class T>
void encode(Json& json, const T& value, Defaults defaults) {
  if constexpr (detail::kIsA<T, std::optional>) {
    if (value) {
      encode(json, *value, defaults);
    }
  } else if constexpr (detail::kIsA<T, std::vector>) {
    detail::make_array(json);
    for (const auto& element : value) {
      encode(detail::add_element(json), element, defaults);
    }
  } else if constexpr (detail::kIsA<T, std::map>) {
    detail::make_object(json);
    for (const auto& [name, element] : value) {
      encode(detail::add_member(json, name), element, defaults);
    }
  } else {
    static_assert(std::is_class_v<T>, "a type of number that is not stored");
    const detail::FieldWriter writer{json, defaults};  // it only reads the value
    detail::make_object(json);
    if constexpr (requires(T plain) { plain.fields(writer); }) {
      const_cast<T&>(value).fields(writer);
    }
    if constexpr (requires(T plain) { plain.optional_fields(writer); }) {
      const_cast<T&>(value).optional_fields(writer);
      if (defaults == Defaults::omitted) {
        detail::drop_members(json, [](Json& plain) {
          T().optional_fields(detail::FieldWriter{plain, Defaults::omitted});
        });
      }
    }
  }
}

template <class T>
void decode(const Json& json, T& value, const std::string& path) {
  using Text = const std::string&;
  if constexpr (detail::kIsA<T, std::optional>) {
    value.reset();
    if (!detail::is_null(json)) {
      typename T::value_type inner{};
      decode(json, inner, path);
      value = std::move(inner);
    }
  } else if constexpr (detail::kIsA<T, std::vector>) {
    value.clear();
    detail::read_elements(json, path, [&](const Json& element, Text /*name*/, Text place) {
      decode(element, value.emplace_back(), place);
    });
  } else if constexpr (detail::kIsA<T, std::map>) {
    detail::read_members(json, path, [&](const Json& member, Text name, Text place) {
      decode(member, value[name], place);
    });
  } else {
    if constexpr (requires(detail::FieldReader reader) { value.fields(reader); }) {
      value.fields(detail::FieldReader{json, path, true});
    }
    if constexpr (requires(detail::FieldReader reader) { value.optional_fields(reader); }) {
      value.optional_fields(detail::FieldReader{json, path, false});
    }
  }
}

/// A file with this "kind". It has a line for each member of the top `depth` levels.
template <class T>
std::string to_stored(std::string_view kind, const T& value, int depth) {
  return detail::write_file(kind, depth,
                            [&](Json& json) { encode(json, value, Defaults::omitted); });
}

template <class T>
T from_stored(std::string_view kind, std::string_view text) {
  T value;
  read_file(kind, text, [&](const Json& json) { decode(json, value, ""); });
  return value;
}

/// Of a struct that has both kinds.
template <class T>
std::vector<std::string> field_names() {
  std::vector<std::string> all;
  const auto add = [&](std::string_view names, const auto&... /*values*/) {
    while (!names.empty()) {
      all.push_back(detail::next_name(names));
    }
  };
  T().fields(add);
  T().optional_fields(add);
  return all;
}

/// The name of the first field that would be stored differently.
template <class T>
std::optional<std::string> first_difference(const T& a, const T& b) {
  return detail::first_difference([&](Json& first, Json& second) {
    encode(first, a, Defaults::written);
    encode(second, b, Defaults::written);
  });
}

}  // namespace carlson::reports
