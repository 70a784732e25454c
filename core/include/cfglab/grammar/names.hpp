#pragma once

#include <cfglab/grammar/index_table.hpp>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cfglab {

/// Distinct UTF-8 names, numbered from 0 in the order of their arrival.
class Names {
 public:
  std::uint32_t intern(std::string_view name);
  /// The name's number, or kNone.
  std::uint32_t find(std::string_view name) const;
  const std::string& operator[](std::uint32_t index) const { return names_[index]; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(names_.size()); }

 private:
  std::uint32_t find(std::uint32_t hash, std::string_view name) const;

  std::vector<std::string> names_;
  IndexTable table_;
};

}  // namespace cfglab
