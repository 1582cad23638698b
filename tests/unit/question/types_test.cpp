#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "core/conversions/contexts.h"
#include "core/question/read/types.h"
#include "core/types/capture.h"
#include "core/types/lub.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

Type typeOf(std::string_view text) {
  const Result<Type> type = readType(text);
  EXPECT_TRUE(type) << text;
  return type ? *type : Type();
}

std::string anyReferenceText(int depth) {
  const auto simple = rc::gen::element<std::string>("Object", "String", "Integer", "Long", "Number", "int[]",
                                                    "CharSequence", "Serializable", "Runnable");
  if (depth == 0 || *rc::gen::inRange(0, 3) == 0) return *simple;
  const std::string inner = anyReferenceText(depth - 1);
  if (*rc::gen::inRange(0, 5) == 0) return inner + "[]";
  return *rc::gen::element<std::string>("List", "ArrayList", "Set", "Collection", "Comparable") + "<" +
         *rc::gen::element<std::string>("", "? extends ", "? super ") + inner + ">";
}

Type anyReference() { return typeOf(anyReferenceText(3)); }

RC_GTEST_PROP(Lub, IsAboveBothTypes, ()) {
  const Type left = capture(anyReference());
  const Type right = capture(anyReference());
  const Type bound = lub(left, right);
  RC_ASSERT(isSubtype(left, bound));
  RC_ASSERT(isSubtype(right, bound));
}

RC_GTEST_PROP(Capture, GivesASubtype, ()) {
  const Type type = anyReference();
  RC_ASSERT(isSubtype(capture(type), type));
}

RC_GTEST_PROP(TypeNames, ReadBack, ()) {
  const Type type = anyReference();
  const Type read = typeOf(qualifiedTypeName(type));
  RC_ASSERT(isSubtype(read, type) && isSubtype(type, read));
}

RC_GTEST_PROP(Contexts, EachAllowsWhatTheStricterOneDoes, ()) {
  const auto anyType = [] {
    return *rc::gen::arbitrary<bool>() ? Type(*rc::gen::elementOf(kPrimitives)) : anyReference();
  };
  const TypedExpression from{capture(anyType())};
  const Type to = anyType();
  bool wasAllowed = false;
  for (const auto context : {ConversionContext::StrictInvocation, ConversionContext::LooseInvocation,
                             ConversionContext::Assignment, ConversionContext::Casting}) {
    const bool isAllowed = convert(from, to, context).ok();
    RC_ASSERT(isAllowed == isConvertible(from, to, context));
    RC_ASSERT(isAllowed || !wasAllowed);
    wasAllowed = isAllowed;
  }
}

TEST(Capture, IsFreshEachTime) {
  const Type list = typeOf("List<? extends Number>");
  EXPECT_FALSE(isSubtype(capture(list), capture(list)));
}

TEST(Casts, AreUncheckedWhereTheJvmCannotSeeTheArguments) {
  const auto isUnchecked = [](std::string_view from, std::string_view to) {
    return includes(*convert({typeOf(from)}, typeOf(to), ConversionContext::Casting),
                    ConversionKind::UncheckedNarrowingReference);
  };
  EXPECT_TRUE(isUnchecked("Object", "List<String>"));
  EXPECT_FALSE(isUnchecked("Object", "List<?>"));
  EXPECT_FALSE(isUnchecked("List<String>", "ArrayList<String>"));
}

}  // namespace
}  // namespace jternary
