#pragma once

#include "../cursor.hpp"
#include "../draft.hpp"

/// The notations of other tools. Every function is linear in the text.
namespace cfglab::files {

using namespace notation;

bool fitsJson(std::string_view text);
bool fitsJflap(std::string_view text);
bool fitsYacc(std::string_view text);
bool fitsNltk(std::string_view text);
bool fitsEbnf(std::string_view text);
bool fitsBnf(std::string_view text);

Reading readJson(Draft& draft);
Reading readJflap(Draft& draft);
Reading readYacc(Draft& draft);
Reading readNltk(Draft& draft);
Reading readEbnf(Draft& draft);
Reading readBnf(Draft& draft);

std::string writeJson(const Grammar& grammar);
std::string writeJflap(const Grammar& grammar);
std::string writeNltk(const Grammar& grammar);

}  // namespace cfglab::files
