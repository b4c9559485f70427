#include <array>

#include "base/status.h"
#include "io/bytes/folder.h"
#include "io/write/pool.h"
#include "io/write/table_writer.h"
#include "io/write/write.h"
#include "report/documents.h"
#include "report/repairs_report.h"
#include "report/report.h"
#include "report/specimens/survey.h"
#include "report/wording.h"

namespace qf {
namespace {

constexpr const char* kClassesFile = "classes.tsv";
constexpr const char* kEditsFile = "edits.tsv";
constexpr const char* kRepairedFile = "repaired.tsv";
constexpr const char* kBaseFile = "base.tsv";
constexpr const char* kMarginsFile = "margins.tsv";
constexpr const char* kPageFile = "report.html";
constexpr const char* kSummaryFile = "summary.json";
constexpr const char* kArcsFile = "arcs.tsv";
constexpr std::array kFilesOfARepair = {kClassesFile, kEditsFile, kRepairedFile,
                                        kBaseFile,    kPageFile,  kSummaryFile};

absl::Status WriteMargins(const report::Findings& findings, io::Output& output) {
  QF_ASSIGN_OR_RETURN(io::TableWriter table, io::TableWriter::Open(output));
  QF_RETURN_IF_ERROR(table.Row({"node", "class", "margin", "runner_up"}));
  const NodeSet& nodes = findings.graph().nodes();
  for (int32_t rank = 0; rank < nodes.size(); ++rank) {
    const NodeId node = nodes.at_rank(rank);
    const Margin& margin = findings.margins[node];
    table.Text(nodes.name(node));
    table.Number(findings.result.classes[node]);
    // Never quoted, and "-Inf" is no formula to guard against.
    output.Add("\t", report::Fixed(margin.nats, 3));
    table.Number(margin.runner_up);
    QF_RETURN_IF_ERROR(table.EndRow());
  }
  return absl::OkStatus();
}

template <typename Content, typename Write>
absl::Status AddTable(io::Folder& folder, const char* name, const Content& content,
                      const Write& write, const Context& context) {
  return folder.Add(name, [&](io::ByteSink sink) {
    io::Output output(io::Format::kTsv, sink, context);
    QF_RETURN_IF_ERROR(write(content, output));
    return output.Flush();
  });
}

// The summary comes last, so that whoever waits for it finds the others in place.
absl::Status AddDocuments(io::Folder& folder, const std::string& page, const std::string& summary) {
  QF_RETURN_IF_ERROR(folder.Add(kPageFile, [&](io::ByteSink sink) { return sink(page); }));
  return folder.Add(kSummaryFile, [&](io::ByteSink sink) { return sink(summary); });
}

absl::Status AddTables(const report::Findings& findings, io::Folder& folder,
                       const Context& context) {
  const Result& result = findings.result;
  const auto add = [&](const char* name, const auto& content, const auto& write) {
    return AddTable(folder, name, content, write, context);
  };
  QF_RETURN_IF_ERROR(add(kClassesFile, result, io::WriteClasses));
  QF_RETURN_IF_ERROR(add(kEditsFile, result, io::WriteEdits));
  QF_RETURN_IF_ERROR(add(kRepairedFile, io::Drawing(result.repaired), io::WriteNetwork));
  QF_RETURN_IF_ERROR(add(kBaseFile, io::Drawing(result.base), io::WriteNetwork));
  if (findings.classes().method == Method::kLikelihood) {
    return add(kMarginsFile, findings, WriteMargins);
  }
  if (folder.Has(kSummaryFile)) folder.Retire(kMarginsFile);
  return absl::OkStatus();
}

// An earlier run may have had more specimens, whose files would pass for this run's. A folder is
// known for one of ours by its summary.
void RetireSpecimensFrom(size_t first, io::Folder& folder) {
  if (!folder.Has(kSummaryFile)) return;
  for (size_t specimen = first;; ++specimen) {
    const std::string inner = report::FolderOf(specimen) + "/";
    if (!folder.Has(inner + kSummaryFile)) return;
    if (specimen == 0) folder.Retire(kArcsFile);
    for (const char* name : kFilesOfARepair) folder.Retire(inner + name);
    folder.Retire(inner + kMarginsFile);
  }
}

}  // namespace

absl::Status SaveReport(const Result& result, const std::string& path, const ReportOptions& options,
                        const Context& context) {
  io::Folder folder(path, options.protected_paths);
  QF_RETURN_IF_ERROR(folder.Make());
  QF_ASSIGN_OR_RETURN(auto findings, report::Findings::Of(result, options, context));
  QF_ASSIGN_OR_RETURN(const std::string page, report::PageDocument(findings, context));
  QF_RETURN_IF_ERROR(AddTables(findings, folder, context));
  QF_RETURN_IF_ERROR(AddDocuments(folder, page, report::SummaryDocument(findings)));
  RetireSpecimensFrom(0, folder);
  QF_RETURN_IF_ERROR(context.Poll());
  return folder.Publish();
}

absl::Status SaveRepairs(const Repairs& repairs, const std::string& path,
                         const ReportOptions& options, const Context& context) {
  QF_ASSIGN_OR_RETURN(const auto survey, report::Survey::Of(repairs, options, context));
  io::Folder folder(path, options.protected_paths);
  QF_RETURN_IF_ERROR(folder.Make());
  QF_RETURN_IF_ERROR(AddTable(folder, kClassesFile, repairs.classes, io::WritePartition, context));
  QF_RETURN_IF_ERROR(AddTable(folder, kArcsFile, *repairs.pool, io::WritePool, context));
  QF_RETURN_IF_ERROR(AddDocuments(folder, report::SurveyPage(survey), report::SurveyJson(survey)));
  if (folder.Has(kSummaryFile)) {  // the tables of a lone graph would pass for this run's
    for (const char* name : {kEditsFile, kRepairedFile, kBaseFile, kMarginsFile})
      folder.Retire(name);
  }
  RetireSpecimensFrom(repairs.results.size(), folder);

  const auto inner = [&](size_t i) { return absl::StrCat(path, "/", report::FolderOf(i)); };
  for (size_t i = 0; i < repairs.results.size(); ++i) {
    QF_RETURN_IF_ERROR(CheckReportFolder(inner(i), options));
  }
  for (size_t i = 0; i < repairs.results.size(); ++i) {
    QF_RETURN_IF_ERROR(
        SaveReport(repairs.results[i], inner(i), survey.findings[i].options, context));
  }
  return folder.Publish();
}

absl::Status CheckReportFolder(const std::string& path, const ReportOptions& options) {
  io::Folder folder(path, options.protected_paths);
  QF_RETURN_IF_ERROR(folder.Make());
  for (const char* name : kFilesOfARepair) {
    QF_RETURN_IF_ERROR(folder.Add(name, [](io::ByteSink) { return absl::OkStatus(); }));
  }
  return absl::OkStatus();
}

}  // namespace qf
