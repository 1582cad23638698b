#include "core/types/signatures.h"

#include <gtest/gtest.h>

#include "core/types/class_table.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

Type signatureType(std::string_view text) {
  const FindClass findClass = [](std::string_view name) { return jdkClasses().findInSignature(name); };
  return SignatureReader(text, *jdkClasses().find("java.util.Map"), findClass).readType();
}

TEST(Signatures, ClassFilesAndTablesSpellTheSameTypes) {
  const Type type = signatureType("[Ljava/util/Map$Entry<+Ljava/lang/String;[J>;");
  EXPECT_EQ(typeName(type), "Map.Entry<? extends String, long[]>[]");
  EXPECT_EQ(signatureType("[LMap$Entry<+t[J>;"), type);
  EXPECT_EQ(typeName(signatureType("Ljava/util/Map.Entry<TK;*>;")), "Map.Entry<K, ?>");
}

TEST(Signatures, WhatIsMalformedOrMissingIsUnknown) {
  for (const std::string& text :
       {std::string(), std::string("Ljava/util/List<"), std::string("TX;"), std::string("Lno/Such;"),
        std::string("LList<tt>;"), std::string("LList<I>;"), std::string(1000, '[') + "I"}) {
    EXPECT_TRUE(mentionsUnknown(signatureType(text))) << text;
  }
}

}  // namespace
}  // namespace jternary
