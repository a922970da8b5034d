// Statements (C17 6.8).
#include "sema/checker.h"
#include "sema/evaluator.h"

#include <llvm/Support/SaveAndRestore.h>

namespace tric {

void Checker::checkStatement(Stmt& statement) {
    attempt([&] { visit(statement, [this](auto& node) { check(node); }); });
}

void Checker::checkItems(const Block& block) {
    const Stmt* previous = nullptr;
    for (Stmt* item : block.items) {
        if (previous)
            warn_.aboutNeighbours(*previous, *item);
        checkStatement(*item);
        previous = item;
    }
}

bool Checker::checkCondition(Expr*& condition) {
    const llvm::SaveAndRestore inCondition(inCondition_, true);
    return attempt([&] {
        condition = checkScalar(condition, "a condition");
        warn_.aboutCondition(*condition);
    });
}

void Checker::checkLoopBody(Stmt& body) {
    const llvm::SaveAndRestore inLoop(inLoop_, true);
    checkStatement(body);
}

void Checker::check(Block& node) {
    const Scopes::Block scope(scopes_);
    checkItems(node);
}

void Checker::check(ExpressionStatement& node) {
    if (node.expression)
        node.expression = checkValue(node.expression);
}

void Checker::check(If& node) {
    const auto guards = warn_.guardScope();
    for (If* rung = &node; rung; rung = llvm::dyn_cast_if_present<If>(rung->otherwise)) {
        warn_.addGuard(checkCondition(rung->condition) ? rung->condition : nullptr, true);
        warn_.aboutIf(*rung);
        checkStatement(*rung->then);
        warn_.enterOtherBranch();
        if (rung->otherwise && !llvm::isa<If>(rung->otherwise))
            checkStatement(*rung->otherwise);
    }
}

void Checker::check(While& node) {
    checkCondition(node.condition);
    checkLoopBody(*node.body);
}

void Checker::check(DoWhile& node) {
    checkLoopBody(*node.body);
    checkCondition(node.condition);
}

void Checker::check(For& node) {
    const Scopes::Block scope(scopes_);
    if (auto* declaration = llvm::dyn_cast<Declaration>(node.start))
        checkDeclaration(*declaration, Site::ForLoop);
    else
        checkStatement(*node.start);
    if (node.condition)
        checkCondition(node.condition);
    if (node.step)
        attempt([&] { node.step = checkValue(node.step); });
    checkLoopBody(*node.body);
}

void Checker::check(Switch& node) {
    SwitchLabels labels;
    attempt([&] {
        Expr* subject = checkInteger(node.subject, "the subject of a switch");
        labels.type = promoted(subject->type, types_);
        node.subject = convert(subject, labels.type);
    });
    const llvm::SaveAndRestore innermost(switch_, &labels);
    checkStatement(*node.body);
}

void Checker::check(Case& node) {
    Stmt* rest = &node;
    while (auto* label = llvm::dyn_cast<Case>(rest)) {
        attempt([&] { checkLabel(*label); });
        rest = label->body;
    }
    checkStatement(*rest);
}

void Checker::checkLabel(Case& label) {
    const SourceRange start{label.range.begin, label.range.begin};
    if (!switch_)
        fail(start, diag::strayLabel, label.value ? "case" : "default");
    if (!label.value) {
        if (const SourceRange earlier = std::exchange(switch_->defaultLabel, start);
            earlier.isValid())
            fail(Diagnostic(start, diag::duplicateLabel, "a 'default'")
                     .attach(earlier, diag::earlierLabel));
        return;
    }

    Expr* value = checkInteger(label.value, "a case label");
    if (switch_->type)
        value = convert(value, switch_->type);
    const auto constant = evaluateIntegerConstant(*value);
    if (!constant)
        fail(value->range, diag::caseNotConstant);
    label.value = fold(value, *constant);
    const auto [earlier, isNew] = switch_->cases.emplace(constant->integer, value->range);
    if (!isNew)
        fail(Diagnostic(value->range, diag::duplicateLabel, "a case with this value")
                 .attach(earlier->second, diag::earlierLabel));
}

void Checker::check(Break& node) {
    if (!inLoop_ && !switch_)
        fail(node.range, diag::strayBreak);
}

void Checker::check(Continue& node) {
    if (!inLoop_)
        fail(node.range, diag::strayContinue);
}

void Checker::check(Return& node) {
    if (resultType_->isVoid()) {
        if (node.value)
            fail(node.value->range, diag::returnInVoid);
    } else if (node.value) {
        node.value = convertToStore(checkValue(node.value), resultType_, "a return");
    } else {
        fail(node.range, diag::returnNeedsValue, *resultType_);
    }
}

} // namespace tric
