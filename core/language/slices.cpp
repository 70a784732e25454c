// A slice is the set of all the words of one length that a node of the binary form derives. A variable's slice is the
// union of its bodies' slices. A pair's slice is the union, over every way to divide the length, of its halves' slices
// concatenated. This is dynamic programming over nodes and lengths, and the sets are shared automata (word_sets.cpp),
// so no word is ever spelled out. Nodes that contain each other have the same words and share one slice.
//
// A word is ambiguous if two ways both give it, if a part of it is ambiguous, or if its node derives itself.
//
// It takes O(size × length²) operations on sets. A set can be exponential in the length, so the budget bounds them.

#include "slices.hpp"

#include <algorithm>
#include <cfglab/analysis/recursion.hpp>
#include <cfglab/language/words.hpp>

namespace cfglab {

std::uint32_t longestWord(const Grammar& grammar) {
  if (pumpingRule(grammar) != kNone) return kNone;
  // In a finite language a rule that recurs adds nothing, and the variables of a cycle derive the same words.
  const Grammar useful = usefulPart(grammar);
  const Components groups = components(dependencyGraph(useful));
  std::vector<std::uint64_t> longest(groups.cyclic.size());
  for (std::uint32_t group = 0; group < longest.size(); ++group) {
    for (const VariableId variable : groups.members[group]) {
      for (const RuleId rule : useful.rulesOf(variable)) {
        std::uint64_t length = 0;
        for (const Symbol symbol : useful.body(rule))
          length += symbol.isTerminal() ? 1 : longest[groups.of[symbol.id()]];
        longest[group] = std::max(longest[group], std::min<std::uint64_t>(length, kNone - 1));
      }
    }
  }
  return static_cast<std::uint32_t>(longest[groups.of[useful.start()]]);
}

Budget searchBudget(bool lengthGiven) {
  // A caller who names no length wants a quick answer more than a long search.
  constexpr std::uint64_t kQuickSearchWork = limits::kWork / 3;
  Budget budget(lengthGiven ? limits::kWork : kQuickSearchWork);
  budget.begin("Going through the words", "Ask for fewer or shorter words.");
  return budget;
}

Slices::Slices(const Grammar& grammar, WordSets& sets, bool tracksAmbiguity)
    : grammar_(grammar),
      form_(grammar),
      sets_(sets),
      tracksAmbiguity_(tracksAmbiguity),
      longest_(longestWord(grammar)) {}

template <class Visit>
void Slices::forEachWay(Part part, Visit visit) {
  const std::uint32_t group = form_.groups().of[part.node];
  const auto isUsable = [&](Part half) {
    return (half.length < part.length || form_.groups().of[half.node] != group) && sliceOf(half).words != kNoWords;
  };
  const auto offer = [&](Part left, Part right) {
    sets_.budget().spend(1);
    if (isUsable(left) && isUsable(right)) visit(left, right);
  };
  for (const Node node : form_.groups().members[group]) {
    if (form_.isVariable(node)) {
      for (const RuleId rule : form_.rulesOf(node)) offer({form_.bodyOf(rule), part.length}, {form_.empty(), 0});
    } else if (form_.isPair(node)) {
      const auto [left, right] = form_.pair(node);
      const std::uint32_t longestRight = form_.isTerminal(right) ? std::min(1U, part.length) : part.length;
      const std::uint32_t shortestRight = form_.isTerminal(left) && part.length > 0 ? part.length - 1 : 0;
      for (std::uint32_t length = shortestRight; length <= longestRight; ++length)
        offer({left, part.length - length}, {right, length});
    }
  }
}

void Slices::addLength() {
  const auto length = static_cast<std::uint32_t>(slices_.size());
  if (length > kLongestListedWord) sets_.budget().refusePast(kLongestListedWord, "symbols in a listed word");
  const std::uint32_t groups = form_.groups().members.keys();
  // The work of making room for a slice and testing it for words, in the budget's units.
  constexpr std::uint32_t kSliceCost = 4;
  sets_.budget().spend(kSliceCost * groups);
  slices_.emplace_back(groups);
  for (std::uint32_t group = 0; group < groups; ++group) {
    const Part part{form_.groups().members[group][0], length};
    bool hasWords = length == 0 ? form_.isNullable(part.node) : length == 1 && form_.isTerminal(part.node);
    if (length > 0) forEachWay(part, [&](Part /*left*/, Part /*right*/) { hasWords = true; });
    if (!hasWords) sliceOf(part).words = kNoWords;
  }
}

Slices::Slice Slices::unite(Slice first, Slice second) {
  if (tracksAmbiguity_) {
    first.ambiguous =
        sets_.unite(first.ambiguous, sets_.apply(WordSets::Operation::Intersection, first.words, second.words));
    first.ambiguous = sets_.unite(first.ambiguous, second.ambiguous);
  }
  first.words = sets_.unite(first.words, second.words);
  return first;
}

Slices::Slice Slices::compute(Part part) {
  if (form_.isTerminal(part.node)) return {sets_.letter(grammar_.terminalNames()[form_.terminalOf(part.node)])};
  std::vector<Slice> ways;
  forEachWay(part, [&](Part leftPart, Part rightPart) {
    const Slice left = sliceOf(leftPart);
    const Slice right = sliceOf(rightPart);
    ways.push_back({sets_.join(left.words, right.words),
                    sets_.unite(sets_.join(left.ambiguous, right.words), sets_.join(left.words, right.ambiguous))});
  });
  // Every union stays in memory, so uniting n ways one by one could store n² arcs. They are united in rounds instead.
  constexpr std::size_t kWaysInARun = 32;
  for (std::size_t gap = 1; gap < ways.size(); gap *= kWaysInARun) {
    for (std::size_t at = gap; at < ways.size(); at += gap) {
      const std::size_t first = at - at % (gap * kWaysInARun);
      if (first != at) ways[first] = unite(ways[first], ways[at]);
    }
  }
  Slice all = ways.empty() ? Slice{kNoWords} : ways.front();
  if (part.length == 0) all.words = kEmptyWord;
  if (tracksAmbiguity_ && form_.isCyclic(part.node)) all.ambiguous = all.words;
  return all;
}

Slices::Slice Slices::ofLength(std::uint32_t length) {
  if (length > longest_) return {kNoWords};
  while (slices_.size() <= length) addLength();
  const Part whole{form_.start(), length};
  for (std::vector<Part> pending{whole}; !pending.empty();) {
    const Part part = pending.back();
    const std::size_t before = pending.size();
    if (sliceOf(part).words == kNone) {
      forEachWay(part, [&](Part left, Part right) {
        for (const Part half : {left, right}) {
          if (sliceOf(half).words == kNone) pending.push_back(half);
        }
      });
      if (pending.size() > before) continue;
      sliceOf(part) = compute(part);
    }
    pending.pop_back();
  }
  return sliceOf(whole);
}

}  // namespace cfglab
