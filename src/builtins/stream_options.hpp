// stream_options.hpp: the options of open/4 and set_stream/2, and the names of their values.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "builtins/stream_table.hpp"

namespace hornet::detail {

// Each in the order of its enumeration.
inline constexpr std::array<std::string_view, 4> mode_names{"read", "write", "append", "update"};
inline constexpr std::array<std::string_view, 2> type_names{"text", "binary"};
inline constexpr std::array<std::string_view, 3> eof_action_names{"error", "eof_code", "reset"};
inline constexpr std::array<std::string_view, 3> buffering_names{"full", "line", "false"};
inline constexpr std::array<std::string_view, 3> newline_names{"detect", "posix", "dos"};

template <class Enumeration>
std::optional<Enumeration> find_name(std::span<const std::string_view> names,
                                     std::string_view name) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) return std::nullopt;
  return static_cast<Enumeration>(found - names.begin());
}

struct StreamOptions {
  std::vector<Atom> aliases;
  std::optional<StreamType> type;
  std::optional<Encoding> encoding;
  std::optional<bool> byte_order_mark;
  std::optional<bool> reposition;
  std::optional<EofAction> eof_action;
  std::optional<Buffering> buffering;
  std::optional<Newline> newline;
  std::optional<std::string> file_name;
  std::optional<std::int64_t> column;
};

// The items of a list, none of which may be unbound.
std::vector<Term> bound_options(Term list);
// Returns false for a term that is no option. A wrong value is an error.
bool read_option(Heap& heap, Term option, StreamOptions& options);
StreamOptions read_open_options(Heap& heap, Term list);
void apply_options(StreamTable& streams, Stream& stream, const StreamOptions& options);

}  // namespace hornet::detail
