#include "io/stream.hpp"

#include "term/utf8.hpp"

namespace hornet::detail {

void StreamPosition::advance(std::string_view text) {
  StreamPosition next = *this;  // a copy stays in registers
  for (const char byte : text) {
    const int step = starts_character(byte) ? 1 : 0;
    next.characters += step;
    if (static_cast<unsigned char>(byte) >= ' ') [[likely]] {
      next.column += step;
    } else if (byte == '\n' || byte == '\r') {
      next.line += byte == '\n' ? 1 : 0;
      next.column = 0;
    } else if (byte == '\b') {
      next.column -= next.column > 0 ? 1 : 0;
    } else {
      next.column = (byte == '\t' ? next.column | 7 : next.column) + 1;
    }
  }
  *this = next;
}

Term StreamPosition::term(Heap& heap, std::int64_t bytes) const {
  return heap.compound("$stream_position", {heap.integer(characters), heap.integer(line),
                                            heap.integer(column), heap.integer(bytes)});
}

Term Stream::term() const { return heap_.compound("$stream", {Term::small(id)}); }

PrologError Stream::failure(std::string_view action, const std::system_error& cause) const {
  const std::string reason = cause.code().message();
  return formal_error("io_error", {heap_.atom(action), term()})
      .because(file_name.empty() ? reason : file_name + ": " + reason);
}

std::int64_t Stream::seek_device(std::int64_t offset, SeekOrigin origin) {
  if (origin == SeekOrigin::current) {  // the buffer puts the device somewhere else
    origin = SeekOrigin::start;
    if (__builtin_add_overflow(offset, byte_offset(), &offset)) offset = -1;
  }
  std::optional<std::int64_t> result;
  try {
    if (device_) result = device_->seek(offset, origin);
  } catch (const std::system_error&) {
    throw domain_error("position", heap_.integer(offset));
  }
  if (!result) throw permission_error("reposition", "stream", term());
  return *result;
}

}  // namespace hornet::detail
