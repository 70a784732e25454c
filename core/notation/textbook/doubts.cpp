#include "doubts.hpp"

#include <cfglab/grammar/message.hpp>

#include "spellings.hpp"

namespace cfglab::textbook {
namespace {

/// The body without a pair of brackets around it.
Stretch unbracketed(const Glyphs& glyphs, Stretch body) {
  const bool isEnclosed = isAmong(glyphs[body.from].code, u"[{") && isAmong(glyphs[body.to - 1].code, u"]}");
  return isEnclosed ? Stretch{body.from + 1, body.to - 1} : body;
}

/// "0 | … | 9" for 0-9 or 0..9, "cat | dog" for "cat, dog", or else nothing.
std::string asAlternatives(const Glyphs& glyphs, Stretch body, const Vocabulary& vocabulary) {
  if (body.size() < 3) return {};
  const char32_t first = glyphs[body.from].code;
  const char32_t last = glyphs[body.to - 1].code;
  if (body.size() <= 5 && boundsRange(first + 1, last) && !vocabulary.isName({body.from, body.from + 1}) &&
      isListed(glyphs.spell({body.from + 1, body.to - 1}), spellings::kRangeSigns)) {
    return concat({utf8(first), " | … | ", utf8(last)});
  }
  if (glyphs[glyphs.wordEnd(body.from)].code != ',') return {};
  std::string list;
  for (std::uint32_t at = body.from;; ++at) {
    const Stretch item{at, glyphs.wordEnd(at)};
    const std::string word = glyphs.spell(item);
    if (item.empty() || vocabulary.longest(item).variable != kNone || word == list) return {};
    list += concat({list.empty() ? "" : " | ", word});
    at = item.to;
    if (at >= body.to) return item.from > body.from ? list : "";
    if (glyphs[at].code != ',' || glyphs.touchesPrevious(at + 1)) return {};
  }
}

}  // namespace

bool boundsRange(char32_t first, char32_t last) {
  constexpr char32_t kLongestAlphabet = 32;
  const auto classOf = [](char32_t code) { return isDigit(code) ? 1 : isCapital(code) ? 2 : isLetter(code) ? 3 : 0; };
  return first < last && last - first < kLongestAlphabet && classOf(first) != 0 && classOf(first) == classOf(last);
}

void warnOfShorthand(Draft& draft, const Glyphs& glyphs, const std::vector<Alternative>& alternatives,
                     const Vocabulary& vocabulary) {
  Report& report = draft.report();
  std::uint32_t unclosed = kNone;  // A bracket that an earlier alternative of the statement left open.
  for (const Alternative& alternative : alternatives) {
    const Stretch body = alternative.body;
    const bool followsBar = glyphs[body.from - 1].code == '|';
    if (!followsBar) unclosed = kNone;
    if (body.empty() && followsBar && glyphs[body.to].code == '|' && !glyphs.startsLine(body.to)) {
      const Stretch bars{body.from - 1, body.to + 1};
      const Message message{
          "These bars are read with ε between them. For “or”, write one |. For an operator, write '||'."};
      if (glyphs.touchesPrevious(body.to)) {
        warnToQuote(draft, glyphs, bars, message);
      } else {
        report.warn(glyphs.range(bars), message, {"Write ε", "", " ε", glyphs.range(body)});
      }
    }
    if (alternative.kind != BodyKind::Symbols || body.size() < 2) continue;

    std::uint32_t depth = 0;
    std::uint32_t open = kNone;
    for (std::uint32_t at = body.from; at < body.to; ++at) {
      const char32_t code = glyphs[at].code;
      if ((code == '(' || code == '[' || code == '{') && depth++ == 0) open = at;
      if (code != ')' && code != ']' && code != '}') continue;
      if (depth > 0) {
        --depth;
      } else if (unclosed != kNone) {
        warnToQuote(draft, glyphs, {unclosed, unclosed + 1},
                    {"Brackets are terminals and do not group, so the | inside them ends the body. Write each "
                     "alternative in full."});
        unclosed = kNone;
      }
    }
    if (depth > 0) unclosed = open;

    if (const std::string list = asAlternatives(glyphs, unbracketed(glyphs, body), vocabulary); !list.empty()) {
      const Range range = glyphs.range(body);
      report.warn(range, {report.excerpt(range), " is read as one body. For alternatives, put | between them."},
                  {"Make them alternatives", "", list, range});
    }
  }
}

}  // namespace cfglab::textbook
