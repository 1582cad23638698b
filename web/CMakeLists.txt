# The folder FOLDER as the ES module NAME.js, with NAME.wasm beside it.
function(jternary_wasm_module name folder)
  add_executable(${name})
  jternary_add_folder(${name} ${folder})
  target_link_options(${name} PRIVATE --bind -sMODULARIZE -sEXPORT_ES6
    -sALLOW_MEMORY_GROWTH -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sMALLOC=emmalloc -sTOTAL_STACK=8MB
    -sINITIAL_MEMORY=16MB)
  # Link-time optimisation may turn malloc and memset into calloc, after the linker has chosen what to keep.
  target_link_options(${name} PRIVATE -Wl,-u,calloc)
  # Emscripten 4.0.4 dropped this setting.
  if(EMSCRIPTEN_VERSION VERSION_LESS 4.0.4)
    target_link_options(${name} PRIVATE -sUSE_ES6_IMPORT_META=0)
  endif()
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endfunction()

set(graphics -sENVIRONMENT=web -sUSE_GLFW=3 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0)
if(CMAKE_CXX_FLAGS MATCHES "-Oz")
  # Inlined whole, the font rasteriser is one huge function, which the browser then optimises during the start.
  list(APPEND graphics -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=50)
endif()
jternary_wasm_module(page host)
target_link_libraries(page PRIVATE jternary_panels)
target_link_options(page PRIVATE ${graphics})

# What tests/bench/page.mjs compares the page's start with.
jternary_wasm_module(empty_page ../tests/bench/page_baseline)
target_sources(empty_page PRIVATE host/graphics.cpp)
target_link_libraries(empty_page PRIVATE imgui)
target_link_options(empty_page PRIVATE ${graphics})
set_target_properties(empty_page PROPERTIES EXCLUDE_FROM_ALL ON)

jternary_wasm_module(engine api)
target_link_libraries(engine PRIVATE jternary_core jternary_paste)
# It runs in Node too, since it is handed its WebAssembly. Only an assertion would object.
target_link_options(engine PRIVATE -sENVIRONMENT=web,worker -sASSERTIONS=0)

# For tests/bench/question.mjs.
add_executable(time_questions EXCLUDE_FROM_ALL ../tests/tools/time_questions.cpp)
jternary_configure(time_questions)
target_link_libraries(time_questions PRIVATE jternary_explain)
target_link_options(time_questions PRIVATE -sSINGLE_FILE -sMALLOC=emmalloc -sENVIRONMENT=node)
set_target_properties(time_questions PROPERTIES SUFFIX .cjs RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
