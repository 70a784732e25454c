#pragma once

#include <emscripten/val.h>

#include <cfglab/grammar/grammar.hpp>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cfglab::wasm {

/// A variable or a terminal to be written as its bare name.
struct Name {
  Symbol symbol;
};
inline Name variableName(VariableId variable) { return {Symbol::variable(variable)}; }

/// Integers that cross as a typed array.
struct Packed {
  std::span<const std::uint32_t> numbers;
};

/// A method's result: JSON text, and beside it typed arrays for what is large. A value of type T is written by an
/// overload of `put(Reply&, const T&)`, or is a function that writes it.
class Reply {
 public:
  /// Symbols are named as in this grammar from here on.
  void nameAfter(const Grammar& grammar) { names_ = grammar; }
  const std::string& name(Symbol symbol) const { return names_->name(symbol); }

  /// Takes keys and values in turn.
  template <class... Fields>
  void object(const Fields&... fields) {
    open('{');
    members(fields...);
    close('}');
  }
  template <class Value, class... Rest>
  void members(std::string_view name, const Value& value, const Rest&... rest) {
    key(name);
    put(*this, value);
    if constexpr (sizeof...(rest) > 0) members(rest...);
  }

  void open(char bracket);
  void close(char bracket);
  void key(std::string_view name);
  void literal(std::string_view text);
  void string(std::string_view text);
  /// Writes the array's place among the reply's arrays.
  void array(std::span<const std::uint32_t> numbers);

  /// {json, arrays}, as copies that JavaScript owns.
  emscripten::val release() const;

 private:
  void separate();

  /// Lengthens the text, and returns the new part. Far quicker than appending to the library's string, built for size.
  char* extend(std::size_t count);

  std::vector<char> json_;
  std::size_t size_ = 0;
  emscripten::val arrays_ = emscripten::val::array();
  std::uint32_t arrayCount_ = 0;
  std::optional<Grammar> names_;
};

/// kNone is written as null.
void put(Reply& reply, std::uint32_t number);
void put(Reply& reply, double number);
void put(Reply& reply, std::string_view text);
void put(Reply& reply, Name name);
void put(Reply& reply, Symbol symbol);
void put(Reply& reply, Packed packed);
void put(Reply& reply, const Grammar& grammar);

template <std::same_as<bool> Flag>
void put(Reply& reply, Flag flag) {
  reply.literal(flag ? "true" : "false");
}

template <class Write>
requires requires(const Write& write) { write(); }
void put(Reply& /*reply*/, const Write& write) { write(); }

/// A list whose items are written by `write`.
template <class Items, class Write>
auto each(Reply& reply, const Items& items, Write write) {
  return [&reply, &items, write] {
    reply.open('[');
    for (const auto& item : items) write(item);
    reply.close(']');
  };
}

template <class Item>
void put(Reply& reply, const std::vector<Item>& items) {
  each(reply, items, [&](const Item& item) { put(reply, item); })();
}

template <class Item>
void put(Reply& reply, const std::optional<Item>& item) {
  if (item) {
    put(reply, *item);
  } else {
    reply.literal("null");
  }
}

/// A list of variables, by name.
struct Variables {
  std::span<const VariableId> ids;
};
void put(Reply& reply, Variables variables);

struct Terminals {
  std::span<const TerminalId> ids;
};
void put(Reply& reply, Terminals terminals);

/// The name of an enumerator, from a list in the order of its enumeration.
template <class Enum>
std::string_view spelled(Enum value, std::initializer_list<std::string_view> names) {
  return names.begin()[static_cast<std::size_t>(value)];
}

}  // namespace cfglab::wasm
