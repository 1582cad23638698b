# Dear ImGui 1.90.1: Debian's copy if ./dev has unpacked it, or else the upstream tag.

include(FetchContent)
if(EXISTS "${JTERNARY_DOWNLOADS}/imgui/imgui.cpp")
  set(FETCHCONTENT_SOURCE_DIR_IMGUI "${JTERNARY_DOWNLOADS}/imgui")
endif()
FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.90.1 GIT_SHALLOW ON)
FetchContent_MakeAvailable(imgui)

set(imgui_sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
if(EMSCRIPTEN)
  list(APPEND imgui_sources backends/imgui_impl_opengl3.cpp)
endif()
list(TRANSFORM imgui_sources PREPEND "${imgui_SOURCE_DIR}/")

add_library(imgui STATIC ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC "${imgui_SOURCE_DIR}" "${imgui_SOURCE_DIR}/backends")
target_compile_definitions(imgui PUBLIC
  IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS
  IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS IMGUI_IMPL_OPENGL_ES3)
# A large grid has more than 65,536 vertices, and WebGL cannot draw from a base vertex.
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned)
target_compile_features(imgui PUBLIC cxx_std_20)
target_compile_options(imgui PRIVATE -w)
if(EMSCRIPTEN)
  # It rasterises the fonts and builds every frame, which is worth some size. On inlining, see web/CMakeLists.txt.
  set_source_files_properties("${imgui_SOURCE_DIR}/imgui_draw.cpp" PROPERTIES COMPILE_OPTIONS "-O2;-fno-inline-functions")
endif()
