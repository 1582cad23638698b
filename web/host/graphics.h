#pragma once

/// GLFW's window and the WebGL 2 renderer of Dear ImGui.
namespace jternary::web {

/// False where the browser has no WebGL 2.
bool openWindow();

/// These need a current Dear ImGui context.
void startRenderer();
/// After the font atlas was rebuilt, or a lost WebGL context came back.
void reloadRenderer();
void renderDrawData();

}  // namespace jternary::web
