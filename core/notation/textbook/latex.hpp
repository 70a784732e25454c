#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cfglab::textbook {

struct LatexCommand {
  enum class Effect : std::uint8_t { Character, Space, LineBreak, Nothing, Variable, Terminal, Unknown };
  Effect effect = Effect::Unknown;
  std::uint32_t end = 0;
  char32_t code = 0;         ///< For Character.
  bool provesLatex = false;  ///< An arrow or an environment: the whole text is LaTeX.
  std::string name;          ///< For Variable and Terminal.
};

/// The command whose backslash is at `at`. O(end - at).
LatexCommand latexCommandAt(std::string_view text, std::uint32_t at);

/// The math command for a character, without its backslash; or nothing.
std::string_view latexNameOf(char32_t code);

/// Any name, set in angle brackets or quotes, which latexCommandAt reads back as one Variable or Terminal.
std::string latexName(std::string_view name, bool isVariable);

}  // namespace cfglab::textbook
