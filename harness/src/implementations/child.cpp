#include "implementations/child.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <carlson/datasets/errors.hpp>
#include <carlson/datasets/text.hpp>
#include <csignal>
#include <optional>

#include "implementations/keeper_protocol.hpp"
#include "interrupt.hpp"
#include "locations.hpp"
#include "stopwatch.hpp"

namespace carlson::harness {
namespace {

/// The two ends of a pipe, to read and to write, or of a socket. They are numbered above those that
/// a child is given, even if our own standard files are closed.
std::array<Descriptor, 2> make_channel(bool socket) {
  std::array<int, 2> numbers{};
  bool made = (socket ? socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, numbers.data())
                      : pipe2(numbers.data(), O_CLOEXEC)) == 0;
  std::array<Descriptor, 2> ends;
  if (made) {
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const Descriptor low(numbers.at(i));
      ends.at(i) = Descriptor(fcntl(low.number(), F_DUPFD_CLOEXEC, keeper::kSocket + 1));
      made = made && ends.at(i).number() >= 0;
    }
  }
  if (!made) {
    throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  }
  return ends;
}

/// `files` become its files 0, 1, 2 and so on, apart from those that are not open. It has a process
/// group of its own, so that it outlives ours.
pid_t spawn_keeper(std::vector<std::string> words, std::initializer_list<int> files) {
  words.insert(words.begin(), module_folder() / "keeper");
  std::vector<char*> argv(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) {
    argv[i] = words[i].data();
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int target = 0;
  for (const int file : files) {
    if (file >= 0) {
      posix_spawn_file_actions_adddup2(&actions, file, target);
    }
    ++target;
  }
  sigset_t usual;
  sigemptyset(&usual);
  sigaddset(&usual, SIGCHLD);
  sigaddset(&usual, SIGPIPE);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &usual);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  pid_t pid = -1;
  const int cause = posix_spawn(&pid, argv[0], &actions, &attributes, argv.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (cause != 0) {
    throw std::system_error(cause, std::generic_category(), "cannot start " + words[0]);
  }
  return pid;
}

std::optional<int> hear_keeper(const Descriptor& socket, int milliseconds) {
  pollfd file{socket.number(), POLLIN, 0};
  while (poll(&file, 1, milliseconds) < 0 && errno == EINTR) {
  }
  int value = 0;
  const bool heard = file.revents != 0 && read(file.fd, &value, sizeof value) == sizeof value;
  return heard ? std::optional(value) : std::nullopt;
}

void await_keeper(pid_t pid) {
  while (waitpid(pid, nullptr, 0) < 0 && errno == EINTR) {
  }
}

}  // namespace

Descriptor::~Descriptor() {
  if (number_ >= 0) {
    close(number_);
  }
}

Child::Child(const std::vector<std::string>& words, Chatter* chatter) : chatter_(chatter) {
  {
    auto [its_input, input] = make_channel(false);
    auto [output, its_output] = make_channel(false);
    auto [errors, its_errors] =
        chatter == nullptr ? std::array{Descriptor(), Descriptor()} : make_channel(false);
    auto [socket, its_socket] = make_channel(true);
    keeper_ = spawn_keeper(
        words, {its_input.number(), its_output.number(), its_errors.number(), its_socket.number()});
    input_ = std::move(input);
    output_ = std::move(output);
    errors_ = std::move(errors);
    socket_ = std::move(socket);
  }
  if (const int cause = hear_keeper(socket_, -1).value_or(ECHILD); cause != 0) {
    await_keeper(keeper_);
    throw datasets::InputError(fmt::format("cannot run {}: {}", datasets::in_quotes(words.front()),
                                           std::generic_category().message(cause)));
  }
  fcntl(input_.number(), F_SETFL, O_NONBLOCK);
  fcntl(input_.number(), F_SETPIPE_SZ, 1 << 18);  // if that is allowed, a batch takes one write
  fcntl(output_.number(), F_SETPIPE_SZ, 1 << 17);
  fcntl(errors_.number(), F_SETFL, O_NONBLOCK);
}

Child::~Child() {
  shutdown(socket_.number(), SHUT_RDWR);
  await_keeper(keeper_);
  read_errors();
}

void Child::end_input() {
  input_ends_ = true;
  if (outgoing_.empty()) {
    input_ = Descriptor();
  }
}

bool Child::has_unread_input() const {
  int count = 0;
  return !outgoing_.empty() || (ioctl(input_.number(), FIONREAD, &count) == 0 && count > 0);
}

void Child::write_some() {
  // A child that has died must not raise SIGPIPE here.
  sigset_t broken_pipe;
  sigset_t before;
  sigemptyset(&broken_pipe);
  sigaddset(&broken_pipe, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &broken_pipe, &before);
  const ssize_t written = write(input_.number(), outgoing_.data(), outgoing_.size());
  if (written >= 0) {
    outgoing_.erase(0, static_cast<std::size_t>(written));
  } else if (errno != EAGAIN && errno != EINTR) {
    outgoing_.clear();
  }
  const timespec now{};
  sigtimedwait(&broken_pipe, nullptr, &now);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (input_ends_) {
    end_input();
  }
}

/// Takes all that a pipe can hold.
void Child::read_errors() {
  constexpr std::size_t kTail = 4096;
  if (errors_.number() < 0) {
    return;
  }
  std::string text(1U << 16U, '\0');
  const ssize_t got = read(errors_.number(), text.data(), text.size());
  if (got == 0) {
    errors_ = Descriptor();
  } else if (got > 0) {
    text.resize(static_cast<std::size_t>(got));
    chatter_->add(text);
    last_errors_ += text;
    last_errors_.erase(0, last_errors_.size() - std::min(last_errors_.size(), kTail));
  }
}

Child::Event Child::wait(double seconds) {
  const Stopwatch stopwatch;
  for (double left = seconds;;) {
    stop_if_interrupted();
    std::array<pollfd, 3> pipes{{{output_.number(), POLLIN, 0},
                                 {outgoing_.empty() ? -1 : input_.number(), POLLOUT, 0},
                                 {errors_.number(), POLLIN, 0}}};
    poll(pipes.data(), pipes.size(),
         left > 0 ? static_cast<int>(std::min(left, 0.1) * 1000) + 1 : 0);
    if (pipes[1].revents != 0) {
      write_some();
    }
    if (pipes[2].revents != 0) {
      read_errors();
    }
    if (pipes[0].revents != 0) {
      std::array<char, 1U << 16U> buffer;
      const ssize_t got = read(output_.number(), buffer.data(), buffer.size());
      received.append(buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(got, 0)));
      return got > 0 ? Event::data : Event::closed;
    }
    left = seconds - stopwatch.seconds();
    if (left <= 0) {
      return Event::timed_out;
    }
  }
}

std::string Child::ending() {
  if (ending_.empty()) {
    const std::optional<int> status = hear_keeper(socket_, 1000);
    if (!status) {
      ending_ = "closed its output";
    } else {
      ending_ = WIFEXITED(*status) ? fmt::format("exit status {}", WEXITSTATUS(*status))
                                   : fmt::format("signal {}", WTERMSIG(*status));
    }
  }
  return ending_;
}

std::string Child::last_words() {
  read_errors();
  const std::string text = last_errors_.substr(0, last_errors_.find_last_not_of(" \t\r\n") + 1);
  return std::string(datasets::trimmed(std::string_view(text).substr(text.rfind('\n') + 1)));
}

}  // namespace carlson::harness
