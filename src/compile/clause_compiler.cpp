#include "compile/clause_compiler.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace hornet::detail {
namespace {

using Kind = Goal::Kind;

bool is_call(const Goal& goal) { return goal.kind == Kind::call || goal.kind == Kind::call_goal; }

// At most how much of the heap and the stack the instruction takes.
std::size_t cells_taken(const Instruction& instruction) {
  constexpr std::size_t record_cells = 8;
  switch (instruction.op) {
    case Op::allocate:
    case Op::try_else: return instruction.operands[0] + record_cells;
    case Op::get_pair:
    case Op::get_value_pair:
    case Op::get_constant_pair:
    case Op::put_variable:
    case Op::put_result: return 2;
    case Op::put_structure:
    case Op::set_variable:
    case Op::set_value:
    case Op::set_constant:
    case Op::set_void: return 1;
    default: return 0;
  }
}

}  // namespace

void ClauseCompiler::compile() {
  const std::size_t first = assembler_.current().size();
  const std::size_t first_stream = assembler_.instructions(Section::streams).size();
  assembler_.note(site_);
  assembler_.emit(Op::reserve, 0);

  for (const Goal& outer : clause_.body) {
    for_each_goal(outer, [&](const Goal& goal) {
      if (goal.kind == Kind::cut) last_cut_ = goal.position;
    });
  }

  // Constants first, as they fail soonest. Then plain variables, which may leave registers free.
  const auto stage = [](Term argument) {
    return argument.is_pointer() ? 2 : static_cast<int>(is_numbered(argument));
  };
  for (int now = 0; now <= 2; ++now) {
    for (Word at = 0; at < clause_.head.size(); ++at) {
      if (stage(clause_.head[at]) == now) match(clause_.head[at], at);
    }
  }
  registers_.release_dead(0);
  sequence(clause_.body, true);
  complete_frames(first, first_stream);
}

// Fills in what is known only at the end: the size of the frame, and the clause's need of memory.
void ClauseCompiler::complete_frames(std::size_t first, std::size_t first_stream) {
  const std::span code = std::span(assembler_.current()).subspan(first);
  std::size_t cells = 0;
  for (Instruction& instruction : code) {
    if (instruction.op == Op::allocate) instruction.operands[0] = registers_.frame_size();
    cells += cells_taken(instruction);
  }
  for (const Instruction& instruction :
       std::span(assembler_.instructions(Section::streams)).subspan(first_stream)) {
    cells += cells_taken(instruction);
  }
  for (Instruction& instruction : code) {
    if (instruction.op != Op::reserve) continue;
    instruction.operands[0] = cells;
    instruction.dropped = cells <= unchecked_cells;
  }
}

void ClauseCompiler::sequence(const Sequence& goals, bool last) {
  for (const Goal& next : goals) {
    const bool ends_clause = last && &next == &goals.back();
    if (is_call(next)) {
      call(next, ends_clause);
    } else if (next.kind == Kind::choice) {
      choice(next, ends_clause);
    } else {
      goal(next, Label::none);
      continue;
    }
    if (ends_clause) return;
  }
  if (last) assembler_.emit(registers_.state.has_frame ? Op::leave : Op::proceed);
}

void ClauseCompiler::goal(const Goal& goal, Label otherwise) {
  site_.goal = goal.place;
  assembler_.note(site_);
  const std::vector<Term>& arguments = goal.arguments;
  switch (goal.kind) {
    case Kind::builtin: builtin(goal); break;
    case Kind::unify: unify(goal); break;
    case Kind::evaluate: deliver(arguments[0], value(arguments[1], &goal)); break;
    case Kind::test: test(goal, otherwise); break;
    case Kind::cut: cut(goal); break;
    case Kind::function: {
      const Word left = operand(arguments[0]);
      const Word right = operand(arguments[1]);
      const Word result = result_register(arguments[2]);
      assembler_.emit(goal.op, left, right, result);
      registers_.release_temporary(left);
      registers_.release_temporary(right);
      deliver(arguments[2], result);
      break;
    }
    case Kind::literal:
      assembler_.emit(Op::put_literal, goal.literal, registers_.bear(number_of(arguments[0])));
      break;
    case Kind::get_choice:
      assembler_.emit(Op::get_choice, registers_.bear(number_of(arguments[0])));
      break;
    default: assembler_.emit(Op::fail);
  }
  for (const Term argument : arguments) {
    for_each_variable(argument, [&](std::size_t variable) {
      registers_.release_if_dead(variable, goal.position);
    });
  }
}

