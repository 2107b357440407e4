#include "io/device.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

namespace hornet::detail {
namespace {

[[noreturn]] void fail(int code = errno) { throw std::system_error(code, std::generic_category()); }

class FileDevice final : public Device {
 public:
  FileDevice(int descriptor, bool is_owned) : descriptor_(descriptor), is_owned_(is_owned) {}
  FileDevice(const FileDevice&) = delete;
  FileDevice& operator=(const FileDevice&) = delete;
  ~FileDevice() override {
    if (is_owned_) ::close(descriptor_);
  }

  bool wait_for_input(int milliseconds) override { return wait(POLLIN, milliseconds); }

  std::size_t read(std::span<char> buffer) override {
    for (;;) {
      const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
      if (count >= 0) return count;
      prepare_retry(POLLIN);
    }
  }

  void write(std::string_view bytes) override {
    while (!bytes.empty()) {
      const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
      if (count >= 0) {
        bytes.remove_prefix(count);
      } else {
        prepare_retry(POLLOUT);
      }
    }
  }

  std::optional<std::int64_t> seek(std::int64_t offset, SeekOrigin origin) override {
    const int whence = origin == SeekOrigin::start     ? SEEK_SET
                       : origin == SeekOrigin::current ? SEEK_CUR
                                                       : SEEK_END;
    const off_t result = ::lseek(descriptor_, offset, whence);
    if (result >= 0) return result;
    if (errno == EINVAL) fail();
    return std::nullopt;
  }

  void close() override {
    if (std::exchange(is_owned_, false) && ::close(descriptor_) != 0 && errno != EINTR) fail();
  }

  [[nodiscard]] std::optional<int> descriptor() const override { return descriptor_; }

 private:
  [[nodiscard]] bool wait(short event, int milliseconds) const {
    pollfd request{descriptor_, event, 0};
    return ::poll(&request, 1, milliseconds) > 0;
  }

  // The process that started us may have left the descriptor non-blocking.
  void prepare_retry(short event) const {
    if (errno != EINTR && errno != EAGAIN) fail();
    static_cast<void>(wait(event, -1));
  }

  int descriptor_;
  bool is_owned_;
};

class MemoryDevice final : public Device {
 public:
  explicit MemoryDevice(std::string bytes) : bytes_(std::move(bytes)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = bytes_.copy(buffer.data(), buffer.size(), next_);
    next_ += count;
    return count;
  }

  std::optional<std::int64_t> seek(std::int64_t offset, SeekOrigin origin) override {
    const auto size = static_cast<std::int64_t>(bytes_.size());
    const std::int64_t base = origin == SeekOrigin::start     ? 0
                              : origin == SeekOrigin::current ? static_cast<std::int64_t>(next_)
                                                              : size;
    if (offset < -base || offset > size - base) fail(EINVAL);
    next_ = base + offset;
    return base + offset;
  }

 private:
  std::string bytes_;
  std::size_t next_ = 0;
};

int open_flags(OpenMode mode) {
  switch (mode) {
    case OpenMode::read: return O_RDONLY;
    case OpenMode::write: return O_WRONLY | O_CREAT | O_TRUNC;
    case OpenMode::append: return O_WRONLY | O_CREAT | O_APPEND;
    case OpenMode::update: break;
  }
  return O_WRONLY | O_CREAT;
}

}  // namespace

bool Device::is_terminal() const {
  const std::optional<int> number = descriptor();
  return number && ::isatty(*number) != 0;
}

std::unique_ptr<Device> open_file(const std::string& path, OpenMode mode) {
  int descriptor = ::open(path.c_str(), open_flags(mode) | O_CLOEXEC, 0666);
  if (descriptor >= 0 && descriptor <= STDERR_FILENO) {
    // A standard stream was closed at the start. Its text must not end up in this file.
    const FileDevice misplaced(descriptor, true);
    descriptor = ::fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  }
  if (descriptor < 0) fail();
  auto device = std::make_unique<FileDevice>(descriptor, true);
  struct stat status {};
  if (::fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) fail(EISDIR);
  return device;
}

std::unique_ptr<Device> borrow_descriptor(int descriptor) {
  return std::make_unique<FileDevice>(descriptor, false);
}

std::unique_ptr<Device> memory_device(std::string bytes) {
  return std::make_unique<MemoryDevice>(std::move(bytes));
}

}  // namespace hornet::detail
