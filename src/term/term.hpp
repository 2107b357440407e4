// term.hpp: a term is one tagged 64-bit cell.
//
// The low three bits are the tag. Tags 0 to 3 point into the heap, and the rest are immediate, so
// whatever moves cells has one bit to test. Every variable lives on the heap, and an unbound one
// refers to itself. The is_* tests describe the cell as it stands: dereference first.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "term/known_atoms.hpp"

namespace hornet::detail {

enum class Tag : std::uint8_t { reference, structure, list, box, integer, atom, real, header };

// What a box holds: values too large for a cell.
enum class BoxKind : std::uint8_t { positive_integer, negative_integer, real, string };

// A header opens a structure, a box, or a variable with something to say about itself.
enum class HeaderKind : std::uint8_t { functor, box, marker };

inline constexpr std::size_t max_arity = (std::size_t{1} << 27) - 1;

// A name and an arity, laid out as the header cell of a structure.
class Functor {
 public:
  constexpr Functor(Atom name, std::size_t arity)
      : bits_(static_cast<std::uint64_t>(name) << 32 | arity << 5 | 7) {}

  [[nodiscard]] constexpr Atom name() const { return static_cast<Atom>(bits_ >> 32); }
  [[nodiscard]] constexpr std::size_t arity() const { return bits_ >> 5 & max_arity; }
  [[nodiscard]] constexpr std::uint64_t bits() const { return bits_; }
  constexpr bool operator==(const Functor&) const = default;

 private:
  std::uint64_t bits_;
};

inline constexpr Functor list_functor{atom::dot, 2};

class Term {
 public:
  static constexpr std::int64_t max_small = (std::int64_t{1} << 60) - 1;
  static constexpr std::int64_t min_small = -max_small - 1;

  Term() = default;
  constexpr Term(Atom name) : bits_(static_cast<std::uint64_t>(name) << 32 | code(Tag::atom)) {}

  static constexpr Term from_bits(std::uint64_t bits) { return std::bit_cast<Term>(bits); }
  static Term pointer(Tag tag, const Term* cell) {
    return from_bits(reinterpret_cast<std::uintptr_t>(cell) + code(tag));
  }
  static Term reference(const Term* cell) { return pointer(Tag::reference, cell); }
  static constexpr Term header(Functor functor) { return from_bits(functor.bits()); }
  static constexpr Term header(HeaderKind kind, std::uint64_t payload) {
    return from_bits(payload << 5 | static_cast<std::uint64_t>(kind) << 3 | code(Tag::header));
  }

  static constexpr bool fits_small(std::int64_t value) {
    return value >= min_small && value <= max_small;
  }
  // The value must fit. Heap::integer takes any.
  static constexpr Term small(std::int64_t value) {
    return from_bits(static_cast<std::uint64_t>(value) << 3 | code(Tag::integer));
  }
  // Zero and magnitudes from 1e-19 to 1e19 need no box: after the offset, three bits of their
  // exponent are zero, and the rotation puts the tag there. Heap::real takes any value.
  static constexpr std::optional<Term> small_real(double value) {
    const std::uint64_t bits = std::rotl(std::bit_cast<std::uint64_t>(value) + real_offset, 5);
    if ((bits & 7) != 0) return std::nullopt;
    return from_bits(bits + code(Tag::real));
  }

  [[nodiscard]] constexpr std::uint64_t bits() const { return bits_; }
  [[nodiscard]] constexpr Tag tag() const { return static_cast<Tag>(bits_ & 7); }
  // The same cell. For the same term, see compare.hpp.
  constexpr bool operator==(const Term&) const = default;

  [[nodiscard]] Term deref() const {
    Term term = *this;
    while (term.is_variable()) {
      const Term next = *term.cell();
      if (next == term) break;
      term = next;
    }
    return term;
  }

