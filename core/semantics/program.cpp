#include "core/semantics/program.h"

#include <utility>

#include "core/semantics/attribute/attributor.h"

namespace jternary::semantics {
namespace {

std::vector<syntax::Tree> listOfOne(syntax::Tree tree) {
  std::vector<syntax::Tree> trees;
  trees.push_back(std::move(tree));
  return trees;
}

}  // namespace

void serialFor(std::size_t count, const std::function<void(std::size_t)>& task) {
  for (std::size_t index = 0; index < count; ++index) task(index);
}

struct Program::Content {
  explicit Content(const ClassLibrary& library) : declarations(library) {}

  std::vector<syntax::Tree> trees;
  Declarations declarations;
};

Program::Program(std::vector<syntax::Tree> trees, const ClassLibrary& library, const ParallelFor& parallelFor)
    : content_(std::make_unique<Content>(library)) {
  content_->trees = std::move(trees);
  Declarations& declarations = content_->declarations;
  for (const syntax::Tree& tree : content_->trees) declarations.enterFile(tree.unit());
  declarations.completeHeaders();
  parallelFor(declarations.classCount(), [&](std::size_t index) { declarations.completeMembers(index); });
}

Program::Program(syntax::Tree tree, const ClassLibrary& library)
    : Program(listOfOne(std::move(tree)), library) {}
Program::Program(Program&& other) noexcept = default;
Program& Program::operator=(Program&& other) noexcept = default;
Program::~Program() = default;

std::size_t Program::fileCount() const { return content_->trees.size(); }

TypedFile Program::attribute(std::size_t file, Edition edition, std::vector<Assumption> assumptions) const {
  TypedFile typed(content_->trees[file], std::make_unique<Declarations>(&content_->declarations), edition,
                  std::move(assumptions));
  Attributor(typed).run();
  return typed;
}

}  // namespace jternary::semantics
