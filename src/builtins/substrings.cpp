// substrings.cpp: parts of a text, by position or by search.

#include <algorithm>
#include <array>
#include <optional>

#include "builtins/text.hpp"
#include "machine/args.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t not_found = std::string_view::npos;

struct Place {
  std::size_t index = 0;   // in characters
  std::size_t offset = 0;  // in bytes
};

std::size_t distance(std::size_t from, std::size_t to) {
  return std::max(from, to) - std::min(from, to);
}

Place walk(std::string_view text, Place place, std::size_t index) {
  const auto is_inside = [&] {
    return place.offset < text.size() && !starts_character(text[place.offset]);
  };
  const std::ptrdiff_t step = index < place.index ? -1 : 1;
  for (; place.index != index; place.index += step) {
    do {
      place.offset += step;
    } while (is_inside());
  }
  return place;
}

// The places last asked for in long texts that are not ASCII, so that a loop over a few of them, or
// over one from both ends, is linear.
struct Bookmarks : Service {
  struct Bookmark {
    std::string_view text;
    std::optional<Term> stamp;
    Place place;
  };

  void mark_atoms(AtomTable& /*atoms*/) override { marks = {}; }  // their atoms may go

  std::array<Bookmark, 4> marks;  // the latest first
};

std::size_t offset_of(Args args, const Text& text, std::size_t index) {
  constexpr std::size_t short_walk = 64;
  if (text.is_ascii()) return index;
  const std::string_view bytes = text;
  Place from = index <= text.length() / 2 ? Place{} : Place{text.length(), bytes.size()};
  if (distance(from.index, index) <= short_walk || !text.stamp()) {
    return walk(bytes, from, index).offset;
  }
  auto& marks = args.service<Bookmarks>().marks;
  Bookmarks::Bookmark* replaced = &marks.back();
  for (Bookmarks::Bookmark& mark : marks) {
    const bool is_same = mark.stamp == text.stamp() && mark.text.data() == bytes.data() &&
                         mark.text.size() == bytes.size();
    if (!is_same || distance(mark.place.index, index) >= distance(from.index, index)) continue;
    from = mark.place;
    if (distance(from.index, index) <= short_walk) replaced = &mark;
  }
  std::move_backward(marks.data(), replaced, replaced + 1);
  marks.front() = {bytes, text.stamp(), walk(bytes, from, index)};
  return marks.front().place.offset;
}

Term count_term(std::size_t count) { return Term::small(static_cast<std::int64_t>(count)); }

// Before, Length or After. Unlike std::optional it is one word, which matters in so hot a place.
class Count {
 public:
  Count() = default;
  explicit Count(std::size_t value) : value_(value) {}

  explicit operator bool() const { return value_ != unknown; }
  [[nodiscard]] std::size_t value_or(std::size_t other) const { return *this ? value_ : other; }

 private:
  static constexpr std::size_t unknown = -1;

  std::size_t value_ = unknown;
};

// One call of sub_atom/5 or sub_string/5.
class SubText {
 public:
  SubText(Args args, TextKind kind)
      : args_(args),
        kind_(kind),
        whole_(text(0)),
        before_(count(1)),
        length_(count(2)),
        after_(count(3)) {}

  bool solve() {
    if (args_[4].is_variable()) return enumerate();
    const Text part = text(4);
    if (length_.value_or(part.length()) != part.length()) return false;
    length_ = Count(part.length());
    if (spare() < 0) return false;
    if (!before_ && !after_) return search(part);
    const std::size_t before = before_.value_or(spare());
    return slice(before, part.length()) == part.view() && unify_counts(before, part.length());
  }

 private:
  [[nodiscard]] Text text(std::size_t position) const {
    return kind_ == TextKind::atom
               ? atom_text(args_.heap(), args_[position], Accept::atomic, "atom")
               : to_text(args_.heap(), args_[position], Accept::atomic, "string");
  }

  // A count past the end stands for all that are larger still.
  [[nodiscard]] Count count(std::size_t position) const {
    const Term term = args_[position];
    if (term.is_variable()) return {};
    if (!term.is_integer()) throw type_error("integer", term);
    if (term.is_small() ? term.small_value() < 0 : term.box_kind() == BoxKind::negative_integer) {
      throw domain_error("not_less_than_zero", term);
    }
    return Count(term.is_small() ? term.small_value() : whole_.length() + 1);
  }

  // The characters that the known counts leave for the unknown ones.
  [[nodiscard]] std::int64_t spare() const {
    const std::size_t known = before_.value_or(0) + length_.value_or(0) + after_.value_or(0);
    return static_cast<std::int64_t>(whole_.length() - known);
  }

