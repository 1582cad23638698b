#pragma once

#include <string_view>

#include "ui/widgets/frame.h"

/// The parts of the explanation, one a file. Each draws at the column's position and moves it down.
namespace jternary::ui {

/// Starts a section. Returns the heading's line, which may hold buttons too.
Rect sectionHeading(const Frame& frame, Column& column, std::string_view title);

void headlineSection(const Frame& frame, Column& column);
void questionSection(Frame& frame, Column& column);
/// The case as Java. An embedded page, which has no fields, shows it in their place.
void codeCard(const Frame& frame, Column& column);
void surprisesSection(Frame& frame, Column& column);
void stepsSection(Frame& frame, Column& column);
void lubDiagram(const Frame& frame, Column& column, const Diagram& diagram);
void branchesSection(const Frame& frame, Column& column);
void fixesSection(Frame& frame, Column& column);

}  // namespace jternary::ui
