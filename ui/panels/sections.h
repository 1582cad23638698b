#pragma once

#include <cstddef>

#include "ui/widgets/frame.h"

/// The parts of the explanation, in the order they are read. Each draws at the column's position and moves it
/// down.
namespace jternary::ui {

/// An example's title and point.
void lessonSection(Frame& frame, Column& column);
/// The case as Java, with its fields in place.
void codeSection(Frame& frame, Column& column);
/// The tour's question, or what came of the guess.
void quizSection(Frame& frame, Column& column);
void typeSection(Frame& frame, Column& column);
/// The value's way through the conditional, above its way through an if/else.
void pathSection(Frame& frame, Column& column);
void alertSection(Frame& frame, Column& column);
/// The steps that matter most, with the rules that did not apply folded.
void whySection(Frame& frame, Column& column);
/// In place of that: the steps up to the one being walked.
void walkSection(Frame& frame, Column& column);
void fixesSection(Frame& frame, Column& column);
void detailsSection(Frame& frame, Column& column);

/// Their pieces.
void stepCard(Frame& frame, Column& column, std::size_t index);
void lubDiagram(const Frame& frame, Column& column, const Diagram& diagram);
void rewriteCard(Frame& frame, Column& column, const FixText& rewrite, std::string_view heading,
                 const std::string& id);

}  // namespace jternary::ui
