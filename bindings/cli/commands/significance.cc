#include <algorithm>
#include <array>
#include <cmath>
#include <nlohmann/json.hpp>

#include "cli/command.h"
#include "cli/flags.h"
#include "cli/inputs.h"
#include "cli/json.h"
#include "cli/options.h"
#include "cli/text.h"

namespace qf::cli {
namespace {

constexpr int32_t kDefaultSamples = 99;

const Flag kChanceSamples{
    .name = "--samples",
    .value = "N",
    .help =
        "The random graphs for each test (default 99). The least p is 1/(N+1), and "
        "each graph is searched.",
    .least = 1,
    .most = QF_MAX_SAMPLES};

// By qf_verdict.
struct VerdictText {
  const char* key;
  const char* sentence;
};
constexpr VerdictText kVerdicts[] = {
    {"chance",
     "No hidden symmetry was shown: random graphs with the same degrees have classes as good."},
    {"groups",
     "No hidden symmetry was shown: the graph has groups of nodes, such as communities, but the "
     "inputs of classmates are little more alike than if the arcs between the groups fell at "
     "random."},
    {"symmetry",
     "Hidden symmetry: the classes are more than the degrees explain, and the inputs of classmates "
     "are more alike than in mere communities."}};

// By figure.
struct FigureText {
  const char* key;
  const char* title;
  int decimals;
};
constexpr FigureText kFigures[QF_FIGURE_COUNT] = {{"gain", "Description saved, in nats", 1},
                                                  {"edits", "Edits for that many classes", 1},
                                                  {"scatter", "Scatter of classmates' inputs", 2}};

struct Findings {
  Findings(const qf_significance* significance, int32_t samples)
      : samples(samples),
        classes(Call(qf_partition_class_count, Call(qf_significance_classes, significance))),
        verdict(Call(qf_significance_verdict, significance)),
        z(Call(qf_significance_z, significance)),
        p(Call(qf_significance_p, significance)) {
    Check(qf_significance_figures(significance, observed.data(), means.data(), deviations.data(),
                                  zs.data(), ps.data(), QF_FIGURE_COUNT));
  }

  bool tested(int figure) const { return !std::isnan(ps[figure]); }

  int32_t samples, classes, verdict;
  double z, p;
  std::array<double, QF_FIGURE_COUNT> observed{}, means{}, deviations{}, zs{}, ps{};
};

std::string AsJson(const Findings& found, const std::vector<std::string>& notices) {
  Json body = {{"z", found.z},
               {"p", found.p},
               {"significant", found.verdict == QF_VERDICT_SYMMETRY},
               {"verdict", kVerdicts[found.verdict].key},
               {"conclusion", kVerdicts[found.verdict].sentence},
               {"samples", found.samples},
               {"classes", found.classes}};
  for (int i = 0; i < QF_FIGURE_COUNT; ++i) {
    Json& figure = body[kFigures[i].key];
    if (!found.tested(i)) continue;
    figure = {{"observed", found.observed[i]},
              {"mean", found.means[i]},
              {"deviation", found.deviations[i]},
              {"z", found.zs[i]},
              {"p", found.ps[i]}};
  }
  return Document(body, notices);
}

std::string AsText(const Findings& found) {
  const int p_decimals = std::max(3, static_cast<int>(std::log10(found.samples)) + 2);
  std::vector<std::vector<std::string>> rows = {{"", "This graph", "By chance", "z", "p"}};
  for (int i = 0; i < QF_FIGURE_COUNT; ++i) {
    if (!found.tested(i)) continue;
    const int decimals = kFigures[i].decimals;
    rows.push_back(
        {kFigures[i].title, Fixed(found.observed[i], i == QF_FIGURE_EDITS ? 0 : decimals),
         Cat(Fixed(found.means[i], decimals), " +/- ", Fixed(found.deviations[i], decimals)),
         Fixed(found.zs[i], 1), Fixed(found.ps[i], p_decimals)});
  }
  return Cat(Wrapped(kVerdicts[found.verdict].sentence), "\nz = ", Fixed(found.z, 1),
             ", p = ", Fixed(found.p, p_decimals), ", for ", Counted(found.classes, "class"),
             " and ", Counted(found.samples, "sample"), ".\n\n", Columns(rows),
             "\nThe edits are for information, and do not enter the verdict.\n");
}

void RunSignificance(const Invocation& invocation) {
  const auto& [arguments, options, console] = invocation;
  const int32_t samples = arguments.Int32(kChanceSamples, kDefaultSamples);
  const Owned significance = Call(qf_test_significance, ReadGraph(invocation), samples, options);
  console.Notices(Call(qf_significance_notices, significance));
  const Findings found(significance, samples);
  console.Print(arguments.Has(kJson) ? AsJson(found, console.notices()) : AsText(found));
}

}  // namespace

Command SignificanceCommand() {
  return {
      .name = "significance",
      .purpose = "Test whether a network has more symmetry than chance would give it",
      .details =
          "Searches for classes, in the graph and in random graphs with the same degrees, and "
          "compares the gain in description length and the edits needed. If the graph does better, "
          "a second test asks whether classmates' inputs are more alike than in mere communities. "
          "z and p are those of the weaker test, and p <= 0.05 counts as symmetry.",
      .operands = {&kGraph},
      .groups = {{"Options", {&kChanceSamples, &kJson}},
                 {"Search", {&kClassCount, &kNoise, &kSeparateSources, &kSeed}},
                 ReadingFlags(),
                 GeneralFlags()},
      .examples = {{"Ask whether a repair is worth making", "qf significance network.tsv"},
                   {"A quicker answer, for a program",
                    "qf significance network.tsv --samples 19 --json"}},
      .run = RunSignificance,
  };
}

}  // namespace qf::cli
