#pragma once

#include <cfglab/grammar/error.hpp>
#include <optional>

#include "binary_form.hpp"
#include "word_sets.hpp"

namespace cfglab {

/// A grammar's language, one length at a time. It works on the grammar as it stands, and only on the nodes and
/// lengths that the start symbol needs.
class Slices {
 public:
  struct Slice {
    WordSet words = kNone;
    WordSet ambiguous = kNoWords;  ///< The words with two or more trees, if ambiguity is tracked.
  };

  Slices(const Grammar& grammar, WordSets& sets, bool tracksAmbiguity = false);

  Slice ofLength(std::uint32_t length);
  WordSet wordsOfLength(std::uint32_t length) { return ofLength(length).words; }
  /// As given by longestWord.
  std::uint32_t longest() const { return longest_; }

 private:
  struct Part {
    Node node;
    std::uint32_t length;
  };

  void addLength();
  /// Calls `visit(left, right)` for each way in which the node's group makes words of this length from other parts.
  template <class Visit>
  void forEachWay(Part part, Visit visit);
  /// The words of two ways. Those that both give are ambiguous.
  Slice unite(Slice first, Slice second);
  Slice compute(Part part);
  Slice& sliceOf(Part part) { return slices_[part.length][form_.groups().of[part.node]]; }

  Grammar grammar_;
  BinaryForm form_;
  WordSets& sets_;
  bool tracksAmbiguity_;
  std::uint32_t longest_;
  /// Indexed by length, then by group. An empty slice is marked as soon as its length is added. Any other has kNone for
  /// its words until they are needed.
  std::vector<std::vector<Slice>> slices_;
};

/// The length of the longest word, at most kNone - 1; or kNone if the language is infinite. O(size).
std::uint32_t longestWord(const Grammar& grammar);

/// The budget of a search by length. It is larger if the caller gave the length, and may then last some seconds.
Budget searchBudget(bool lengthGiven);

/// Calls `visit` for each length up to `last` until it returns false or the budget ends; length 0 must succeed.
/// Returns the last length that was done.
template <class Visit>
std::uint32_t searchByLength(std::uint32_t last, Visit visit) {
  std::uint32_t length = 0;
  try {
    while (visit(length) && length < last) ++length;
  } catch (const Error& error) {
    if (error.code() != ErrorCode::Limit || length == 0) throw;
    --length;
  }
  return length;
}

}  // namespace cfglab
