#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace cfglab {

/// A list of integers for each key from 0, in two flat arrays: an index, or the edges of a graph.
class Lists {
 public:
  struct Entry {
    std::uint32_t key;
    std::uint32_t value;
  };

  Lists() = default;
  /// Groups the entries by key, keeping their order. O(keys + entries).
  Lists(std::uint32_t keys, std::span<const Entry> entries);

  std::span<const std::uint32_t> operator[](std::uint32_t key) const {
    return {values_.data() + starts_[key], starts_[key + 1] - starts_[key]};
  }
  std::uint32_t keys() const { return static_cast<std::uint32_t>(starts_.size() - 1); }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<std::uint32_t> values_;
};

}  // namespace cfglab
