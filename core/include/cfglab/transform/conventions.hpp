#pragma once

#include <cfglab/transform/stage.hpp>
#include <span>
#include <string_view>

namespace cfglab {

/// How a course reaches Chomsky normal form.
struct Convention {
  std::string_view name;
  std::span<const Step> toCnf;
  bool keepsEmptyWord;
  bool primedStart;
  std::string_view emptyMark;  ///< "ε" or "λ".
};

/// The standard convention comes first.
std::span<const Convention> conventionTable();
/// Throws an Option error that lists the names.
const Convention& conventionNamed(std::string_view name);

}  // namespace cfglab
