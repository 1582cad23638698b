#pragma once

#include <string>
#include <vector>

#include "ui/playground/overlay.h"
#include "ui/playground/playground.h"

/// What the TypeScript shell is told. web/shell/model.ts declares the same shapes.
namespace jternary::ui {

std::string pageJson(const Playground& playground);
std::string tableJson(const Table& table);
std::string lightingJson(const Lighting& lighting);
std::string galleryJson();
std::string controlsJson(const std::vector<Control>& controls);

}  // namespace jternary::ui
