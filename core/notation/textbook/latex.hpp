#pragma once

#include <cstdint>
#include <string_view>

namespace cfglab::textbook {

struct LatexCommand {
  enum class Effect : std::uint8_t { Character, Space, LineBreak, Nothing, Unknown };
  Effect effect = Effect::Unknown;
  std::uint32_t end = 0;
  char32_t code = 0;         ///< For Character.
  bool provesLatex = false;  ///< An arrow or an environment: the whole text is LaTeX.
};

/// The command whose backslash is at `at`. O(end - at).
LatexCommand latexCommandAt(std::string_view text, std::uint32_t at);

}  // namespace cfglab::textbook
