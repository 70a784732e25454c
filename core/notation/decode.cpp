#include <cfglab/grammar/message.hpp>
#include <cfglab/notation/read.hpp>

#include "unicode.hpp"

namespace cfglab {
namespace notation {
namespace {

bool isUtf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    const Character next = static_cast<unsigned char>(bytes[at]) < 0x80 ? Character{0, 1} : characterAt(bytes, at);
    if (next.code == kReplacement && next.size == 1) return false;
    at += next.size;
  }
  return true;
}

std::string fromUtf16(std::string_view bytes, bool bigEndian) {
  const auto unitAt = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return kReplacement;
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return bigEndian ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (std::size_t at = unitAt(0) == 0xFEFF ? 2 : 0; at < bytes.size(); at += 2) {
    char32_t code = unitAt(at);
    if ((code & 0xFC00) == 0xD800 && (unitAt(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
    } else if ((code & 0xF800) == 0xD800) {
      code = kReplacement;
    }
    appendUtf8(text, code);
  }
  return text;
}

std::string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const char byte : bytes) {
    const char32_t code = static_cast<unsigned char>(byte);
    appendUtf8(text, code >= 0x80 && code < 0xA0 ? kFrom0x80[code - 0x80] : code);
  }
  return text;
}

/// UTF-8 with stray bytes, if it has at least as many sound characters past ASCII; otherwise Windows-1252.
std::string fromOtherBytes(std::string_view bytes) {
  std::string mended;
  std::ptrdiff_t balance = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const auto lead = static_cast<unsigned char>(bytes[at]);
    const std::string_view character = bytes.substr(at, lead < 0xC0 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4);
    const bool sound = isUtf8(character);
    if (lead >= 0x80) balance += sound ? 1 : -1;
    mended += sound ? character : "\uFFFD";
    at += sound ? character.size() : 1;
  }
  return balance >= 0 ? mended : fromWindows1252(bytes);
}

}  // namespace
}  // namespace notation

std::string decode(std::string_view bytes) {
  if (bytes.size() > limits::kTextBytes) {
    throw Error(ErrorCode::Limit, concat({"Reading stops at ", withCommas(limits::kTextBytes >> 20),
                                          " MB of text, and this is longer. Try a smaller grammar."}));
  }
  // Without a byte-order mark, UTF-16 shows by the zero byte of its first character.
  const bool inPairs = !bytes.empty() && bytes.size() % 2 == 0;
  if (bytes.starts_with("\xFE\xFF") || (inPairs && bytes[0] == 0)) return notation::fromUtf16(bytes, true);
  if (bytes.starts_with("\xFF\xFE") || (inPairs && bytes[1] == 0)) return notation::fromUtf16(bytes, false);
  return notation::isUtf8(bytes) ? std::string(bytes) : notation::fromOtherBytes(bytes);
}

}  // namespace cfglab
