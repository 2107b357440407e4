// device.hpp: where a stream's bytes come from or go to: a file, memory, or the host.
//
// A device neither buffers nor decodes. It reports a failure by throwing std::system_error.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace hornet::detail {

enum class OpenMode : std::uint8_t { read, write, append, update };
enum class SeekOrigin : std::uint8_t { start, current, end };

class Device {
 public:
  Device() = default;
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;
  virtual ~Device() = default;

  // Whether a read would return at once, after waiting at most so long or until a signal.
  virtual bool wait_for_input(int /*milliseconds*/) { return true; }
  // Returns how many bytes it stored, which is 0 only at the end.
  virtual std::size_t read(std::span<char> /*buffer*/) { return 0; }
  virtual void write(std::string_view /*bytes*/) {}
  // Returns the new offset, or nothing if the device has no positions.
  virtual std::optional<std::int64_t> seek(std::int64_t /*offset*/, SeekOrigin /*origin*/) {
    return std::nullopt;
  }
  virtual void close() {}
  [[nodiscard]] virtual std::optional<int> descriptor() const { return std::nullopt; }

  [[nodiscard]] bool is_terminal() const;
};

// A folder is refused, with EISDIR.
std::unique_ptr<Device> open_file(const std::string& path, OpenMode mode);
// For a descriptor that stays open after the device has gone, such as standard input.
std::unique_ptr<Device> borrow_descriptor(int descriptor);
std::unique_ptr<Device> memory_device(std::string bytes);

}  // namespace hornet::detail
