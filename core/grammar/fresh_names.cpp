#include <algorithm>
#include <cfglab/grammar/fresh_names.hpp>
#include <cfglab/grammar/message.hpp>

namespace cfglab {
namespace {

bool isLowerAscii(char c) { return c >= 'a' && c <= 'z'; }
bool isUpperAscii(char c) { return c >= 'A' && c <= 'Z'; }
bool isDigitAscii(char c) { return c >= '0' && c <= '9'; }

/// Equal for names that a reader would take for one.
std::string appearance(std::string_view name) {
  struct Twin {
    std::string_view spelling;
    std::string_view plain;
  };
  static constexpr Twin kTwins[] = {
      {"_", ""},  {"{", ""},  {"}", ""},  {"<", ""},  {">", ""},  {"′", "'"}, {"’", "'"}, {"″", "''"},
      {"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₄", "4"}, {"₅", "5"}, {"₆", "6"}, {"₇", "7"},
      {"₈", "8"}, {"₉", "9"}, {"ₐ", "a"}, {"ₑ", "e"}, {"ᵢ", "i"}, {"ₒ", "o"}, {"ₓ", "x"},
  };
  std::string plain;
  for (;;) {
    std::size_t run = 0;
    while (run < name.size() && (isLowerAscii(name[run]) || isUpperAscii(name[run]) || isDigitAscii(name[run]))) ++run;
    plain.append(name.data(), run);
    name.remove_prefix(run);
    if (name.empty()) return plain;
    const Twin* twin = std::find_if(std::begin(kTwins), std::end(kTwins),
                                    [&](const Twin& each) { return name.starts_with(each.spelling); });
    const Twin found = twin != std::end(kTwins) ? *twin : Twin{name.substr(0, 1), name.substr(0, 1)};
    plain += found.plain;
    name.remove_prefix(found.spelling.size());
  }
}

/// The capital that textbooks give a one-character terminal, or 0.
char customaryCapital(char terminal) {
  if (isLowerAscii(terminal)) return static_cast<char>(terminal - 'a' + 'A');
  constexpr std::string_view kTerminals = "01+*()[]";
  constexpr std::string_view kCapitals = "ZOPMLRLR";
  const std::size_t at = kTerminals.find(terminal);
  return at == std::string_view::npos ? '\0' : kCapitals[at];
}

}  // namespace

VariableId FreshNames::exactly(std::string_view name) {
  if (taken_.size() == 0) {
    for (const Names* names : {&builder_.variableNames(), &builder_.terminalNames()}) {
      for (std::uint32_t id = 0; id < names->size(); ++id) taken_.intern(appearance((*names)[id]));
    }
  }
  const std::uint32_t before = taken_.size();
  return taken_.intern(appearance(name)) == before ? builder_.variable(name) : kNone;
}

VariableId FreshNames::numbered(std::string_view stem, std::uint32_t first) {
  const std::uint32_t counter = stems_.intern(stem);
  if (counter == nextNumber_.size()) nextNumber_.push_back(first);
  for (;;) {
    const VariableId variable = exactly(concat({stem, std::to_string(nextNumber_[counter]++)}));
    if (variable != kNone) return variable;
  }
}

VariableId FreshNames::primed(VariableId variable) {
  std::string name = builder_.variableNames()[variable];
  while (!name.ends_with("''")) {
    name += '\'';
    if (const VariableId fresh = exactly(name); fresh != kNone) return fresh;
  }
  return numbered(isUpperAscii(name[0]) ? name.substr(0, 1) : "Y");
}

VariableId FreshNames::forTerminal(TerminalId terminal) {
  const std::string& name = builder_.terminalNames()[terminal];
  VariableId variable = kNone;
  if (const char capital = name.size() == 1 ? customaryCapital(name[0]) : '\0') variable = exactly({&capital, 1});
  if (variable == kNone && name.size() == 1 && isDigitAscii(name[0])) variable = exactly(concat({"X", name}));
  if (variable == kNone && name.size() <= 8 && std::all_of(name.begin(), name.end(), isLowerAscii)) {
    variable = exactly(concat({"X_", name}));
  }
  return variable != kNone ? variable : numbered("Y");
}

}  // namespace cfglab
