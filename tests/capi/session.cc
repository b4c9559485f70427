#include "capi/session.h"

#include <fstream>
#include <map>
#include <random>
#include <sstream>
#include <string>

#include "absl/strings/str_join.h"

namespace qf::testing {

ScratchFolder::ScratchFolder() {
  do {
    path_ = std::filesystem::temp_directory_path() /
            ("qf-calls-" + std::to_string(std::random_device()()));
  } while (!std::filesystem::create_directory(path_));
  std::filesystem::current_path(path_);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::current_path(previous_, ignored);
  std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::Contents() const {
  std::map<std::string, std::string> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path_)) {
    std::ostringstream bytes;
    if (entry.is_regular_file()) bytes << std::ifstream(entry.path(), std::ios::binary).rdbuf();
    files[entry.path().lexically_relative(path_).string()] = bytes.str();
  }
  return absl::StrJoin(files, "\n", absl::PairFormatter("\n"));
}

void ScratchFolder::Empty() const {
  for (const auto& entry : std::filesystem::directory_iterator(path_)) remove_all(entry.path());
}

Session::Session(const Scene& scene) : scene_(&scene) {
  const auto write = [](const char* path, const std::string& text) {
    std::error_code absent;
    if (std::filesystem::file_size(path, absent) == text.size()) return;
    std::ofstream(path, std::ios::binary) << text;
  };
  write("graph.tsv", "source\ttarget\tweight\na\tb\t1\nb\tc\t2\nb\td\t2\n");
  write("classes.tsv", "node\tclass\na\tfirst\nb\tfirst\nc\tsecond\n");
  write("places.tsv", "node\tx\ty\tz\na\t0\t1\t0\nb\t0.5\t2\t1\n");
}

void Session::Stock(Stage&& stage, Owned<qf_activity>& handle) {
  std::vector<double> values(size_t{3} * Get(qf_graph_node_count, stage.graph));
  for (size_t i = 0; i < values.size(); ++i) values[i] = static_cast<double>(i * i % 7);
  handle = Make<qf_activity>(qf_activity_new, stage.graph.get(), values.data(), std::ssize(values));
}

void Session::Stock(Stage&& stage, Owned<qf_arc_list>& handle) {
  constexpr std::array kSources = {0, 0};
  constexpr std::array kTargets = {2, 3};
  handle = Make<qf_arc_list>(qf_arc_list_new, stage.graph.get(), kSources.data(), kTargets.data(),
                             nullptr, nullptr, 2);
}

void Session::Stock(Stage&& stage, Owned<qf_blocks>& handle) {
  const auto result =
      Make<qf_result>(qf_repair, stage.graph.get(), stage.classes.get(), stage.options.get());
  handle = Make<qf_blocks>(qf_result_blocks, result.get(), nullptr);
}

void Session::Stock(Stage&&, Owned<qf_cancel>& handle) { handle = Make<qf_cancel>(qf_cancel_new); }

void Session::Stock(Stage&& stage, Owned<qf_distances>& handle) {
  handle = Make<qf_distances>(qf_view_distances, stage.graph.get(), stage.options.get());
}

void Session::Stock(Stage&& stage, Owned<qf_frontier>& handle) {
  handle = Make<qf_frontier>(qf_build_frontier, stage.graph.get(), stage.options.get());
}

void Session::Stock(Stage&& stage, Owned<qf_graph>& handle) { handle = std::move(stage.graph); }

void Session::Stock(Stage&& stage, Owned<qf_morphism>& handle) {
  handle = Make<qf_morphism>(qf_build_quasifibration, stage.graph.get(), stage.classes.get(),
                             stage.options.get());
}

void Session::Stock(Stage&& stage, Owned<qf_options>& handle) { handle = std::move(stage.options); }

void Session::Stock(Stage&& stage, Owned<qf_partition>& handle) {
  handle = std::move(stage.classes);
}

void Session::Stock(Stage&& stage, Owned<qf_predictions>& handle) {
  handle =
      Make<qf_predictions>(qf_predict, stage.graph.get(), stage.classes.get(), stage.options.get());
}

void Session::Stock(Stage&&, Owned<qf_read_options>& handle) {
  handle = Make<qf_read_options>(qf_read_options_new);
}

void Session::Stock(Stage&& stage, Owned<qf_repairs>& handle) {
  handle = Make<qf_repairs>(qf_specimens_repair, stage.specimens.get(), stage.classes.get(),
                            stage.options.get());
}

void Session::Stock(Stage&& stage, Owned<qf_report_options>& handle) {
  handle = Make<qf_report_options>(qf_report_options_new);
  Check(qf_report_options_set_truth(handle.get(), stage.classes.get()));
}

// Classes that the likelihood method found bring margins and confidence to a report.
void Session::Stock(Stage&& stage, Owned<qf_result>& handle) {
  handle = Make<qf_result>(qf_repair, stage.graph.get(),
                           stage.searches ? nullptr : stage.classes.get(), stage.options.get());
}

void Session::Stock(Stage&& stage, Owned<qf_significance>& handle) {
  handle = Make<qf_significance>(qf_test_significance, stage.graph.get(), 1, stage.options.get());
}

void Session::Stock(Stage&& stage, Owned<qf_specimens>& handle) {
  handle = std::move(stage.specimens);
}

void Session::Stock(Stage&& stage, Owned<qf_synchrony>& handle) {
  const Owned<qf_partition> classes = std::move(stage.classes);
  Owned<qf_activity> activity;
  Stock(std::move(stage), activity);
  handle = Make<qf_synchrony>(qf_test_synchrony, activity.get(), classes.get(), 1, nullptr);
}

void Session::Stock(Stage&& stage, Owned<qf_texts>& handle) {
  handle = Make<qf_texts>(qf_graph_node_names, stage.graph.get());
}

}  // namespace qf::testing
