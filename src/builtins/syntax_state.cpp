#include "builtins/syntax_state.hpp"

#include "machine/machine.hpp"

namespace hornet::detail {

SyntaxState::SyntaxState(Machine& machine)
    : heap(machine.heap), operators(heap.atoms), reader(heap, operators) {}

ReadOptions SyntaxState::read_options(Atom module) const {
  return {.module = module,
          .double_quotes = double_quotes,
          .back_quotes = back_quotes,
          .conversion = char_conversion && !conversions.empty() ? &conversions : nullptr,
          .standard = heap.iso};
}

ReadResult SyntaxState::read_ahead(InputStream& stream, ReadOptions options) {
  for (options.more_may_follow = true;; options.more_may_follow = stream.fetch_more()) {
    const ReadResult read = reader.read(stream.lookahead(), 0, options);
    if (read.status != ReadStatus::incomplete) return read;
  }
}

std::optional<std::size_t> SyntaxState::query_end(std::string_view text) {
  ReadOptions options = read_options(atom::user);
  options.more_may_follow = true;
  const HeapMark mark(heap);
  const ReadResult read = reader.read(text, 0, options);
  return read.status == ReadStatus::incomplete ? std::nullopt : std::optional(read.end);
}

ReadResult SyntaxState::read_whole(std::string_view text, Atom module) {
  ReadOptions options = read_options(module);
  options.full_stop_optional = true;
  const ReadResult read = reader.read(text, 0, options);
  if (read.status != ReadStatus::term || read.end == text.size()) return read;
  const ReadResult rest = Reader(heap, operators).read(text, read.end, options);
  if (rest.status == ReadStatus::end_of_text) return read;
  return {.status = ReadStatus::mistake,
          .mistake = {heap.atom("end_of_clause_expected"), rest.start, text.size()}};
}

bool has_portray_hook(Machine& machine) {
  return machine.database.resolve(atom::user, {machine.heap.atom("portray"), 1}, false) != nullptr;
}

}  // namespace hornet::detail
