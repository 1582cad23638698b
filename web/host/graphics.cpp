#include "web/host/graphics.h"

#include <GLFW/glfw3.h>
#include <emscripten.h>
#include <imgui.h>
#include <imgui_impl_opengl3.h>

// Emscripten's GLFW cancels Tab and Backspace for the whole page, doubles taps and loses drags. The shell
// reads pointer events itself, so GLFW's listeners are taken off again.
// clang-format off
EM_JS(void, removeGlfwListeners, (), {
  const types = ["gamepadconnected", "gamepaddisconnected", "keydown", "keypress", "keyup", "blur", "touchmove",
                 "touchstart", "touchcancel", "touchend", "mousemove", "mousedown", "mouseup", "wheel",
                 "mousewheel", "mouseenter", "mouseleave", "drop", "dragover"];
  for (const listener of Object.values(GLFW).filter((member) => typeof member == "function")) {
    for (const type of types) {
      window.removeEventListener(type, listener, true);
      Module["canvas"].removeEventListener(type, listener, true);
    }
  }
});
// clang-format on

namespace jternary::web {

bool openWindow() {
  if (glfwInit() == GLFW_FALSE) return false;
  removeGlfwListeners();
  glfwWindowHint(GLFW_DEPTH_BITS, 0);
  glfwWindowHint(GLFW_STENCIL_BITS, 0);
  glfwWindowHint(GLFW_ALPHA_BITS, 0);
  // The shell sizes the canvas, because GLFW ignores the pixel ratio.
  GLFWwindow* window = glfwCreateWindow(1, 1, "jternary", nullptr, nullptr);
  glfwMakeContextCurrent(window);
  return window != nullptr;
}

void startRenderer() { ImGui_ImplOpenGL3_Init("#version 300 es"); }

void reloadRenderer() {
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  ImGui_ImplOpenGL3_CreateDeviceObjects();
}

void renderDrawData() {
  // Cheaper than drawing the ground, and it reaches the pixels that clipping misses at a fractional scale.
  const ImVec4 ground = ImGui::GetStyle().Colors[ImGuiCol_WindowBg];
  glClearColor(ground.x, ground.y, ground.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  // The GPU can start while the shell updates the HTML.
  glFlush();
}

}  // namespace jternary::web
