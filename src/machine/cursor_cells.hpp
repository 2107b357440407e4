// cursor_cells.hpp: a cursor over clauses, kept in the last three cells of a choice point.
//
// There the database's sweep finds it. Other built-ins leave the last cell [].
#pragma once

#include "database/clause_list.hpp"
#include "machine/fixed_code.hpp"
#include "machine/stack.hpp"

namespace hornet::detail {

inline constexpr std::size_t cursor_cells = 3;

inline Term* cursor_place(ChoicePoint& choice) {
  return choice.saved() + choice.count - cursor_cells;
}

inline bool has_cursor(ChoicePoint& choice) {
  const bool may =
      choice.alternative == fixed::next_clause || choice.alternative == fixed::retry_builtin;
  return may && cursor_place(choice)[2].is_small();
}

inline void save_cursor(ChoicePoint& choice, const Cursor& cursor) {
  Term* cells = cursor_place(choice);
  cells[0] = disguise(cursor.keyed);
  cells[1] = disguise(cursor.open);
  cells[2] = Term::small(static_cast<std::int64_t>(cursor.now));
}

inline Cursor saved_cursor(ChoicePoint& choice) {
  const Term* cells = cursor_place(choice);
  return {reveal<Link>(cells[0]), reveal<Link>(cells[1]),
          static_cast<Generation>(cells[2].small_value())};
}

}  // namespace hornet::detail
