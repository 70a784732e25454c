#include <cfglab/grammar/error.hpp>
#include <cfglab/grammar/message.hpp>
#include <cfglab/notation/write.hpp>

#include "text_writer.hpp"

namespace cfglab {
namespace {

struct FormatRow {
  Format format;
  std::string_view name;
  std::string (*write)(const Grammar& grammar);
};

constexpr FormatRow kFormats[] = {
    {Format::Text, "text", [](const Grammar& grammar) { return notation::writeText(grammar, {}); }},
};

}  // namespace

Format formatNamed(std::string_view name) {
  std::string names;
  for (const FormatRow& row : kFormats) {
    if (row.name == name) return row.format;
    names += concat({names.empty() ? "" : ", ", row.name});
  }
  throw Error(ErrorCode::Option, concat({"There is no format “", name, "”. Choose one of: ", names, "."}));
}

std::string write(const Grammar& grammar, Format format) {
  for (const FormatRow& row : kFormats) {
    if (row.format == format) return row.write(grammar);
  }
  return {};
}

}  // namespace cfglab
