#include <utility>

#include "base/status.h"
#include "report/documents.h"
#include "report/repairs_report.h"
#include "report/specimens/survey.h"

namespace qf {
namespace report {
namespace {

constexpr int kRepairsFormatVersion = 1;

void WriteSpecimen(const Survey& survey, size_t specimen, JsonWriter& json) {
  json.Object([&] {
    json.Field("name", survey.pool().members()[specimen].name);
    json.Field("folder", FolderOf(specimen));
    json.Field("strength", survey.pool().members()[specimen].strength);
    json.Field("peculiar", survey.peculiar[specimen]);
    WriteSummary(survey.findings[specimen], json.Key("summary"));
  });
}

}  // namespace

std::string SurveyJson(const Survey& survey) {
  JsonWriter json(JsonWriter::kIndented);
  json.Object([&] {
    json.Field("format_version", kRepairsFormatVersion);
    json.Key("options").Column(survey.options.arguments);
    json.Field("nodes", survey.pool().graph().node_count());
    json.Field("classes", survey.repairs.classes.partition.class_count());
    json.Field("model", survey.findings.front().model());
    int64_t edits = 0;
    for (const Findings& own : survey.findings) edits += own.edits();
    json.Field("edits", edits);
    json.Key("found_in").Object([&] {
      for (int i = 0; i < kPrevalenceCount; ++i) json.Field(NameOf(Prevalence{i}), survey.arcs[i]);
    });
    json.Key("truth");
    if (survey.truth) {
      json.Object([&] { WriteScores(*survey.truth, json.Key("classes")); });
    } else {
      json.Null();
    }
    json.Key("notices").Array([&] {
      for (const std::string& notice : survey.options.notices) json.Value(notice);
      for (const std::string& warning : survey.warnings) json.Value(warning);
    });
    json.Key("specimens").Array([&] {
      for (size_t i = 0; i < survey.findings.size(); ++i) WriteSpecimen(survey, i, json);
    });
  });
  return std::move(json).Finish() + '\n';
}

}  // namespace report

absl::StatusOr<std::string> RepairsJson(const Repairs& repairs, const ReportOptions& options,
                                        const Context& context) {
  QF_ASSIGN_OR_RETURN(const auto survey, report::Survey::Of(repairs, options, context));
  return report::SurveyJson(survey);
}

}  // namespace qf