  [[nodiscard]] std::string_view slice(std::size_t before, std::size_t length) const {
    const std::size_t start = offset_of(args_, whole_, before);
    return whole_.view().substr(start, offset_of(args_, whole_, before + length) - start);
  }

  [[nodiscard]] bool unify_counts(std::size_t before, std::size_t length) const {
    const auto unify = [&](std::size_t position, std::size_t count) {
      return args_[position] == count_term(count) || args_.unify(position, count_term(count));
    };
    return unify(1, before) && unify(2, length) && unify(3, whole_.length() - before - length);
  }

  [[nodiscard]] Place find(std::string_view part, Place from, std::size_t skip) const {
    const std::string_view bytes = whole_;
    const std::size_t offset = bytes.find(part, from.offset + skip);
    if (offset == not_found || whole_.is_ascii()) return {offset, offset};
    return {from.index + count_characters(bytes.substr(from.offset, offset - from.offset)), offset};
  }

  // Looks one match ahead, so that the last one leaves no choice point.
  [[nodiscard]] bool search(const Text& part) const {
    const Place match = args_.is_retry() ? Place{state(), second_state()} : find(part, {}, 0);
    if (match.offset == not_found) return false;
    if (match.index < whole_.length()) {
      const Place next =
          find(part, match, walk(whole_, match, match.index + 1).offset - match.offset);
      if (next.offset != not_found)
        args_.retry_with(count_term(next.index), count_term(next.offset));
    }
    return unify_counts(match.index, part.length());
  }

  // By Before, and then by Length.
  [[nodiscard]] bool enumerate() const {
    if (spare() < 0) return false;
    const auto last = static_cast<std::size_t>(spare());
    const std::size_t first_before = before_.value_or(length_ && after_ ? last : 0);
    const std::size_t before = args_.is_retry() ? state() : first_before;
    const std::size_t longest = whole_.length() - before - after_.value_or(0);
    const std::size_t shortest = args_.is_retry() ? second_state() : 0;
    const std::size_t length = length_.value_or(after_ ? longest : shortest);
    if (!length_ && length < longest) {
      args_.retry_with(count_term(before), count_term(length + 1));
    } else if (!before_ && before < last) {
      args_.retry_with(count_term(before + 1), count_term(0));
    }
    return unify_counts(before, length) &&
           args_.unify(4, make_text(args_.heap(), kind_, slice(before, length)));
  }

  [[nodiscard]] std::size_t state() const { return args_.state().small_value(); }
  [[nodiscard]] std::size_t second_state() const { return args_.second_state().small_value(); }

  Args args_;
  TextKind kind_;
  Text whole_;
  Count before_;
  Count length_;
  Count after_;
};

// sub_atom(+Atom, ?Before, ?Length, ?After, ?Sub): Sub is the part of Atom that has Length
// characters, with Before characters in front of it and After behind it.
bool sub_atom(Args args) { return SubText(args, TextKind::atom).solve(); }

// sub_string(+String, ?Before, ?Length, ?After, ?Sub): as sub_atom/5, but Sub is a string.
bool sub_string(Args args) { return SubText(args, TextKind::string).solve(); }

bool unify_code_at(Args args, const Text& text, std::size_t index) {
  std::string_view rest = text.view().substr(offset_of(args, text, index - 1));
  return args.unify(2, Term::small(take_character(rest)));
}

// string_code(+Index, +Text, -Code): Code is the character at Index, counting from 1. Fails if
// there is none.
bool string_code(Args args) {
  const Text text = to_text(args.heap(), args[1], Accept::list);
  if (args.integer(0) < 0) throw domain_error("not_less_than_zero", args[0]);
  const std::size_t index = args.natural(0);
  return index >= 1 && index <= text.length() && unify_code_at(args, text, index);
}

// get_string_code(+Index, +Text, -Code): as string_code/3, but a wrong Index is an error.
bool get_string_code(Args args) {
  Heap& heap = args.heap();
  const Text text = to_text(heap, args[1], Accept::list);
  const auto index = static_cast<std::size_t>(args.integer(0));
  if (index >= 1 && index <= text.length()) return unify_code_at(args, text, index);
  const Term range = heap.compound("range", {Term::small(1), count_term(text.length())});
  throw formal_error("domain_error", {range, args[0]});
}

}  // namespace

void define_substring_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"sub_atom", 5, sub_atom, Determinism::nondet},
                               {"sub_string", 5, sub_string, Determinism::nondet},
                               {"string_code", 3, string_code},
                               {"get_string_code", 3, get_string_code},
                           });
}

}  // namespace hornet::detail
