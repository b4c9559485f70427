#include "cli/flags.h"

namespace qf::cli {
namespace {

constexpr Choice kFormats[] = {
    {"auto", QF_FORMAT_AUTO},     {"edge-list", QF_FORMAT_EDGE_LIST},
    {"matrix", QF_FORMAT_MATRIX}, {"tsv", QF_FORMAT_TSV},
    {"csv", QF_FORMAT_CSV},       {"graphml", QF_FORMAT_GRAPHML},
    {"gml", QF_FORMAT_GML},       {"pajek", QF_FORMAT_PAJEK},
    {"sif", QF_FORMAT_SIF},       {"matrix-market", QF_FORMAT_MATRIX_MARKET},
    {"json", QF_FORMAT_JSON},     {"gexf", QF_FORMAT_GEXF},
    {"xgmml", QF_FORMAT_XGMML}};
constexpr Choice kHeaders[] = {
    {"auto", QF_HEADER_AUTO}, {"yes", QF_HEADER_YES}, {"no", QF_HEADER_NO}};
constexpr Choice kMethods[] = {{"likelihood", QF_METHOD_LIKELIHOOD}, {"views", QF_METHOD_VIEWS}};
constexpr Choice kModels[] = {{"auto", QF_MODEL_AUTO},
                              {"edits", QF_MODEL_EDITS},
                              {"tissue", QF_MODEL_TISSUE},
                              {"twins", QF_MODEL_TWINS}};
constexpr Choice kNoises[] = {
    {"both", QF_NOISE_BOTH}, {"missing", QF_NOISE_MISSING}, {"spurious", QF_NOISE_SPURIOUS}};
constexpr Choice kMetrics[] = {{"unordered", QF_METRIC_UNORDERED},
                               {"constrained", QF_METRIC_CONSTRAINED},
                               {"ordered", QF_METRIC_ORDERED}};
constexpr Choice kLinkages[] = {{"single", QF_LINKAGE_SINGLE},
                                {"average", QF_LINKAGE_AVERAGE},
                                {"complete", QF_LINKAGE_COMPLETE}};

}  // namespace

const Flag kGraph{.name = "GRAPH",
                  .help =
                      "The network: an edge list or a matrix (text, xlsx or xls), JSON, GraphML, "
                      "GEXF, XGMML, GML, Pajek, SIF or Matrix Market, zipped or not. '-' is "
                      "standard input.",
                  .role = Flag::kInput};

FlagGroup ReadingFlags() {
  return {"Reading the graph (COL is a column's name in any letter case, or its position from 1)",
          {&kFormat, &kHeader, &kSeparator, &kEncoding, &kSheet, &kSource, &kTarget, &kLabel,
           &kWeight, &kCount, &kMinCount, &kWhere, &kNodeLabels, &kNodeLabelsColumn, &kUndirected,
           &kReverse, &kSimple, &kNoLoops, &kFoldCase}};
}

const Flag kFormat{.name = "--format",
                   .value = "F",
                   .help = "The format, where the content does not tell.",
                   .choices = kFormats};
const Flag kHeader{.name = "--header",
                   .value = "H",
                   .help = "Whether the first row names the columns.",
                   .choices = kHeaders};
const Flag kSeparator{"--separator", "S", "What parts the cells: a character, tab or space."};
const Flag kEncoding{"--encoding", "E", "The text's encoding, such as windows-1252."};
const Flag kSheet{"--sheet", "S",
                  "A workbook's sheet, by name or by position from 1, or a file in a zip archive."};
const Flag kSource{"--source", "COL",
                   "The column of the nodes that arcs leave. In a matrix: rows or columns."};
const Flag kTarget{"--target", "COL", "The column of the nodes that arcs enter."};
const Flag kLabel{"--label", "COL", "The column of arc labels, such as a sign or a synapse type."};
const Flag kWeight{"--weight", "COL",
                   "The column of strengths, which may be any numbers; a matrix's entries are the "
                   "column 'value'. Repeated rows add up, and the two signs are kept apart."};
const Flag kCount{"--count", "COL",
                  "The column that says how many parallel arcs a row stands for; a matrix's "
                  "entries are the column 'value'. Without it, each row is one arc."};
const Flag kMinCount{
    .name = "--min-count",
    .value = "N",
    .help = "Drop the connections of fewer than N parallel arcs, or of less weight.",
    .least = 0};
const Flag kWhere{.name = "--where",
                  .value = "COL=V1,V2",
                  .help = "Keep only the rows with one of these values. May be repeated.",
                  .repeats = true};
const Flag kNodeLabels{
    "--node-labels", "FILE",
    "A table of nodes and labels. Nodes with different labels never share a class.", Flag::kInput};
const Flag kNodeLabelsColumn{"--node-labels-column", "COL",
                             "The column of that table which holds the labels."};
const Flag kUndirected{"--undirected", "", "Read each row as an edge, which runs both ways."};
const Flag kReverse{"--reverse", "",
                    "Swap sources and targets. In a matrix: the columns are the sources."};
const Flag kSimple{"--simple", "", "Keep one of each set of parallel arcs."};
const Flag kNoLoops{"--no-loops", "", "Drop the arcs from a node to itself."};
const Flag kFoldCase{"--fold-case", "", "Join names that differ only in letter case."};

FlagGroup SearchFlags() { return {"Search", {&kMethod, &kClassCount, &kNoise, &kSeparateSources}}; }

const Flag kMethod{.name = "--method",
                   .value = "M",
                   .help =
                       "How to find the classes: those that describe the graph most briefly (the "
                       "default), or the paper's clusters of similar input trees.",
                   .choices = kMethods};
const Flag kClassCount{.name = "--class-count",
                       .value = "K",
                       .help = "Find exactly K classes, or with known types at most K.",
                       .least = 1};
const Flag kNoise{.name = "--noise",
                  .value = "KIND",
                  .help =
                      "What may be wrong with the arcs. If they are only missing, a repair only "
                      "adds; if only spurious, it only removes.",
                  .choices = kNoises};
const Flag kSeparateSources{"--separate-sources", "",
                            "Keep the nodes without inputs apart from each other."};

FlagGroup LikelihoodFlags() { return {"Search by likelihood", {&kModel, &kSeed, &kMaxEdits}}; }

const Flag kModel{
    .name = "--model",
    .value = "M",
    .help =
        "What classmates have in common: equal inputs but for a few edits; like partners, with "
        "strengths that scatter, as in real tissue; or being mirror images. By default qf chooses.",
    .choices = kModels};

const Flag kSeed{"--seed", "N", "The seed of the random choices (default 1)."};
const Flag kMaxEdits{.name = "--max-edits",
                     .value = "N",
                     .help = "Consider only classes that N edits can make exact.",
                     .least = 0};

FlagGroup TypingFlags() { return {"Types and confidence", {&kKnown, &kKnownColumn, &kConfidence}}; }

const Flag kKnown{"--known", "FILE",
                  "A table of some nodes and their types. The other nodes get these types, or new "
                  "ones while --class-count leaves room.",
                  Flag::kInput};
const Flag kKnownColumn{"--known-column", "COL", "The column of that table which holds the types."};
const Flag kConfidence{
    "--confidence", "",
    "Give the probability that each node is in the right class, as --known does."};

FlagGroup ViewsFlags() {
  return {"Search by views",
          {&kDepth, &kMetric, &kWorkBudget, &kLinkage, &kMinClasses, &kMaxClasses}};
}

const Flag kDepth{.name = "--depth",
                  .value = "T",
                  .help = "Follow each node's inputs T steps back (default 3).",
                  .least = 0};
const Flag kMetric{.name = "--metric",
                   .value = "M",
                   .help = "The edit distance between views (default unordered).",
                   .choices = kMetrics};
const Flag kWorkBudget{
    .name = "--work-budget",
    .value = "N",
    .help = "The solver's steps for one unordered distance, before it settles for bounds.",
    .least = 0};
const Flag kLinkage{.name = "--linkage",
                    .value = "L",
                    .help = "The distance between clusters (default single).",
                    .choices = kLinkages};
const Flag kMinClasses{.name = "--min-classes",
                       .value = "K",
                       .help = "The fewest classes that the silhouette may choose (default 4).",
                       .least = 1};
const Flag kMaxClasses{.name = "--max-classes",
                       .value = "K",
                       .help = "The most classes that the silhouette may choose.",
                       .least = 1};

FlagGroup RepairFlags() {
  return {"Repair", {&kSurjective, &kAddCost, &kRemoveCost, &kCost, &kForbid, &kKeep, &kTolerance}};
}

const Flag kSurjective{"--surjective", "",
                       "As in the paper, copy a stray arc to a whole class rather than drop it."};
const Flag kTolerance{
    "--tolerance", "T",
    "With --weight: totals that differ by at most this share of the greater count "
    "as equal in a fibre (default 1e-9)."};
const Flag kAddCost{"--add-cost", "C",
                    "The cost of adding an arc, or a unit of weight (default 1)."};
const Flag kRemoveCost{"--remove-cost", "C",
                       "The cost of removing an arc, or a unit of weight (default 1)."};
const Flag kCost{"--cost", "COL",
                 "A column of GRAPH that multiplies each arc's removal cost, such as a confidence, "
                 "so that weak arcs go first."};
const Flag kForbid{"--forbid", "FILE", "Arcs that may not be added.", Flag::kInput};
const Flag kKeep{"--keep", "FILE", "Arcs that may not be removed.", Flag::kInput};

FlagGroup GeneralFlags() { return {"General", {&kThreads, &kMemoryLimit, &kQuiet, &kHelp}}; }

const Flag kThreads{.name = "--threads",
                    .value = "N",
                    .help = "Default: one for each processor. Results do not depend on it.",
                    .role = Flag::kPresentation,
                    .least = 0};
const Flag kMemoryLimit{
    "--memory-limit", "SIZE",
    "Refuse work, such as a distance matrix, that would need more (default 4G).",
    Flag::kPresentation};
const Flag kQuiet{.name = "--quiet",
                  .help = "Show no progress and no notices.",
                  .role = Flag::kPresentation,
                  .short_name = "-q"};
const Flag kHelp{
    .name = "--help", .help = "Show this help.", .role = Flag::kPresentation, .short_name = "-h"};

const Flag kJson{"--json", "", "Print JSON, for a program.", Flag::kPresentation};
const Flag kClassesColumn{"--classes-column", "COL",
                          "The column to read from the file of classes."};
const Flag kTruthColumn{"--truth-column", "COL",
                        "The column to read from the file of true classes."};

}  // namespace qf::cli