  [[nodiscard]] constexpr bool is_pointer() const { return (bits_ & 4) == 0; }
  [[nodiscard]] constexpr bool is_variable() const { return has(Tag::reference); }
  [[nodiscard]] constexpr bool is_structure() const { return has(Tag::structure); }
  [[nodiscard]] constexpr bool is_list_cell() const { return has(Tag::list); }
  [[nodiscard]] constexpr bool is_box() const { return has(Tag::box); }
  [[nodiscard]] constexpr bool is_small() const { return has(Tag::integer); }
  [[nodiscard]] constexpr bool is_atom() const { return has(Tag::atom); }
  [[nodiscard]] constexpr bool is_small_real() const { return has(Tag::real); }
  [[nodiscard]] constexpr bool is_compound() const { return ((bits_ - 1) & 6) == 0; }
  [[nodiscard]] constexpr bool is_atomic() const { return tag() >= Tag::box; }
  [[nodiscard]] constexpr bool is_callable() const { return is_atom() || is_compound(); }
  [[nodiscard]] bool is_big() const { return is_box() && box_kind() <= BoxKind::negative_integer; }
  [[nodiscard]] bool is_integer() const { return is_small() || is_big(); }
  [[nodiscard]] bool is_float() const { return is_small_real() || is_boxed(BoxKind::real); }
  [[nodiscard]] bool is_number() const { return is_integer() || is_float(); }
  [[nodiscard]] bool is_string() const { return is_boxed(BoxKind::string); }
  [[nodiscard]] bool is(Functor wanted) const {
    return wanted == list_functor ? is_list_cell()
                                  : is_structure() && *address(Tag::structure) == header(wanted);
  }
  [[nodiscard]] bool is(Atom name, std::size_t arity) const { return is(Functor(name, arity)); }
  [[nodiscard]] constexpr bool is_header(HeaderKind kind) const {
    return (bits_ & 31) == header(kind, 0).bits_;
  }

  [[nodiscard]] constexpr Atom atom() const { return static_cast<Atom>(bits_ >> 32); }
  [[nodiscard]] constexpr std::int64_t small_value() const {
    return static_cast<std::int64_t>(bits_) >> 3;
  }
  [[nodiscard]] constexpr double small_real_value() const {
    return std::bit_cast<double>(std::rotr(bits_ - code(Tag::real), 5) - real_offset);
  }
  [[nodiscard]] double float_value() const {
    return is_small_real() ? small_real_value() : std::bit_cast<double>(address()[1]);
  }
  // The bytes of a box; for a string, its UTF-8 text. Valid until the next collection.
  [[nodiscard]] std::string_view bytes() const {
    return {reinterpret_cast<const char*>(address() + 1), address()->bits_ >> 7};
  }
  [[nodiscard]] BoxKind box_kind() const { return static_cast<BoxKind>(address()->bits_ >> 5 & 3); }

  // Of a callable term. An atom has arity 0.
  [[nodiscard]] Functor functor() const {
    if (is_structure()) return std::bit_cast<Functor>(*address(Tag::structure));
    return is_list_cell() ? list_functor : Functor(atom(), 0);
  }
  [[nodiscard]] Atom name() const { return functor().name(); }
  [[nodiscard]] std::size_t arity() const { return functor().arity(); }
  // The argument cells of a compound, not dereferenced.
  [[nodiscard]] std::span<Term> args() const {
    if (is_list_cell()) return {address(Tag::list), 2};
    return {address(Tag::structure) + 1, std::bit_cast<Functor>(*address(Tag::structure)).arity()};
  }
  // Counts from 0, and dereferences.
  [[nodiscard]] Term arg(std::size_t index) const { return args()[index].deref(); }
  [[nodiscard]] Term head() const { return address(Tag::list)[0].deref(); }
  [[nodiscard]] Term tail() const { return address(Tag::list)[1].deref(); }

  [[nodiscard]] Term* address() const { return std::bit_cast<Term*>(bits_ & ~std::uint64_t{7}); }
  // Cheaper where the tag is known: the subtraction folds into the access.
  [[nodiscard]] Term* address(Tag known) const { return std::bit_cast<Term*>(bits_ - code(known)); }
  [[nodiscard]] Term* cell() const { return address(Tag::reference); }

  // Of a box's header: the cells of the whole box. A last, harmless cell keeps raw bytes from
  // standing directly before a variable, where they could pass for a marker.
  [[nodiscard]] constexpr std::size_t box_cells() const { return ((bits_ >> 7) + 7) / 8 + 2; }

  // Of an unbound variable.
  [[nodiscard]] bool is_attributed() const { return cell()[-1] == header(HeaderKind::marker, 0); }
  [[nodiscard]] Term& attributes() const { return cell()[1]; }

 private:
  static constexpr std::uint64_t real_offset = std::uint64_t{1} << 58;

  static constexpr std::uint64_t code(Tag tag) { return static_cast<std::uint64_t>(tag); }
  [[nodiscard]] constexpr bool has(Tag tag) const { return ((bits_ - code(tag)) & 7) == 0; }
  [[nodiscard]] bool is_boxed(BoxKind kind) const { return is_box() && box_kind() == kind; }

  std::uint64_t bits_;
};

// An attributed variable is three cells: this marker, the variable, and its attributes. Only
// binding and copying tell it from a plain one.
inline constexpr Term attributed_marker = Term::header(HeaderKind::marker, 0);

// For two dereferenced terms that are neither variables nor the same cell.
inline bool equal_boxes(Term left, Term right) {
  return left.is_box() && right.is_box() && *left.address() == *right.address() &&
         left.bytes() == right.bytes();
}

}  // namespace hornet::detail
