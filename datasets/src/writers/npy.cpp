// A table as one structured array in NumPy's format 1.0. Its header gives the number of rows and
// the width of each text, so the rows wait in a temporary file.
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cstdint>
#include <fstream>
#include <utility>

#include "writers/writers.hpp"

namespace carlson::datasets {
namespace {

void append_little_endian(std::string& bytes, std::uint64_t value, std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) {
    bytes += static_cast<char>(value >> (8 * i));
  }
}

void append_complex(std::string& bytes, std::complex<double> z) {
  append_little_endian(bytes, std::bit_cast<std::uint64_t>(z.real()), 8);
  append_little_endian(bytes, std::bit_cast<std::uint64_t>(z.imag()), 8);
}

class NpyWriter : public HeadedWriter {
 public:
  using HeadedWriter::HeadedWriter;

  std::string begin() override {
    std::string name = folder_ / "carlson-XXXXXX";
    if (const int descriptor = mkstemp(name.data()); descriptor >= 0) {
      waiting_.open(name, std::ios::in | std::ios::out | std::ios::binary);
      unlink(name.c_str());
      close(descriptor);
    }
    check();
    return "";
  }

  std::string row(const TableEntry& entry) override {
    std::string numbers;
    append_little_endian(numbers, entry.arguments.size(), 4);
    append_little_endian(numbers, entry.is_complex ? 1 : 0, 1);
    for (std::size_t i = 0; i < heading.max_arity; ++i) {
      append_complex(numbers, i < entry.arguments.size() ? entry.arguments[i].nearest() : 0);
    }
    append_complex(numbers, entry.nearest);
    number_bytes_ = numbers.size();
    waiting_ << numbers;
    const Texts texts{entry.function, arguments(entry, " "), entry.re, entry.im};
    for (std::size_t i = 0; i < texts.size(); ++i) {
      widths_.at(i) = std::max(widths_.at(i), texts.at(i).size());
      waiting_ << texts.at(i) << '\n';
    }
    ++count_;
    check();
    return "";
  }

  void end(const Sink& write) override {
    constexpr std::size_t kPiece = 1U << 16U;
    waiting_.seekg(0);
    std::string bytes = header();
    for (std::uint64_t i = 0; i < count_; ++i) {
      bytes += next_record();
      if (bytes.size() >= kPiece) {
        write(std::exchange(bytes, ""));
      }
    }
    write(bytes);
  }

 private:
  using Texts = std::array<std::string, 4>;

  void check() const {
    if (!waiting_.is_open() || !waiting_) {
      throw std::system_error(errno, std::generic_category(),
                              "cannot keep the rows in " + folder_.string() + " (set TMPDIR)");
    }
  }

  [[nodiscard]] std::string header() const {
    constexpr std::size_t kAlignment = 64;
    std::string bytes("\x93NUMPY\x01\x00", 8);
    std::string text = fmt::format(
        "{{'descr': [('function', '<U{}'), ('arity', '<i4'), ('is_complex', '|b1'), "
        "('args', '<c16', ({},)), ('value', '<c16'), ('arguments', '|S{}'), ('re', '|S{}'), "
        "('im', '|S{}')], 'fortran_order': False, 'shape': ({},), }}",
        widths_[0], heading.max_arity, widths_[1], widths_[2], widths_[3], count_);
    text.append(kAlignment - 1 - (bytes.size() + 2 + text.size()) % kAlignment, ' ');
    append_little_endian(bytes, text.size() + 1, 2);
    return bytes + text + '\n';
  }

  std::string next_record() {
    std::string numbers(number_bytes_, '\0');
    waiting_.read(numbers.data(), static_cast<std::streamsize>(numbers.size()));
    Texts texts;
    for (std::size_t i = 0; i < texts.size(); ++i) {
      std::getline(waiting_, texts.at(i));
      texts.at(i).resize(widths_.at(i), '\0');
    }
    check();
    std::string record;
    for (const char c : texts[0]) {
      append_little_endian(record, static_cast<unsigned char>(c), 4);
    }
    return record + numbers + texts[1] + texts[2] + texts[3];
  }

  std::filesystem::path folder_ = std::filesystem::temp_directory_path();
  std::fstream waiting_;
  std::uint64_t count_ = 0;
  std::size_t number_bytes_ = 0;
  std::array<std::size_t, 4> widths_{1, 1, 1, 1};
};

}  // namespace

TableFormat npy_format() { return {"npy", {".npy"}, true, make_writer<NpyWriter>}; }

}  // namespace carlson::datasets