void ClauseCompiler::builtin(const Goal& goal) {
  constexpr std::array by_arity{Op::builtin0, Op::builtin1, Op::builtin2, Op::builtin3};
  std::array<Word, 3> sources{};
  const std::size_t arity = goal.arguments.size();
  for (std::size_t at = 0; at < arity; ++at) sources[at] = operand(goal.arguments[at]);
  assembler_.emit(by_arity[arity], goal.predicate, sources[0], sources[1], sources[2]);
  for (std::size_t at = 0; at < arity; ++at) registers_.release_temporary(sources[at]);
}

// The machine knows the clause's level only until the first call, so it is noted before that.
void ClauseCompiler::keep_level(std::size_t after) {
  const std::size_t level = number_of(clause_.level);
  if (is_new(clause_.level) && variables_.needed_after(level, after)) {
    assembler_.emit(Op::get_level, registers_.bear(level));
  }
}

void ClauseCompiler::cut(const Goal& goal) {
  const Term level = goal.arguments[0];
  if (is_new(level)) return assembler_.emit(Op::neck_cut);
  assembler_.emit(goal.op, registers_.fetch(number_of(level)));
}

void ClauseCompiler::call(const Goal& goal, bool last) {
  site_.goal = goal.place;
  assembler_.note(site_);
  keep_level(goal.position - 1);
  if (!last) registers_.ensure_frame();
  registers_.save_needed(goal.position);
  pass_arguments(goal);
  registers_.save_needed(goal.position);  // those born among the arguments
  registers_.release_all();

  if (last && registers_.state.has_frame) assembler_.emit(Op::deallocate);
  if (last && goal.leaves_program) assembler_.emit(Op::note_site);
  if (goal.kind == Kind::call) {
    assembler_.emit(last ? Op::execute : Op::call, goal.predicate, goal.arguments.size());
  } else {
    assembler_.emit(last ? Op::execute_goal : Op::call_goal, Term(goal.module),
                    goal.arguments.size());
  }
  if (!last) assembler_.emit(Op::reserve, 0);
}

// A parallel move: an argument is loaded once no other argument needs what its register holds.
void ClauseCompiler::pass_arguments(const Goal& goal) {
  const std::vector<Term>& arguments = goal.arguments;
  std::multiset<std::size_t> wanted;
  std::vector<Word> waiting;
  for (Word target = 0; target < arguments.size(); ++target) {
    for_each_variable(arguments[target], [&](std::size_t variable) { wanted.insert(variable); });
    waiting.push_back(target);
  }
  const auto is_in_place = [&](Word target) {
    const Term argument = arguments[target];
    return is_numbered(argument) && registers_.holder(target) == number_of(argument);
  };
  const auto is_ready = [&](Word target) {
    return is_in_place(target) || !wanted.contains(registers_.holder(target));
  };
  while (!waiting.empty()) {
    auto next = std::ranges::find_if(waiting, is_ready);
    if (next == waiting.end()) registers_.evict(*(next = waiting.begin()));
    const Word target = *next;
    waiting.erase(next);

    const Term argument = arguments[target];
    if (!is_in_place(target)) {
      const std::size_t old = registers_.holder(target);
      if (old < Registers::temporary && variables_.needed_after(old, goal.position)) {
        registers_.save(old);
      }
      registers_.release(target);
      const bool homeless =
          is_numbered(argument) && registers_[number_of(argument)].held_in == Registers::nowhere;
      registers_.take(target, homeless ? number_of(argument) : Registers::temporary);
      if (homeless && !is_new(argument)) registers_.reload(number_of(argument));
    }
    if (is_new(argument) && variables_.needed_after(number_of(argument), goal.position)) {
      registers_.save(number_of(argument));
    }
    build(argument, target);
    for_each_variable(argument, [&](std::size_t variable) { wanted.erase(wanted.find(variable)); });
  }
}

