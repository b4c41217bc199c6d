#pragma once

#include <csignal>

namespace orc::stepper {

/// A command works on a second thread, and a signal interrupts a read only on the thread that gets it.
/// So the first thread makes this, which shuts out the terminal's signals, and the second accepts them.
class SignalHandover {
 public:
  SignalHandover();
  void accept() const;

 private:
  sigset_t original_{};
};

/// While it lives, Ctrl-C does not end the process, but is kept to be asked for.
class InterruptKey {
 public:
  InterruptKey();
  InterruptKey(const InterruptKey&) = delete;
  InterruptKey& operator=(const InterruptKey&) = delete;
  ~InterruptKey();

  bool was_pressed();

 private:
  sigset_t interrupt_{};
  sigset_t original_{};
  bool pressed_ = false;
};

}  // namespace orc::stepper
