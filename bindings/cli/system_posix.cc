#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "cli/system.h"

namespace qf::cli::os {
namespace {

void SetHandler(int signal, void (*handler)(int)) {
  // Without SA_RESTART, a read that waits on a pipe or a terminal returns at once.
  struct sigaction action = {};
  action.sa_handler = handler;
  sigaction(signal, &action, nullptr);
}

bool IsIgnored(int signal) {
  struct sigaction action = {};
  return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

}  // namespace

int OpenToRead(const std::string& path) { return open(path.c_str(), O_RDONLY | O_CLOEXEC); }

int64_t Read(int descriptor, std::span<char> buffer) {
  return read(descriptor, buffer.data(), buffer.size());
}

int64_t Write(int descriptor, std::string_view bytes) {
  return write(descriptor, bytes.data(), bytes.size());
}

void Close(int descriptor) { close(descriptor); }

bool IsPipe(const std::string& path) {
  struct stat status = {};
  return stat(path.c_str(), &status) == 0 && S_ISFIFO(status.st_mode);
}

std::string PathOfInput() { return "/dev/stdin"; }

std::string MakeUniqueFolder(std::string pattern) {
  return mkdtemp(pattern.data()) == nullptr ? "" : pattern;
}

// A rename needs only the folder.
std::string WhyNotReplaceable(const std::string& /*path*/) { return ""; }

std::string Replace(const std::string& from, const std::string& to) {
  if (struct stat old = {}; stat(to.c_str(), &old) == 0) chmod(from.c_str(), old.st_mode & 07777);
  return std::rename(from.c_str(), to.c_str()) == 0 ? "" : std::generic_category().message(errno);
}

int TerminalColumns() {
  if (!isatty(kErrors)) return -1;
  winsize size = {};
  return ioctl(kErrors, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

void OnRequestToStop(void (*stop)(int signal)) {
  SetHandler(SIGINT, stop);
  SetHandler(SIGTERM, stop);
  if (!IsIgnored(SIGHUP)) SetHandler(SIGHUP, stop);  // as it is under nohup
  SetHandler(SIGPIPE, SIG_IGN);
  SetHandler(SIGXFSZ, SIG_IGN);
}

}  // namespace qf::cli::os

int main(int argc, char** argv) { return qf::cli::Main({argv + std::min(argc, 1), argv + argc}); }
