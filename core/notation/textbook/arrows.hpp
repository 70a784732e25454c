#pragma once

#include "glyphs.hpp"

namespace cfglab::textbook {

/// All strong arrows are one kind. Each weak one is a kind of its own, and a terminal beside any other.
enum class ArrowKind : std::uint8_t { Strong, Fat, Assign, Equals, Colon, Misprint, None };

struct Arrow {
  ArrowKind kind = ArrowKind::None;
  std::uint32_t end = 0;
  std::uint32_t spelling = kNone;  ///< Equal for arrows that are written alike.
};

/// The longest arrow of any kind that begins at `at`. O(1).
Arrow arrowAt(const Glyphs& glyphs, std::uint32_t at);

/// Where the first arrow of this kind begins, or `within.to`.
std::uint32_t findArrow(const Glyphs& glyphs, ArrowKind kind, Stretch within);

/// Whether a head and an arrow of this kind stand at `at`.
bool startsRule(const Glyphs& glyphs, ArrowKind kind, std::uint32_t at);

/// Strong if the text has a strong arrow; else the weak kind that follows most heads.
ArrowKind chooseArrow(const Glyphs& glyphs);

}  // namespace cfglab::textbook
