#include "report/repairs_report.h"

#include <algorithm>
#include <array>
#include <functional>
#include <list>

#include "absl/strings/str_replace.h"
#include "base/status.h"
#include "io/bytes/folder.h"
#include "io/write/pool.h"
#include "io/write/write.h"
#include "report/documents.h"
#include "report/report.h"
#include "report/wording.h"

namespace qf {
namespace report {
namespace {

constexpr int kRepairsFormatVersion = 1;
constexpr int64_t kEditsOfSpecimens = 10;

std::string FolderOf(size_t specimen) { return absl::StrCat("specimen-", specimen + 1); }

bool ShareANode(const NodeSet& a, const NodeSet& b) {
  for (NodeId node = 0; node < a.size(); ++node) {
    if (b.Find(a.name(node))) return true;
  }
  return false;
}

ReportOptions OptionsFor(const Pool::Member& member, ReportOptions options) {
  options.name = member.name;
  options.curve.clear();  // these three are of one graph
  options.forecast.reset();
  options.significance.reset();
  for (std::vector<double>* values : {&options.xs, &options.ys}) {
    if (values->empty()) continue;
    std::vector<double> own;
    for (const NodeId node : member.pooled_nodes) own.push_back((*values)[node]);
    *values = std::move(own);
  }
  if (options.truth && !ShareANode(member.graph.nodes(), options.truth->partition.nodes())) {
    options.truth.reset();
  }
  return options;
}

// What the documents share. It must not outlive the repairs or the options.
struct Survey {
  absl::Status Fill(const Context& context) {
    const Graph& graph = pool().graph();
    if (!options.xs.empty() && std::ssize(options.xs) != graph.node_count()) {
      return InvalidArgument("there are coordinates for ", options.xs.size(),
                             " nodes, but the pooled graph has ", graph.node_count());
    }
    if (options.truth) {
      QF_ASSIGN_OR_RETURN(truth, Compare(repairs.classes.partition, options.truth->partition));
    }
    for (size_t i = 0; i < repairs.results.size(); ++i) {
      const ReportOptions& own = own_options.emplace_back(OptionsFor(pool().members()[i], options));
      QF_ASSIGN_OR_RETURN(Findings found, Findings::Of(repairs.results[i], own, context));
      findings.push_back(std::move(found));
    }
    for (const auto* notices : {&pool().notices(), &repairs.classes.notices}) {
      for (const std::string& notice : *notices) {
        if (std::ranges::count(options.notices, notice) == 0) warnings.push_back(notice);
      }
    }
    CountArcs();
    return absl::OkStatus();
  }

  void CountArcs() {
    const Adjacency& inputs = pool().graph().inputs();
    peculiar.resize(findings.size());
    for (NodeId target = 0; target < inputs.node_count(); ++target) {
      for (int64_t i = inputs.row_begin(target); i < inputs.row_end(target); ++i) {
        if (pool().graph().undirected() && inputs.node(i) > target) break;
        const Prevalence prevalence = pool().sightings()[i].prevalence();
        ++arcs[static_cast<int>(prevalence)];
        for (size_t own = 0; prevalence == Prevalence::kOne && own < peculiar.size(); ++own) {
          peculiar[own] +=
              pool().members()[own].Weight(inputs.node(i), target, inputs.label(i)) > 0;
        }
      }
    }
  }

  const Pool& pool() const { return *repairs.pool; }

  const Repairs& repairs;
  const ReportOptions& options;
  std::optional<Scores> truth = {};
  std::vector<std::string> warnings = {};
  std::array<int64_t, kPrevalenceCount> arcs = {};
  // By specimen.
  std::list<ReportOptions> own_options = {};
  std::vector<Findings> findings = {};
  std::vector<int64_t> peculiar = {};
};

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
    const Graph& graph = own->graph();
    const std::string& label = graph.label_names()[edit->label];
    rows.push_back(
        {edit->change > 0 ? "add" : "remove",
         absl::StrCat(graph.nodes().name(edit->source), graph.undirected() ? " -- " : " -> ",
                      graph.nodes().name(edit->target),
                      label.empty() ? "" : absl::StrCat(" (", label, ")")),
         Fixed(edit->probability, 2), absl::StrCat("in ", own->options.name)});
  }
  return absl::StrCat("\nThe likeliest edits, with their probabilities:\n", Columns(rows));
}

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
                    Fixed(truth->ami, 3), "  NMI ", Fixed(truth->nmi, 3), "  ARI ",
                    Fixed(truth->ari, 3), "\n");
  }
  return text;
}

