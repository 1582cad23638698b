# The libraries of the core. None of them shows in its public header.

add_library(jternary_header_libraries INTERFACE)
target_compile_definitions(jternary_header_libraries INTERFACE
  FMT_HEADER_ONLY FMT_STATIC_THOUSANDS_SEPARATOR=',' JSON_NO_IO)

# Only the library's own folder is exposed, since the host's other headers would break a WebAssembly build.
function(jternary_use_headers folder header package)
  find_path(JTERNARY_${folder}_HEADERS ${folder}/${header} PATHS /usr/include NO_CMAKE_FIND_ROOT_PATH)
  if(NOT JTERNARY_${folder}_HEADERS)
    message(FATAL_ERROR "jternary needs ${folder}/${header}. On Debian it is in the package ${package}.")
  endif()
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/headers")
  file(CREATE_LINK "${JTERNARY_${folder}_HEADERS}/${folder}" "${PROJECT_BINARY_DIR}/headers/${folder}" SYMBOLIC)
endfunction()

jternary_use_headers(fmt format.h libfmt-dev)
jternary_use_headers(nlohmann json.hpp nlohmann-json3-dev)
target_include_directories(jternary_header_libraries SYSTEM INTERFACE "${PROJECT_BINARY_DIR}/headers")

# Unpacks an npm package to JTERNARY_DOWNLOADS/NAME-VERSION/package, without running any of its scripts.
function(jternary_fetch_from_npm name version sha256 result)
  set(folder "${JTERNARY_DOWNLOADS}/${name}-${version}")
  set(${result} "${folder}/package" PARENT_SCOPE)
  if(EXISTS "${folder}/package")
    return()
  endif()
  find_program(JTERNARY_NPM npm REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  message(STATUS "Downloading ${name} ${version} with npm")
  file(MAKE_DIRECTORY "${folder}/partial")
  execute_process(COMMAND "${JTERNARY_NPM}" pack --loglevel=error --prefer-offline --dry-run=false
                          --pack-destination . ${name}@${version}
    WORKING_DIRECTORY "${folder}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  file(SHA256 "${folder}/${name}-${version}.tgz" found)
  if(NOT found STREQUAL sha256)
    message(FATAL_ERROR "${name} ${version} has the SHA-256 ${found}, not ${sha256}.")
  endif()
  file(ARCHIVE_EXTRACT INPUT "${folder}/${name}-${version}.tgz" DESTINATION "${folder}/partial")
  file(RENAME "${folder}/partial/package" "${folder}/package")
endfunction()

jternary_fetch_from_npm(tree-sitter 0.25.1
  07aeba8dd71630e7e72b2d4ca3bd2680c3471824100cc5ebff44e78a6ed0b6d3 tree_sitter)
jternary_fetch_from_npm(tree-sitter-java 0.23.5
  6b6c1b62605f9d8bb80efd2ebe5951a87b182faafa3eeb67c460a667818551b6 tree_sitter_java)

add_library(jternary_tree_sitter STATIC
  "${tree_sitter}/vendor/tree-sitter/lib/src/lib.c" "${tree_sitter_java}/src/parser.c")
target_include_directories(jternary_tree_sitter SYSTEM
  PUBLIC "$<BUILD_INTERFACE:${tree_sitter}/vendor/tree-sitter/lib/include>"
  PRIVATE "${tree_sitter}/vendor/tree-sitter/lib/src")
target_compile_definitions(jternary_tree_sitter PRIVATE _DEFAULT_SOURCE)
target_compile_options(jternary_tree_sitter PRIVATE -w)
