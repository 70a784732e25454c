#pragma once

#include "glyphs.hpp"

namespace cfglab::textbook {

/// Folds look-alikes, accents and LaTeX outside quotes, and drops spaces, comments and code ticks.
Glyphs scan(Draft& draft);

/// Makes one spelling of C₁, C_1 and C_{1} (the glyphs C, 1), and one of Uₐ, U_a and U_{a} (the glyphs U, _, a).
void tieSubscripts(Glyphs& glyphs);

/// Drops the prose after a #, or a like mark, at the end of a rule, with a warning.
void dropRemarks(Draft& draft, Glyphs& glyphs);

}  // namespace cfglab::textbook