void WriteSpecimen(const Survey& survey, size_t specimen, JsonWriter& json) {
  json.Object([&] {
    json.Field("name", survey.pool().members()[specimen].name);
    json.Field("folder", FolderOf(specimen));
    json.Field("strength", survey.pool().members()[specimen].strength);
    json.Field("peculiar", survey.peculiar[specimen]);
    WriteSummary(survey.findings[specimen], json.Key("summary"));
  });
}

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

std::string SurveyPage(const Survey& survey) {
  const auto escaped = [](absl::string_view text) {
    return absl::StrReplaceAll(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}});
  };
  std::string page = R"(<!DOCTYPE html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>qf: several specimens</title>
<style>
:root { color-scheme: light dark; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
pre { overflow-x: auto; }
</style>
<h1>Several specimens, one set of classes</h1>
<p>Each specimen has a report of its own:</p>
<ul>
)";
  for (size_t i = 0; i < survey.findings.size(); ++i) {
    absl::StrAppend(&page, "<li><a href=\"", FolderOf(i), "/report.html\">",
                    escaped(survey.findings[i].options.name), "</a>. ",
                    escaped(Headline(survey.findings[i])), "\n");
  }
  return absl::StrCat(page, "</ul>\n<p><a href=\"classes.tsv\">classes.tsv</a> has the classes, ",
                      "and <a href=\"arcs.tsv\">arcs.tsv</a> says who has each arc.</p>\n<pre>",
                      escaped(SurveyText(survey)), "</pre>\n</html>\n");
}

absl::StatusOr<std::string> Describe(std::string (*document)(const Survey&), const Repairs& repairs,
                                     const ReportOptions& options, const Context& context) {
  Survey survey{repairs, options};
  QF_RETURN_IF_ERROR(survey.Fill(context));
  return document(survey);
}

}  // namespace
}  // namespace report

absl::StatusOr<std::string> RepairsText(const Repairs& repairs, const ReportOptions& options,
                                        const Context& context) {
  return report::Describe(report::SurveyText, repairs, options, context);
}

absl::StatusOr<std::string> RepairsJson(const Repairs& repairs, const ReportOptions& options,
                                        const Context& context) {
  return report::Describe(report::SurveyJson, repairs, options, context);
}

absl::StatusOr<std::string> RepairsPage(const Repairs& repairs, const ReportOptions& options,
                                        const Context& context) {
  return report::Describe(report::SurveyPage, repairs, options, context);
}

absl::Status SaveRepairs(const Repairs& repairs, const std::string& path,
                         const ReportOptions& options, const Context& context) {
  report::Survey survey{repairs, options};
  QF_RETURN_IF_ERROR(survey.Fill(context));
  io::Folder folder(path, options.protected_paths);
  QF_RETURN_IF_ERROR(folder.Make());
  const auto add_table = [&](const char* name, io::Document write) {
    return folder.Add(name, [&](io::ByteSink sink) {
      io::Output output(io::Format::kTsv, sink, context);
      QF_RETURN_IF_ERROR(write(output));
      return output.Flush();
    });
  };
  const auto add_text = [&](const char* name, const std::string& text) {
    return folder.Add(name, [&](io::ByteSink sink) { return sink(text); });
  };
  QF_RETURN_IF_ERROR(add_table("classes.tsv", [&](io::Output& output) {
    return io::WritePartition(repairs.classes, output);
  }));
  QF_RETURN_IF_ERROR(add_table(
      "arcs.tsv", [&](io::Output& output) { return io::WritePool(*repairs.pool, output); }));
  QF_RETURN_IF_ERROR(add_text("report.html", report::SurveyPage(survey)));
  QF_RETURN_IF_ERROR(add_text("summary.json", report::SurveyJson(survey)));

  if (folder.Has("summary.json")) {  // the tables of a lone graph would pass for this run's
    for (const char* name : {"edits.tsv", "repaired.tsv", "base.tsv", "margins.tsv"}) {
      folder.Retire(name);
    }
  }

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

}  // namespace qf
