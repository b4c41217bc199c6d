#include "library/world/posix.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace orc::world {
namespace {

void require_no_error(int error) {
  if (error != 0) throw std::system_error(error, std::generic_category());
}

struct SpawnSettings {
  SpawnSettings() {
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
  }
  SpawnSettings(const SpawnSettings&) = delete;
  SpawnSettings& operator=(const SpawnSettings&) = delete;
  ~SpawnSettings() {
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
  }

  posix_spawn_file_actions_t actions{};
  posix_spawnattr_t attributes{};
};

}  // namespace

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

Descriptor opened(int result) {
  if (result < 0) require_no_error(errno);
  return Descriptor(result);
}

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) require_no_error(errno);
  reading = Descriptor(ends[0]);
  writing = Descriptor(ends[1]);
}

void make_non_blocking(const Descriptor& descriptor) {
  if (fcntl(descriptor.number(), F_SETFL, O_NONBLOCK) != 0) require_no_error(errno);
}

bool should_retry() {
  return errno == EAGAIN || errno == EINTR;
}

SigpipeShield::SigpipeShield() {
  sigemptyset(&sigpipe_);
  sigaddset(&sigpipe_, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &sigpipe_, &earlier_mask_);
}

SigpipeShield::~SigpipeShield() {
  const timespec no_time{};
  sigtimedwait(&sigpipe_, nullptr, &no_time);
  pthread_sigmask(SIG_SETMASK, &earlier_mask_, nullptr);
}

pid_t spawn(std::vector<std::string> command, const std::array<int, 3>& streams) {
  SpawnSettings settings;
  int next = 0;
  for (const int stream : streams)
    require_no_error(posix_spawn_file_actions_adddup2(&settings.actions, stream, next++));
  require_no_error(posix_spawn_file_actions_addclosefrom_np(&settings.actions, next));

  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&settings.attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&settings.attributes, &signals);
  posix_spawnattr_setflags(&settings.attributes,
                           POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);

  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  pid_t id = 0;
  require_no_error(
      posix_spawnp(&id, words[0], &settings.actions, &settings.attributes, words.data(), environ));
  return id;
}

}  // namespace orc::world
