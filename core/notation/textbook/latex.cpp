#include "latex.hpp"

#include "glyphs.hpp"

namespace cfglab::textbook {
namespace {

struct CharacterCommands {
  char16_t code;
  std::string_view names;
};

constexpr CharacterCommands kCharacterCommands[] = {
    {u'→', " to rightarrow longrightarrow mapsto textrightarrow "},
    {u'⇒', " Rightarrow Longrightarrow implies "},
    {u'|', " mid vert textbar | "},
    {u'ε', " varepsilon epsilon eps "},
    {u'λ', " lambda "},
    {u'Λ', " Lambda "},
    {u'∅', " emptyset varnothing "},
    {u'…', " dots ldots cdots "},
    {u'\'', " prime "},
    {u'⟨', " langle "},
    {u'⟩', " rangle "},
    {u'{', " { lbrace "},
    {u'}', " } rbrace "},
    {u'\\', " backslash textbackslash "},
    {u'#', " # "},
    {u'$', " $ "},
    {u'%', " % "},
    {u'&', " & "},
    {u'_', " _ "},
    {u'*', " ast star "},
    {u'<', " lt "},
    {u'>', " gt "},
    {u'×', " times "},
    {u'÷', " div "},
    {u'·', " cdot "},
    {u'¬', " neg lnot "},
    {u'∧', " land wedge "},
    {u'∨', " lor vee "},
    {u'∪', " cup "},
    {u'∩', " cap "},
    {u'∈', " in "},
    {u'≤', " le leq "},
    {u'≥', " ge geq "},
    {u'≠', " ne neq "},
    {u'Σ', " Sigma "},
    {u'α', " alpha "},
    {u'β', " beta "},
    {u'γ', " gamma "},
    {u'δ', " delta "},
    {u'ϕ', " phi varphi "},
};

constexpr std::string_view kSpaceCommands = " , ; : > quad qquad enspace thinspace space hspace ";
constexpr std::string_view kBreakCommands = " \\ cr newline item par ";
constexpr std::string_view kSilentCommands =
    " ! ( ) [ ] begin end label tag nonumber notag displaystyle left right big Big bigm text textrm textit textbf"
    " texttt textsf textsc emph mbox mathrm mathit mathbf mathtt mathsf mathcal mathbb mathrel boldsymbol operatorname"
    " underline rm it bf tt sf ";
/// Their arguments are no part of the grammar.
constexpr std::string_view kCommandsWithSettings = " begin end label tag hspace ";

/// Past the group at `at`, or `at` if there is none. Settings are short, and the bound keeps reading linear.
std::uint32_t skipSetting(std::string_view text, std::uint32_t at, char open, char close) {
  if (at >= text.size() || text[at] != open) return at;
  const std::size_t size = text.substr(at, 64).find(close);
  return size == std::string_view::npos ? at : at + static_cast<std::uint32_t>(size) + 1;
}

}  // namespace

LatexCommand latexCommandAt(std::string_view text, std::uint32_t at) {
  using Effect = LatexCommand::Effect;
  std::uint32_t end = at + 1;
  const Character first = characterAt(text, end);
  if (first.size == 0 || first.code == ' ' || isLineEnd(first.code)) return {Effect::Space, end};
  while (characterAt(text, end).size == 1 && isLetter(text[end])) ++end;
  if (end == at + 1) end += first.size;
  const std::string_view name = text.substr(at + 1, end - at - 1);

  for (const CharacterCommands& row : kCharacterCommands) {
    if (isListed(name, row.names)) return {Effect::Character, end, row.code, isAmong(row.code, u"→⇒")};
  }
  if (isListed(name, kCommandsWithSettings)) {
    const bool hasColumns = name == "begin" && isListed(text.substr(end, 6), " {array {tabul {align ");
    end = skipSetting(text, end, '{', '}');
    if (hasColumns) end = skipSetting(text, end, '{', '}');
  }
  if (isListed(name, kBreakCommands)) return {Effect::LineBreak, skipSetting(text, end, '[', ']')};
  if (isListed(name, kSpaceCommands)) return {Effect::Space, end};
  return {isListed(name, kSilentCommands) ? Effect::Nothing : Effect::Unknown, end, 0, name == "begin"};
}

}  // namespace cfglab::textbook
