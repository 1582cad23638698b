# The build step of jternary_embed.

set(text "")
foreach(path IN LISTS FILES)
  if(HEADINGS)
    cmake_path(GET path FILENAME filename)
    string(APPEND text "@@ ${filename}\n")
  endif()
  file(READ "${path}" content)
  if(COMPACT)
    string(REGEX REPLACE "(^|\n) *//[^\n]*" "" content "${content}")
    string(REGEX REPLACE " *\n[ \n]*" " " content "${content}")
    string(APPEND content "\n")
  endif()
  string(APPEND text "${content}")
endforeach()

file(WRITE "${OUTPUT}" "#include <string_view>
namespace jternary::assets {
std::string_view ${NAME}() {
  static constexpr char kText[] = R\"embedded(${text})embedded\";
  return {kText, sizeof kText - 1};
}
}
")
