#include <algorithm>
#include <array>
#include <utility>

#include "base/status.h"
#include "report/documents.h"
#include "report/repairs_report.h"
#include "report/specimens/survey.h"
#include "report/wording.h"

namespace qf {
namespace report {
namespace {

constexpr int64_t kEditsOfSpecimens = 10;

std::string SpecimensText(const Survey& survey) {
  const std::string units = absl::StrCat(survey.findings.front().unit(), "s");
  TextTable rows{{"specimen", "nodes", units, "peculiar", "strength", "edits", "edited", "fibres"}};
  for (size_t i = 0; i < survey.findings.size(); ++i) {
    const Findings& own = survey.findings[i];
    rows.push_back({own.options.name, Grouped(own.graph().node_count()), Grouped(own.units()),
                    Grouped(survey.peculiar[i]),
                    Significant(survey.pool().members()[i].strength, 3), Grouped(own.edits()),
                    Percent(EditedShare(own.result)), Grouped(own.result.fibres.class_count())});
  }
  return Columns(rows);
}

std::string PrevalenceText(const Survey& survey) {
  constexpr std::array<const char*, kPrevalenceCount> kMeanings = {
      "in every specimen that has both ends", "in several, but not all", "peculiar to one",
      "untested, as only one specimen has both ends"};
  TextTable rows;
  for (int i = 0; i < kPrevalenceCount; ++i) {
    if (survey.arcs[i] > 0) rows.push_back({Grouped(survey.arcs[i]), kMeanings[i]});
  }
  return absl::StrCat("\nWho has each ", survey.findings.front().unit(), ":\n", Columns(rows));
}

std::string LikeliestEditsText(const Survey& survey) {
  std::vector<std::pair<const Findings*, const Edit*>> edits;
  for (const Findings& own : survey.findings) {
    for (const Edit& edit : own.result.edits) {
      if (edit.change != 0) edits.emplace_back(&own, &edit);
    }
  }
  if (edits.empty()) return "";
  const auto end = edits.begin() + std::min(kEditsOfSpecimens, std::ssize(edits));
  std::ranges::partial_sort(
      edits, end, {}, [](const auto& one) { return std::pair(-one.second->probability, one); });
  TextTable rows;
  for (auto one = edits.begin(); one != end; ++one) {
    const auto [own, edit] = *one;
    rows.push_back({DeedText(*edit), ArcText(own->graph(), *edit), ProbabilityText(*edit),
                    absl::StrCat("in ", own->options.name)});
  }
  return absl::StrCat("\nThe likeliest edits, with their probabilities:\n", Columns(rows));
}

}  // namespace

std::string SurveyText(const Survey& survey) {
  std::string text =
      absl::StrCat(Paragraph(absl::StrCat(
                       Counted(std::ssize(survey.findings), "specimen"), " of ",
                       Counted(survey.pool().graph().node_count(), "node"),
                       " in all, each repaired for the same ",
                       Counted(survey.repairs.classes.partition.class_count(), "class"), ".")),
                   "\n", SpecimensText(survey));
  const auto warn = [&](absl::string_view whose, absl::string_view warning) {
    absl::StrAppend(&text, "\n", Paragraph(absl::StrCat("Warning", whose, ": ", warning)));
  };
  for (const std::string& warning : survey.warnings) warn("", warning);
  for (const Findings& own : survey.findings) {
    for (const std::string& warning : own.warnings) warn(" for " + own.options.name, warning);
  }
  absl::StrAppend(&text, PrevalenceText(survey), LikeliestEditsText(survey));
  if (const std::optional<Scores>& truth = survey.truth) {
    absl::StrAppend(&text, "\nAgreement of the classes with the truth on ",
                    Counted(truth->shared_nodes, "node"), " (1 is perfect):\n  AMI ",
                    ScoreText(truth->ami), "  NMI ", ScoreText(truth->nmi), "  ARI ",
                    ScoreText(truth->ari), "\n");
  }
  return text;
}

}  // namespace report

absl::StatusOr<std::string> RepairsText(const Repairs& repairs, const ReportOptions& options,
                                        const Context& context) {
  QF_ASSIGN_OR_RETURN(const auto survey, report::Survey::Of(repairs, options, context));
  return report::SurveyText(survey);
}

}  // namespace qf
