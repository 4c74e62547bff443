#include "search/save.hpp"

#include <fmt/format.h>

#include <carlson/datasets/files.hpp>
#include <carlson/datasets/text.hpp>
#include <carlson/reports/encoding.hpp>

#include "folder_lock.hpp"
#include "point.hpp"

namespace carlson::harness {
namespace {

constexpr std::string_view kHeader = "function,a1,a2,a3,a4,a5,a6,a7,a8,kind\n";

}  // namespace

CaseFile::CaseFile(std::string path) : path_(std::move(path)) { static_cast<void>(present_text()); }

std::string CaseFile::present_text() const {
  const std::string text =
      std::filesystem::is_regular_file(path_) ? datasets::read_text(path_, 64U << 20U) : "";
  if (!text.empty() &&
      ("\n" + text + "\n").find("\n" + std::string(kHeader)) == std::string::npos) {
    throw InputError(fmt::format("cannot add cases to {}: its header is not {}",
                                 datasets::in_quotes(path_), datasets::trimmed(kHeader)));
  }
  if (text.empty()) {
    return std::string(kHeader);
  }
  return text.ends_with('\n') ? text : text + "\n";
}

void CaseFile::add(const std::vector<reports::Finding>& findings) const {
  const FolderLock lock(path_);
  std::string text = present_text();
  for (const reports::Finding& finding : findings) {
    std::vector<std::string> cells = finding.shrunk.args;
    cells.resize(kMaxArity);
    const std::string call = fmt::format("{},{},", finding.function, reports::joined(cells, ","));
    if (text.find("\n" + call) == std::string::npos) {
      text += fmt::format("{}\"{}\"\n", call, finding.description);
    }
  }
  datasets::write_atomically(path_, text);
}

}  // namespace carlson::harness
