#include <algorithm>
#include <cstdlib>
#include <numeric>

#include "absl/strings/str_join.h"
#include "base/status.h"
#include "report/documents.h"
#include "report/report.h"
#include "report/wording.h"

namespace qf {
namespace report {
namespace {

using absl::StrCat;

constexpr int64_t kListedFibres = 10;
constexpr int64_t kListedNames = 8;
constexpr int64_t kListedEdits = 10;
constexpr int kWeightDigits = 6;

// The `count` numbers below `size` whose `key` is greatest, in that order, and then by number.
template <typename Key>
std::vector<int64_t> Greatest(int64_t size, int64_t count, const Key& key) {
  std::vector<int64_t> order(size);
  std::iota(order.begin(), order.end(), 0);
  count = std::min(count, size);
  std::partial_sort(order.begin(), order.begin() + count, order.end(), [&](int64_t a, int64_t b) {
    return std::pair(key(b), a) < std::pair(key(a), b);
  });
  order.resize(count);
  return order;
}

// "a", "a and b", "a, b and c".
std::string InWords(std::vector<std::string> items) {
  if (items.size() < 2) return absl::StrJoin(items, "");
  const std::string last = std::move(items.back());
  items.pop_back();
  return StrCat(absl::StrJoin(items, ", "), " and ", last);
}

std::string FirstNames(const NodeSet& names, absl::Span<const NodeId> nodes) {
  std::vector<absl::string_view> first;
  for (const NodeId node : nodes.subspan(0, kListedNames)) first.push_back(names.name(node));
  if (nodes.size() > first.size()) first.emplace_back("...");
  return absl::StrJoin(first, ", ");
}

std::string Heading(const Findings& findings) {
  const std::string& name = findings.options.name;
  const std::string unit = StrCat(findings.graph().weighted() ? "weighted " : "", findings.unit());
  return Paragraph(StrCat(name, name.empty() ? "" : ": ",
                          Counted(findings.graph().node_count(), "node"), ", ",
                          Counted(findings.units(), unit)));
}

std::string RepairText(const Findings& findings) {
  const Result& result = findings.result;
  if (result.edits.empty()) return "";
  std::vector<std::string> deeds;
  const auto add_deed = [&](const char* verb, int64_t count) {
    if (count > 0) deeds.push_back(StrCat(verb, Counted(count, findings.unit())));
  };
  add_deed("adds ", result.deficiency);
  add_deed("removes ", result.excess);
  add_deed("changes the weight of ", findings.reweighted());
  std::string text = StrCat("The repair ", InWords(deeds));
  if (result.cost != static_cast<double>(findings.edits())) {
    absl::StrAppend(&text, ", at a cost of ", Significant(result.cost, 8));
  }
  return Paragraph(StrCat(text, ". It is ", result.optimal ? "" : "not proved to be ",
                          "the cheapest for the ", Counted(result.classes.class_count(), "class"),
                          findings.classes().method ? " found." : " given."));
}

// The user's name for the class that fills a fibre, or else the fibre's number.
std::string FibreTitle(const Findings& findings, absl::Span<const NodeId> members) {
  const Result& result = findings.result;
  const std::vector<std::string>& names = findings.classes().names;
  const ClassId first = result.classes[members[0]];
  const bool named =
      !names.empty() && !names[first].empty() &&
      std::ranges::all_of(members, [&](NodeId node) { return result.classes[node] == first; });
  return StrCat("fibre ", result.fibres[members[0]], named ? StrCat(" (", names[first], ")") : "");
}

std::string FibresText(const Findings& findings) {
  const Partition& fibres = findings.result.fibres;
  const Members members = MembersOf(fibres);
  const auto size = [&](int64_t fibre) { return std::ssize(members[static_cast<ClassId>(fibre)]); };
  int64_t alone = 0;
  for (ClassId fibre = 0; fibre < fibres.class_count(); ++fibre) alone += size(fibre) == 1;
  const int64_t shared = fibres.class_count() - alone;
  if (shared == 0) return alone > 0 ? "\nNo two nodes share a fibre.\n" : "";

  TextTable rows;
  for (const int64_t fibre :
       Greatest(fibres.class_count(), std::min(shared, kListedFibres), size)) {
    const absl::Span<const NodeId> nodes = members[static_cast<ClassId>(fibre)];
    rows.push_back({FibreTitle(findings, nodes), Counted(size(fibre), "node"),
                    FirstNames(fibres.nodes(), nodes)});
  }
  if (shared > kListedFibres)
    rows.push_back({StrCat("and ", Grouped(shared - kListedFibres), " more")});
  if (alone > 0) rows.push_back({StrCat("and ", Counted(alone, "node"), " with no partner")});
  return StrCat("\nFibres, whose nodes receive the same inputs:\n", Columns(rows));
}

std::string DoubtsText(const Findings& findings) {
  const std::vector<NodeId> nodes = findings.DoubtfulNodes();
  if (nodes.empty()) return "";
  return "\n" + Paragraph(StrCat(
                    Counted(std::ssize(nodes), "node"),
                    " may belong in another class, so edits at ", nodes.size() == 1 ? "it" : "them",
                    " are in doubt too: ", FirstNames(findings.graph().nodes(), nodes)));
}

std::string WeightsText(const Result& result, const Edit& edit) {
  const auto weight_in = [&](const Graph& graph) {
    const double size = graph.inputs().Weight(edit.target, edit.source, edit.label);
    return Significant(size == 0 ? 0 : graph.signs().Signed(edit.label, size), kWeightDigits);
  };
  return StrCat("weight ", weight_in(result.original), " to ", weight_in(result.repaired));
}

std::string ChoiceText(int32_t choices, bool undirected) {
  if (choices == 0) return "";  // not worked out
  if (choices == 1) return "forced";
  return StrCat("one of ", undirected ? "several" : Grouped(choices), " equal choices");
}

std::string EditsText(const Findings& findings) {
  const Graph& graph = findings.graph();
  const std::vector<Edit>& edits = findings.result.edits;
  if (edits.empty()) return "";
  const auto merit = [&](int64_t i) {
    return std::pair(edits[i].probability, std::abs(edits[i].weight_change));
  };
  TextTable rows;
  int64_t unlisted = findings.edits();
  for (const int64_t i : Greatest(std::ssize(edits), kListedEdits, merit)) {
    const Edit& edit = edits[i];
    rows.push_back({DeedText(edit), ArcText(graph, edit), ProbabilityText(edit),
                    StrCat(Grouped(edit.supporters), " of ", Grouped(edit.class_size)),
                    graph.weighted() ? WeightsText(findings.result, edit)
                                     : ChoiceText(edit.choices, graph.undirected())});
    unlisted -= std::max(std::abs(edit.change), 1);
  }
  if (unlisted > 0) rows.push_back({StrCat("and ", Grouped(unlisted), " more")});
  return StrCat(
      "\nEdits by probability, with how many of the class had the repaired input all along:\n",
      Columns(rows));
}

std::string TruthText(const TruthScores& truth) {
  const auto row = [](const char* name, const Scores& scores) -> TextTable::value_type {
    return {name, StrCat("AMI ", ScoreText(scores.ami)), StrCat("NMI ", ScoreText(scores.nmi)),
            StrCat("ARI ", ScoreText(scores.ari)),
            StrCat(Counted(scores.split_pairs, "pair"), " wrongly split, ",
                   Grouped(scores.joined_pairs), " wrongly joined")};
  };
  return StrCat("\nAgreement with the truth on ", Counted(truth.fibres.shared_nodes, "node"),
                " (1 is perfect):\n",
                Columns({row("final fibres", truth.fibres), row("classes", truth.classes),
                         row("fibres as measured", truth.fibres_before)}));
}

std::string TextDocument(const Findings& findings) {
  std::string text =
      StrCat(Heading(findings), "\n", Paragraph(Headline(findings)), RepairText(findings));
  for (const std::string& account : {ClassesAccount(findings), VerdictText(findings)}) {
    if (!account.empty()) text += Paragraph(account);
  }
  for (const std::string& warning : findings.warnings) {
    absl::StrAppend(&text, "\n", Paragraph(StrCat("Warning: ", warning)));
  }
  absl::StrAppend(&text, FibresText(findings), DoubtsText(findings), EditsText(findings));
  if (findings.truth) text += TruthText(*findings.truth);
  return text;
}

}  // namespace

std::string DeedText(const Edit& edit) {
  if (edit.change == 0) return edit.weight_change > 0 ? "strengthen" : "weaken";
  const int64_t arcs = std::abs(edit.change);
  return StrCat(edit.change > 0 ? "add" : "remove", arcs > 1 ? " " + Grouped(arcs) : "");
}

std::string ArcText(const Graph& graph, const Edit& edit) {
  const std::string& label = graph.label_names()[edit.label];
  return StrCat(graph.nodes().name(edit.source), graph.undirected() ? " -- " : " -> ",
                graph.nodes().name(edit.target), label.empty() ? "" : StrCat(" (", label, ")"));
}

std::string ProbabilityText(const Edit& edit) { return Fixed(std::min(edit.probability, 0.99), 2); }

std::string ScoreText(double score) {
  return Fixed(score < 1 - 1e-9 ? std::min(score, 0.999) : score, 3);
}

std::string Headline(const Findings& findings) {
  const Result& result = findings.result;
  const std::string fibres = Counted(result.fibres.class_count(), "fibre");
  if (result.edits.empty()) return StrCat("With no edits, the network has ", fibres, ".");
  const std::string whole = findings.graph().weighted() ? "weight" : StrCat(findings.unit(), "s");
  const std::string edits = StrCat(Counted(findings.edits(), "edit"), " (",
                                   Percent(EditedShare(result)), " of the ", whole, ")");
  // Where inputs scatter by nature, the classes are the finding and the edits are not errors.
  if (const Model model = findings.classes().model;
      model == Model::kTissue || model == Model::kTwins) {
    return StrCat("The nodes fall into ", Counted(result.classes.class_count(), "class"),
                  ". Making them exact takes ", edits, ".");
  }
  return StrCat("After ", edits, ", the network has ", fibres, "; as measured it has ",
                Grouped(findings.fibres_before), ".");
}

const char* BeliefOf(Model model) {
  if (model == Model::kTissue)
    return "classmates draw on the same classes, with strengths that scatter.";
  if (model == Model::kTwins) return "classmates are each other's mirror images.";
  return "classmates had equal inputs, before a few arcs were lost or gained.";
}

std::string ClassesAccount(const Findings& findings) {
  const Classes& classes = findings.classes();
  std::vector<std::string> sentences;
  if (classes.model != Model::kAuto) {
    sentences.push_back(
        StrCat("The classes follow the ", findings.model(), " model: ", BeliefOf(classes.model)));
  }
  if (const int64_t known = std::count(classes.known.begin(), classes.known.end(), true)) {
    sentences.push_back(StrCat("The type of ", Counted(known, "node"), " was known, and that of ",
                               Grouped(std::ssize(classes.known) - known), " is inferred."));
  }
  return absl::StrJoin(sentences, " ");
}

std::string VerdictText(const Findings& findings) {
  const std::optional<Significance>& test = findings.options.significance;
  if (!test) return "";
  constexpr const char* kConclusions[] = {
      "No hidden symmetry was shown: random graphs with the same degrees have classes as good",
      ("No hidden symmetry was shown: the classes are real groups, but their inputs are little "
       "more alike than in mere communities"),
      "The symmetry is more than the degrees or mere communities explain"};
  const char* conclusion = kConclusions[static_cast<int>(test->verdict)];
  return StrCat(conclusion, " (z = ", Fixed(test->z, 1), ", p = ", Significant(test->p, 2), ").");
}

}  // namespace report

absl::StatusOr<std::string> SummaryText(const Result& result, const ReportOptions& options,
                                        const Context& context) {
  QF_ASSIGN_OR_RETURN(auto findings, report::Findings::Of(result, options, context));
  if (findings.classes().confidence.empty()) QF_RETURN_IF_ERROR(findings.AddMargins(context));
  return report::TextDocument(findings);
}

}  // namespace qf
