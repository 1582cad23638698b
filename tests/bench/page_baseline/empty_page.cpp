// The least that a Dear ImGui page can do, to compare the playground's start with.

#include <emscripten/bind.h>
#include <imgui.h>

#include "web/host/graphics.h"

namespace {

void drawEmptyPage(float width, float height) {
  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().DisplaySize = {width, height};
  jternary::web::startRenderer();
  jternary::web::reloadRenderer();
  ImGui::NewFrame();
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize({width, height});
  ImGui::Begin("Empty");
  ImGui::End();
  ImGui::Render();
  jternary::web::renderDrawData();
}

}  // namespace

EMSCRIPTEN_BINDINGS(emptyPage) {
  emscripten::function("openWindow", &jternary::web::openWindow);
  emscripten::function("drawEmptyPage", &drawEmptyPage);
}
