#include "compile/code.hpp"

#include <algorithm>
#include <functional>

#include "compile/fusion.hpp"

namespace hornet::detail {

Key box_key(Term box) {
  return Term::header(HeaderKind::box, std::hash<std::string_view>{}(box.bytes())).bits();
}

const Site* Code::site_at(const Word* address) const {
  const auto after = std::ranges::upper_bound(sites, address - words.data(), {}, &Site::offset);
  return after == sites.begin() ? nullptr : &after[-1];
}

void Code::mark_atoms(AtomTable& atoms) const {
  for (const Word* at = words.data(); contains(at); at += format_of(plain_op(at)).size) {
    const Format& format = format_of(plain_op(at));
    for (std::size_t operand = 0; operand < format.count; ++operand) {
      if (format.kinds[operand] == Operand::Constant || format.kinds[operand] == Operand::Header) {
        atoms.mark(read_wide<Term>(at + format.offsets[operand]));
      }
    }
  }
}

}  // namespace hornet::detail
