#include "cli/console.h"

#include <algorithm>

#include "cli/api.h"
#include "cli/files.h"
#include "cli/system.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

using namespace std::chrono_literals;

constexpr auto kFirstDraw = 250ms;  // quicker work shows no bar
constexpr auto kBetweenDraws = 100ms;
constexpr int kBarCells = 24;

// The last column stays empty, since writing in it wraps the line on some terminals.
int UsableColumns() {
  const int columns = os::TerminalColumns();
  return (columns > 1 ? columns : 80) - 1;
}

}  // namespace

Console::Console(bool quiet) : quiet_(quiet), next_draw_(start_ + kFirstDraw) {}

void Console::Print(std::string_view text) {
  ClearBar();
  WriteAll(os::kOutput, text, "to standard output");
}

void Console::Print(const qf_texts* pieces) {
  for (int64_t i = 0, count = Call(qf_texts_count, pieces); i < count; ++i) {
    Print(TextAt(pieces, i));
  }
}

void Console::Notice(const std::string& notice) { Record(notice, !quiet_); }

void Console::Notices(const qf_texts* notices) {
  for (const std::string& notice : Strings(notices)) Notice(notice);
}

void Console::Insist(const std::string& notice) { Record(notice, true); }

void Console::Record(const std::string& notice, bool show) {
  if (std::find(notices_.begin(), notices_.end(), notice) != notices_.end()) return;
  notices_.push_back(notice);
  if (!show) return;
  ClearBar();
  Tell({Cat("qf: notice: ", Printable(notice), "\n")});
}

void Console::ShowProgressOf(qf_options* options) {
  if (quiet_ || os::TerminalColumns() < 0) return;
  const qf_progress_fn draw = [](void* console, const char* phase, int64_t done, int64_t total) {
    try {
      static_cast<Console*>(console)->DrawBar(phase, done, total);
    } catch (const std::bad_alloc&) {
      // The work goes on without its bar, and no exception crosses the C API.
    }
    return 0;
  };
  Check(qf_options_set_progress(options, draw, this));
}

void Console::DrawBar(std::string_view phase, int64_t done, int64_t total) {
  const Clock::time_point now = Clock::now();
  if (now < next_draw_) return;
  next_draw_ = now + kBetweenDraws;

  std::string cells(kBarCells, '.');
  std::string percent;
  if (total > 0) {
    const double share = std::clamp(static_cast<double>(done) / total, 0.0, 1.0);
    std::fill_n(cells.begin(), static_cast<int>(share * kBarCells), '#');
    percent = Cat(" ", Fixed(100 * share, 0), "%");
  } else {
    cells[(now - start_) / kBetweenDraws % kBarCells] = '#';
  }
  std::string line = Cat("[", cells, "] ", Grouped((now - start_) / 1s), " s  ", phase, percent);
  bar_width_ = std::min(std::max<int>(bar_width_, line.size()), UsableColumns());
  line.resize(bar_width_, ' ');
  eraser_ = Cat("\r", std::string(bar_width_, ' '), "\r");
  Tell({Cat("\r", line)});
}

void Console::ClearBar() noexcept {
  if (bar_width_ > 0) Tell({eraser_});
  bar_width_ = 0;
}

}  // namespace qf::cli