// All that comes before the branch's body.
void ClauseCompiler::branch(const Goal& choice, const Branch& branch, Label next, Label retry) {
  for (const Goal& test : branch.guard) goal(test, next);
  if (branch.tries) {
    const Word extent = registers_.extent();
    const auto is_soft_cut = [&](const Goal& goal) {
      return goal.op == Op::soft_cut && goal.arguments[0] == branch.level;
    };
    // A soft cut needs the new choice point itself; a hard one the one before it.
    const bool soft = std::ranges::any_of(branch.body, is_soft_cut);
    if (soft) assembler_.emit(Op::try_else, extent, retry);
    if (branch.level) assembler_.emit(Op::get_choice, registers_.bear(number_of(*branch.level)));
    if (!soft) assembler_.emit(Op::try_else, extent, retry);
  }
  variables_.skip(branch.last_position, choice.last_position);
  registers_.release_dead(branch.body.empty() ? branch.last_position
                                              : branch.body.front().position - 1);
}

// A choice whose first branch is plain tests and arithmetic need not pay for the calls in the
// others: those get a frame of their own. Not before a cut, since a continuation finds levels only
// in slots.
bool ClauseCompiler::frames_each_branch(const Goal& choice) const {
  const auto is_plain = [](const Goal& goal) {
    return !is_call(goal) && goal.kind != Kind::choice;
  };
  return !registers_.state.has_frame && last_cut_ < choice.position &&
         std::ranges::all_of(choice.branches.front().body, is_plain);
}

// Drops such a frame, with each variable that is still needed back in the register that it had.
void ClauseCompiler::restore_registers(const Registers::State& before, std::size_t position) {
  std::vector<std::pair<std::size_t, Word>> kept;
  for (Word index = 0; index < before.holders.size(); ++index) {
    const std::size_t variable = before.holders[index];
    if (variable >= Registers::temporary || !registers_[variable].born) continue;
    if (variables_.needed_after(variable, position)) kept.emplace_back(variable, index);
  }
  for (const auto& [variable, index] : kept) registers_.save(variable);
  registers_.release_all();
  for (const auto& [variable, index] : kept) {
    registers_.take(index, variable);
    registers_.reload(variable);
  }
  assembler_.emit(Op::deallocate);
}

void ClauseCompiler::choice(const Goal& goal, bool last) {
  bool calls = false;
  std::set<std::size_t> outliving;  // born inside, and needed after
  for_each_goal(goal, [&](const Goal& inner) {
    calls |= is_call(inner);
    for (const Term argument : inner.arguments) {
      for_each_variable(argument, [&](std::size_t variable) {
        if (registers_[variable].born || variable == number_of(clause_.level)) return;
        if (variables_.needed_after(variable, goal.last_position)) outliving.insert(variable);
      });
    }
  });
  if (!last || std::ranges::any_of(goal.branches, &Branch::tries)) keep_level(goal.position);

  // The branches must agree on where things are when they meet: in a frame that they share,
  // or else in the registers where they were, or that are reserved here.
  const bool own_frames = calls && !last && frames_each_branch(goal);
  const bool in_frame = calls && !last && !own_frames;
  if (in_frame) {
    registers_.ensure_frame();
    registers_.save_needed(goal.last_position);
  } else {
    for (const std::size_t variable : outliving) registers_.reserve(variable);
  }

  const Registers::State before = registers_.state;
  const Label join = assembler_.label();
  std::size_t position = goal.position;
  for (const Branch& alternative : goal.branches) {
    registers_.release_dead(std::exchange(position, alternative.last_position));
    const Label next = assembler_.label();
    const Label retry = assembler_.label();
    branch(goal, alternative, next, retry);
    sequence(alternative.body, last);
    for (const std::size_t variable : outliving) {
      in_frame ? registers_.save(variable) : static_cast<void>(registers_.fetch(variable));
    }
    if (own_frames && registers_.state.has_frame) restore_registers(before, goal.last_position);
    variables_.unskip();
    if (!last && &alternative != &goal.branches.back()) assembler_.emit(Op::jump, join);
    assembler_.place(retry);
    if (alternative.tries) assembler_.emit(Op::trust_else);
    assembler_.place(next);
    registers_.state = before;
  }
  assembler_.place(join);

  if (in_frame) registers_.release_all();
  for (const std::size_t variable : outliving) {
    registers_[variable].born = true;
    registers_[variable].saved = in_frame;
  }
  registers_.release_dead(goal.last_position);
}

}  // namespace hornet::detail
