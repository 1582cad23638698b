#include "core/explain/steps/diagram.h"

#include <array>

#include "core/base/lists.h"
#include "core/types/boxing.h"
#include "core/types/class_table.h"
#include "core/types/lub.h"
#include "core/types/substitution.h"
#include "core/types/subtyping.h"
#include "core/types/type_names.h"

namespace jternary {
namespace {

constexpr std::size_t kWidestRow = 4;

/// The direct supertypes that lead on to a meeting point which the operand does not name itself.
std::vector<Type> waysUp(const Type& operand, const std::vector<Type>& meetings) {
  std::vector<Type> direct;
  for (const Type& supertype : directSupertypes(operand)) direct.push_back(erasure(supertype));
  std::vector<Type> ways;
  for (const Type& meeting : meetings) {
    const auto leadsThere = [&](const Type& supertype) { return isSubtype(supertype, meeting); };
    if (contains(direct, meeting) || anyOf(ways, leadsThere) || ways.size() == kWidestRow / 2) continue;
    const auto way = std::find_if(direct.begin(), direct.end(), leadsThere);
    if (way != direct.end()) ways.push_back(*way);
  }
  return ways;
}

}  // namespace

Diagram diagramOf(const Answer& answer) {
  std::array types{boxed(answer.question.operands.second.type), boxed(answer.question.operands.third.type)};
  for (Type bound = answer.plan.derivation.type; bound.isArray(); bound = Type(bound.component())) {
    for (Type& type : types) type = erasure(type).component();
  }
  std::vector<Type> meetings = minimalCandidates(erasedCandidates(types, answer.question.edition));
  const std::size_t hidden = meetings.size() > kWidestRow ? meetings.size() - kWidestRow + 1 : 0;
  meetings.resize(meetings.size() - hidden);

  Diagram diagram;
  const auto add = [&](std::string label, Diagram::Role role, std::size_t row) {
    diagram.nodes.push_back({std::move(label), role, row});
    return diagram.nodes.size() - 1;
  };
  const std::size_t meetingRow = meetings.front() == objectType() ? 0 : 1;
  if (meetingRow == 1) add("Object", Diagram::Role::Above, 0);
  const std::size_t firstMeeting = diagram.nodes.size();
  for (const Type& meeting : meetings) add(typeName(meeting), Diagram::Role::Meeting, meetingRow);
  if (hidden > 0) add(std::to_string(hidden) + " more", Diagram::Role::Meeting, meetingRow);
  const std::size_t endOfMeetings = diagram.nodes.size();
  for (std::size_t node = firstMeeting; meetingRow == 1 && node < endOfMeetings; ++node)
    diagram.edges.push_back({node, 0});

  const std::array ways{waysUp(types[0], meetings), waysUp(types[1], meetings)};
  const std::size_t operandRow = meetingRow + (ways[0].empty() && ways[1].empty() ? 1 : 2);
  for (std::size_t side = 0; side < types.size(); ++side) {
    const std::size_t operand = add(shortTypeName(types[side]), Diagram::Role::Operand, operandRow);
    std::vector<std::size_t> reachedFrom(endOfMeetings - firstMeeting, operand);
    for (const Type& way : ways[side]) {
      const std::size_t node = add(typeName(way), Diagram::Role::Between, meetingRow + 1);
      diagram.edges.push_back({operand, node});
      for (std::size_t i = 0; i < meetings.size(); ++i) {
        if (isSubtype(way, meetings[i])) reachedFrom[i] = node;
      }
    }
    for (std::size_t i = 0; i < reachedFrom.size(); ++i)
      diagram.edges.push_back({reachedFrom[i], firstMeeting + i});
  }
  return diagram;
}

}  // namespace jternary
