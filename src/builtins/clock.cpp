// clock.cpp: the time of day, and waiting. Dates are in stdlib/system/dates.pl.

#include <algorithm>
#include <array>
#include <chrono>
#include <ctime>
#include <thread>

#include "arithmetic/operations.hpp"
#include "builtins/options.hpp"
#include "builtins/stream_table.hpp"

namespace hornet::detail {
namespace {

using Seconds = std::chrono::duration<double>;

// get_time(-Stamp): the seconds since the start of 1970, as a float.
bool get_time(Args args) {
  const Seconds now = std::chrono::system_clock::now().time_since_epoch();
  return args.unify(0, args.heap().real(now.count()));
}

// sleep(+Seconds): waits that long.
bool sleep(Args args) {
  constexpr Seconds between_checks(0.01);
  if (!args[0].is_number()) throw expected("float", args[0]);
  const Seconds wanted(to_float(args.heap(), args[0]));
  args.service<StreamTable>().user_output().flush();
  const auto start = std::chrono::steady_clock::now();
  for (Seconds left = wanted; left > Seconds::zero();) {
    std::this_thread::sleep_for(std::min(left, between_checks));
    check_interrupts(args.machine());
    left = wanted - (std::chrono::steady_clock::now() - start);
  }
  return true;
}

std::tm calendar_time(Args args, std::tm* (*convert)(const std::time_t*, std::tm*)) {
  const std::time_t seconds = args.integer(0);
  std::tm fields{};
  if (convert(&seconds, &fields) == nullptr) throw representation_error("time");
  return fields;
}

// '$local_zone'(+Seconds, -SecondsWest, -Name, -IsSummerTime)
bool local_zone(Args args) {
  const std::tm fields = calendar_time(args, ::localtime_r);
  return args.unify_integer(1, -fields.tm_gmtoff) &&
         args.unify(2, args.heap().atom(decode_system_text(fields.tm_zone))) &&
         args.unify(3, boolean_term(fields.tm_isdst > 0));
}

// '$time_field'(+Seconds, +Letter, -Atom): what C's strftime gives for %Letter, in UTC.
bool time_field(Args args) {
  const std::tm fields = calendar_time(args, ::gmtime_r);
  const std::string directive = "%" + std::string(args.heap().text(args.atom(1)));
  std::array<char, 128> text{};
  const std::size_t size = std::strftime(text.data(), text.size(), directive.c_str(), &fields);
  return args.unify(2, args.heap().atom(decode_system_text({text.data(), size})));
}

}  // namespace

void define_clock_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"get_time", 1, get_time},
                               {"sleep", 1, sleep},
                               {"$local_zone", 4, local_zone},
                               {"$time_field", 3, time_field},
                           });
}

}  // namespace hornet::detail
