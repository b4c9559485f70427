#ifndef QF_CLI_CONSOLE_H_
#define QF_CLI_CONSOLE_H_

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "qf/qf.h"

namespace qf::cli {

// Results go to standard output. Notices and the progress bar go to standard error, unless quiet.
class Console {
 public:
  explicit Console(bool quiet);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { ClearBar(); }

  void Print(std::string_view text);
  void Print(const qf_texts* pieces);

  // Each distinct notice is shown and recorded once.
  void Notice(const std::string& notice);
  void Notices(const qf_texts* notices);

  // A notice that is shown even when quiet: the command is not doing what it was told.
  void Insist(const std::string& notice);

  const std::vector<std::string>& notices() const { return notices_; }

  // Makes the calls that take `options` draw the bar, if a person is watching.
  void ShowProgressOf(qf_options* options);

 private:
  using Clock = std::chrono::steady_clock;

  void Record(const std::string& notice, bool show);
  void DrawBar(std::string_view phase, int64_t done, int64_t total);
  void ClearBar() noexcept;

  bool quiet_;
  std::vector<std::string> notices_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_draw_;
  int bar_width_ = 0;  // 0 while no bar is showing
  std::string eraser_;
};

}  // namespace qf::cli

#endif  // QF_CLI_CONSOLE_H_
