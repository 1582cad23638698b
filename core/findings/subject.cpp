#include "core/findings/subject.h"

#include "core/explain/words/words.h"

namespace jternary::findings {

RichText operandWords(const Subject& subject, Side side) {
  return operandText(subject.comparison->question, side);
}

}  // namespace jternary::findings
