#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace jternary::cli {

void write(std::FILE* stream, std::string_view text);
bool isTerminal(std::FILE* stream);
/// A terminal, and not a dumb one.
bool understandsEscapes(std::FILE* stream);
/// The same, unless NO_COLOR is set.
bool wantsColour(std::FILE* stream);

/// Text that a terminal shows and does not obey. A control character or a mark that reorders text is
/// spelled as in Java, `\u001b`, and a malformed byte becomes U+FFFD. Tabs stay.
std::string harmlessLine(std::string_view text);
/// The same, keeping line feeds.
std::string harmlessLines(std::string_view text);

/// One line on stderr.
void complain(std::string_view problem);
/// Complains, and returns the exit code of a wrong call.
int refuse(std::string_view problem);

}  // namespace jternary::cli
