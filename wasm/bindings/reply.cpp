#include "reply.hpp"

namespace cfglab::wasm {
namespace {

template <class Number>
emscripten::val copyOut(const Number* numbers, std::size_t count) {
  return emscripten::val(emscripten::typed_memory_view(count, numbers)).template call<emscripten::val>("slice");
}

}  // namespace

void Reply::separate() {
  if (!json_.empty() && json_.back() != '{' && json_.back() != '[' && json_.back() != ':') json_ += ',';
}

void Reply::open(char bracket) { literal({&bracket, 1}); }

void Reply::close(char bracket) { json_ += bracket; }

void Reply::key(std::string_view name) {
  string(name);
  json_ += ':';
}

void Reply::literal(std::string_view text) {
  separate();
  json_ += text;
}

void Reply::string(std::string_view text) {
  admitResult(json_.size() + text.size());
  open('"');
  const char* copied = text.data();
  for (const char& byte : text) {
    const bool isControl = static_cast<unsigned char>(byte) < 0x20;
    if (!isControl && byte != '"' && byte != '\\') continue;
    json_.append(copied, &byte - copied);
    copied = &byte + (isControl ? 1 : 0);
    if (isControl) {
      json_ += byte < 0x10 ? "\\u000" : "\\u001";
      json_ += "0123456789abcdef"[byte & 0xF];
    } else {
      json_ += '\\';
    }
  }
  json_.append(copied, text.data() + text.size() - copied);
  close('"');
}

void Reply::array(std::span<const std::uint32_t> numbers) {
  arrays_.call<void>("push", copyOut(numbers.data(), numbers.size()));
  put(*this, arrayCount_++);
}

emscripten::val Reply::release() const {
  emscripten::val result = emscripten::val::object();
  result.set("json", copyOut(reinterpret_cast<const std::uint8_t*>(json_.data()), json_.size()));
  result.set("arrays", arrays_);
  return result;
}

void put(Reply& reply, std::uint32_t number) { reply.literal(number == kNone ? "null" : std::to_string(number)); }

void put(Reply& reply, double number) { reply.literal(std::to_string(static_cast<std::uint64_t>(number))); }

void put(Reply& reply, std::string_view text) { reply.string(text); }

void put(Reply& reply, Name name) { reply.string(reply.name(name.symbol)); }

void put(Reply& reply, Symbol symbol) { reply.object(symbol.isVariable() ? "variable" : "terminal", Name{symbol}); }

void put(Reply& reply, Packed packed) { reply.array(packed.numbers); }

void put(Reply& reply, Variables variables) {
  each(reply, variables.ids, [&](VariableId variable) { put(reply, variableName(variable)); })();
}

void put(Reply& reply, Terminals terminals) {
  each(reply, terminals.ids, [&](TerminalId terminal) { put(reply, Name{Symbol::terminal(terminal)}); })();
}

// The layout is described in packing.ts.
void put(Reply& reply, const Grammar& grammar) {
  std::vector<std::uint32_t> codes{grammar.start()};
  codes.reserve(1 + 2 * grammar.ruleCount() + grammar.rules().symbolCount());
  for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
    codes.push_back(grammar.head(rule));
    codes.push_back(static_cast<std::uint32_t>(grammar.body(rule).size()));
    for (const Symbol symbol : grammar.body(rule)) codes.push_back(symbol.code());
  }
  const auto all = [&reply](const Names& names) {
    return [&reply, &names] {
      reply.open('[');
      for (std::uint32_t id = 0; id < names.size(); ++id) reply.string(names[id]);
      reply.close(']');
    };
  };
  reply.object("variables", all(grammar.variableNames()), "terminals", all(grammar.terminalNames()), "codes",
               Packed{codes});
}

}  // namespace cfglab::wasm
