#include "compile/compiler.hpp"

#include "compile/clause_compiler.hpp"
#include "compile/selection.hpp"

namespace hornet::detail {

std::unique_ptr<Code> compile(const CompileRequest& request,
                              std::span<const ClauseSource> clauses) {
  auto code = std::make_unique<Code>();
  code->predicate = request.predicate;
  Assembler assembler;
  std::vector<CompiledClause> compiled;
  for (const ClauseSource& source : clauses) {
    const HeapMark scratch(request.heap);
    NormalClause clause = normalise(request, source, *code);
    Variables variables(clause, source.cells.size());
    compiled.push_back({assembler.current().size(), requirements_of(clause, variables.count())});
    ClauseCompiler(request.heap, *code, assembler, clause, variables, source.id).compile();
  }
  if (clauses.front().form == ClauseForm::matching_rule) {
    // A last alternative, which every rule that matches cuts away.
    compiled.push_back({assembler.current().size(), {}});
    assembler.note({});
    assembler.emit(Op::no_matching_rule, request.predicate);
  }

  assembler.section = Section::selection;
  if (request.meta_arguments != 0) {
    assembler.emit(Op::qualify, request.meta_arguments, Term(request.module));
  }
  emit_selection(assembler, *code, compiled, request.functor.arity());
  assembler.finish(*code);
  return code;
}

}  // namespace hornet::detail
