// diagnostics.cpp: the little that stdlib/diagnostics/ and stdlib/explain/ cannot do in Prolog.
#include <algorithm>

#include "builtins/message_counts.hpp"
#include "builtins/registry.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

// '$message_count'(+Kind, -Count), for the kinds error and warning.
bool message_count(Args args) {
  const auto& counts = args.service<MessageCounts>();
  return args.unify_integer(1, args.atom(0) == atom::error ? counts.errors : counts.warnings);
}

// '$count_message'(+Kind, +Sender): the sender is `hornet` or `program`.
bool count_message(Args args) {
  auto& counts = args.service<MessageCounts>();
  ++(args.atom(0) == atom::error ? counts.errors : counts.warnings);
  const bool is_own = args.heap().text(args.atom(1)) == "hornet";
  if (args.atom(0) == atom::error && is_own && counts.open_loads > 0) ++counts.load_errors;
  return true;
}

std::string_view string_argument(Args args, std::size_t position) {
  if (!args[position].is_string()) throw expected("string", args[position]);
  return args[position].bytes();
}

// The nearest place between two characters, at or before the offset.
std::size_t boundary(std::string_view text, std::size_t offset) {
  offset = std::min(offset, text.size());
  while (offset > 0 && offset < text.size() && !starts_character(text[offset])) --offset;
  return offset;
}

// '$excerpt'(+Text, +From, +To, -Line, -Before, -Marked, -After): the line that holds the byte
// offset From, cut in three at From and To.
bool excerpt(Args args) {
  const std::string_view text = string_argument(args, 0);
  const std::size_t from = boundary(text, args.natural(1));
  const std::string_view earlier = text.substr(0, from);
  const std::size_t start = earlier.find_last_of("\r\n") + 1;  // npos + 1 is 0
  const std::size_t end = std::min(text.find_first_of("\r\n", from), text.size());
  const std::size_t to = std::clamp(boundary(text, args.natural(2)), from, end);
  Heap& heap = args.heap();
  return args.unify_integer(3, 1 + std::ranges::count(earlier, '\n')) &&
         args.unify(4, heap.string(earlier.substr(start))) &&
         args.unify(5, heap.string(text.substr(from, to - from))) &&
         args.unify(6, heap.string(text.substr(to, end - to)));
}

// '$byte_length'(+String, -Bytes)
bool byte_length(Args args) { return args.unify_integer(1, std::ssize(string_argument(args, 0))); }

// '$display_width'(+String, -Columns): how much of a terminal's line the text takes.
bool display_width(Args args) {
  std::int64_t columns = 0;
  for (std::string_view rest = string_argument(args, 0); !rest.empty();) {
    columns += utf8proc_charwidth(static_cast<utf8proc_int32_t>(take_character(rest)));
  }
  return args.unify_integer(1, columns);
}

}  // namespace

void define_diagnostics_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"$message_count", 2, message_count},
                               {"$count_message", 2, count_message},
                               {"$excerpt", 7, excerpt},
                               {"$byte_length", 2, byte_length},
                               {"$display_width", 2, display_width},
                           });
}

}  // namespace hornet::detail
