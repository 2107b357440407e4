#include "machine/interpreter.hpp"

#include <new>
#include <stdexcept>

#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

bool Machine::run(Atom module, std::optional<Term> goal) {
  if (goal) pc = fixed::stop;
  // Raising an error can itself raise one, so that too happens inside the `try`.
  std::optional<PrologError> error;
  while (true) {
    try {
      if (error) raise(*std::exchange(error, std::nullopt));
      if (goal) call(module, *std::exchange(goal, std::nullopt));
      (unifier.mode() == OccursMode::ignore ? interpret_plain : interpret_checked)(*this);
      if (pc == fixed::exhausted) return false;
      if (pc == fixed::succeed && trail.wake_from == nullptr) return true;
    } catch (PrologError& raised) {
      error = std::move(raised);
    } catch (const std::bad_alloc&) {
      error = resource_error("memory");
    } catch (const std::length_error&) {
      error = resource_error("memory");
    }
  }
}

}  // namespace hornet::detail
