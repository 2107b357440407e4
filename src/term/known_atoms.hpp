// known_atoms.hpp: an atom is a number in its engine's table; these have the same one in all.
#pragma once

#include <cstdint>

namespace hornet::detail {

enum class Atom : std::uint32_t {
#define HORNET_ATOM(name, text) name,
#include "term/known_atoms.def"
#undef HORNET_ATOM
};

namespace atom {
#define HORNET_ATOM(name, text) inline constexpr Atom name = Atom::name;
#include "term/known_atoms.def"
#undef HORNET_ATOM
}  // namespace atom

}  // namespace hornet::detail
