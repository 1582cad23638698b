#include "core/question/question.h"

#include "core/types/class_table.h"

namespace jternary {

Context printContext() {
  return {ContextKind::Print,
          {},
          {{Primitive::Boolean},
           {Primitive::Char},
           {Primitive::Int},
           {Primitive::Long},
           {Primitive::Float},
           {Primitive::Double},
           {Type::arrayOf(Primitive::Char)},
           {stringType()},
           {objectType()}},
          "println"};
}

}  // namespace jternary
