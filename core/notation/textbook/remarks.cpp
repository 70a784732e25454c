#include "scan.hpp"
#include "spellings.hpp"

namespace cfglab::textbook {
namespace {

/// Whether the stretch has a word that can hardly be symbols: small letters, three different ones, and no known name.
bool holdsProse(const Glyphs& glyphs, Stretch stretch, const Names& heads) {
  for (std::uint32_t at = stretch.from; at < stretch.to;) {
    const Stretch word{at, glyphs.wordEnd(at)};
    at = word.empty() ? at + 1 : word.to;
    if (!isWordLike(glyphs, word, 3)) continue;
    const std::string spelled = glyphs.spell(word);
    if (heads.find(spelled) == kNone && !isListed(spelled, spellings::kTokenNames)) return true;
  }
  return false;
}

/// Where the line's remark begins, or the line's end. What has a bar after it is a terminal.
std::uint32_t remarkStart(const Glyphs& glyphs, Stretch line, const Names& heads) {
  std::uint32_t start = line.to;
  for (std::uint32_t at = line.to; at-- > line.from && glyphs[at].code != '|';) {
    if (glyphs[at].code == '#' && glyphs[at].gap == Gap::Space) start = at;
  }
  return holdsProse(glyphs, {start, line.to}, heads) ? start : line.to;
}

}  // namespace

void dropRemarks(Draft& draft, Glyphs& glyphs) {
  if (glyphs.find('#', {0, glyphs.size()}) == glyphs.size()) return;
  Names heads;
  for (std::uint32_t at = 0; at < glyphs.size(); at = glyphs.lineEnd(at))
    heads.intern(glyphs.spell({at, glyphs.nameEnd(at)}));

  std::uint32_t kept = 0;
  for (std::uint32_t at = 0; at < glyphs.size();) {
    const std::uint32_t end = glyphs.lineEnd(at);
    const Stretch remark{remarkStart(glyphs, {at, end}, heads), end};
    if (!remark.empty()) {
      const Range range = glyphs.range(remark);
      draft.paint(range, TokenKind::Comment);
      draft.report().warn(range, {"The text after # is read as a comment. If # is a terminal, write '#'."},
                          {"Mark it as a comment", "", "//", glyphs[remark.from].range});
    }
    while (at < remark.from) glyphs.list[kept++] = glyphs.list[at++];
    at = end;
  }
  glyphs.truncate(kept);
}

}  // namespace cfglab::textbook
