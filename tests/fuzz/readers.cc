#include "fuzz/readers.h"

#include <zlib.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "base/utf8.h"
#include "io/activity_table.h"
#include "io/bytes/little_endian.h"
#include "io/read.h"
#include "io/write/write.h"
#include "support/compound_file.h"
#include "support/zip_parts.h"

namespace qf::fuzz {
namespace {

using io::Format;

void Require(bool holds, absl::string_view promise, absl::string_view detail = "") {
  if (holds) return;
  std::fprintf(stderr, "%s\n", absl::StrCat("broken: ", promise, "\n", detail).c_str());
  std::abort();
}

// The size picks the options, so that every input is also a plain file.
io::ReadOptions OptionsFor(size_t size, Format format) {
  io::ReadOptions options;
  options.format = format;
  switch (size % 16) {
    case 0: options.count = "weight"; break;
    case 1: options.label = "1"; break;
    case 2: options.where = {{"1", {"2", "chemical"}}}; break;
    case 3: options.undirected = options.fold_case = true; break;
    case 4: options.reverse = options.no_loops = options.simple = true; break;
    case 5: options.header = io::Header::kYes; break;
    case 6: options.header = io::Header::kNo; break;
    case 7: options.source = "2"; break;
    case 8: options.format = format == Format::kAuto ? Format::kMatrix : format; break;
    case 9: options.format = format == Format::kAuto ? Format::kEdgeList : format; break;
    case 10: options.weight = "weight"; break;
    case 11: options.weight = "3"; break;
    case 12: options.encoding = size % 32 < 16 ? "UTF-16LE" : "gbk"; break;
    case 13: options.partial = true; break;
    default: break;
  }
  return options;
}

// False for a refusal.
template <typename Value>
bool Check(const absl::StatusOr<io::Read<Value>>& read) {
  if (!read.ok()) {
    const absl::StatusCode code = read.status().code();
    Require(code == BadInput("").code() || code == LimitExceeded("").code(),
            "a refusal blames the input", read.status().message());
    return false;
  }
  const std::string remarks = absl::StrJoin(read->notices, "") + absl::StrJoin(read->decisions, "");
  Require(IsValidUtf8(remarks) && !absl::StrContains(remarks, '\0'), "remarks are text", remarks);
  return true;
}

absl::StatusOr<std::string> Render(const Graph& graph, Format format) {
  const auto document = [&](io::Output& output) {
    return io::WriteNetwork(io::Drawing(graph), output);
  };
  QF_ASSIGN_OR_RETURN(const std::vector<std::string> pieces, io::RenderDocument(document, format));
  return absl::StrJoin(pieces, "");
}

void CheckReadsBack(const Graph& graph, Format format) {
  const absl::StatusOr<std::string> table = Render(graph, Format::kTsv);
  Require(table.ok(), "what was read can be written", table.status().message());
  Require(IsValidUtf8(*table) && !absl::StrContains(*table, '\0'), "names are text", *table);
  const absl::StatusOr<std::string> written = Render(graph, format);
  if (!written.ok()) return;  // GraphML refuses control characters
  const auto again = io::ReadGraph({"copy", *written}, {}, Context());
  Require(again.ok(), "what was written can be read", again.status().message());
  Require(again->value.nodes().SameAs(graph.nodes()) && Render(again->value, Format::kTsv) == table,
          "what was written reads back the same", *written);
}

// A few digits may rightly declare a million nodes, which would only slow the search.
bool MayDeclareManyNodes(absl::string_view bytes) {
  for (const char* at = bytes.begin(); at != bytes.end();) {
    const char* const begin =
        std::find_if(at, bytes.end(), [](char c) { return c > '0' && c <= '9'; });
    at = std::find_if_not(begin, bytes.end(), absl::ascii_isdigit);
    if (at - begin >= 4 && at - begin <= 7) return true;
  }
  return false;
}

std::string Everything(const absl::StatusOr<io::Read<Graph>>& read) {
  if (!read.ok()) return read.status().ToString();
  return absl::StrCat(Render(read->value, Format::kTsv).value_or(""),
                      absl::StrJoin(read->notices, "\n"), absl::StrJoin(read->decisions, "\n"));
}

// Blocks of a few bytes on one thread, or now and then longer ones on two.
void CheckReadsTheSameInBlocks(const io::Input& input, io::ReadOptions options,
                               const absl::StatusOr<io::Read<Graph>>& whole) {
  const size_t size = input.bytes->size();
  Execution execution;
  execution.threads = size % 11 == 0 ? 2 : 1;
  options.block_bytes = 1 + (execution.threads == 2 ? size / 5 : size % 13 + size / 100);
  const std::string parted = Everything(io::ReadGraph(input, options, Context(execution)));
  Require(parted == Everything(whole), "blocks change nothing", parted);
}

void FuzzGraph(absl::string_view bytes, const io::ReadOptions& options, bool in_blocks = false) {
  constexpr Format kWritable[] = {Format::kTsv, Format::kCsv, Format::kGraphMl, Format::kTsv,
                                  Format::kJson};
  const auto read = io::ReadGraph({"input", bytes}, options, Context());
  if (in_blocks) CheckReadsTheSameInBlocks({"input", bytes}, options, read);
  if (Check(read)) CheckReadsBack(read->value, kWritable[bytes.size() % std::size(kWritable)]);
}

// Each four bytes at the end of `input` that start with '!' set one byte of `file`.
std::string Damaged(std::string file, absl::string_view input) {
  for (; input.size() >= 4 && input[input.size() - 4] == '!'; input.remove_suffix(4)) {
    file[io::LittleEndianAt(input, input.size() - 3, 2) % file.size()] = input.back();
  }
  return file;
}

// A member of a gzip file, in one block that is not compressed.
std::string GzipMember(absl::string_view bytes) {
  std::string member("\x1F\x8B\x08\0\0\0\0\0\0\x03\x01", 11);
  const auto append = [&](uint64_t number, int width) {
    for (int i = 0; i < width; ++i) member += static_cast<char>(number >> 8 * i);
  };
  append(bytes.size(), 2);
  append(~bytes.size(), 2);
  absl::StrAppend(&member, bytes);
  append(crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()), 4);
  append(bytes.size(), 4);
  return member;
}

void FuzzFormat(absl::string_view bytes, Format format) {
  const bool declares = format == Format::kPajek || format == Format::kMatrixMarket;
  if (!declares || !MayDeclareManyNodes(bytes)) FuzzGraph(bytes, OptionsFor(bytes.size(), format));
}

}  // namespace

// Bytes in memory are only streamed, as a file is, if they are gzipped.
void FuzzTable(absl::string_view bytes) {
  const size_t half = bytes.size() / 2;
  const std::string input =
      bytes.size() % 3 == 0
          ? Damaged(GzipMember(bytes.substr(0, half)) + GzipMember(bytes.substr(half)), bytes)
          : std::string(bytes);
  FuzzGraph(input, OptionsFor(bytes.size(), Format::kAuto), /*in_blocks=*/true);
}

void FuzzGraphMl(absl::string_view bytes) { FuzzFormat(bytes, Format::kGraphMl); }
void FuzzJson(absl::string_view bytes) { FuzzFormat(bytes, Format::kJson); }
void FuzzGexf(absl::string_view bytes) { FuzzFormat(bytes, Format::kGexf); }
void FuzzXgmml(absl::string_view bytes) { FuzzFormat(bytes, Format::kXgmml); }
void FuzzGml(absl::string_view bytes) { FuzzFormat(bytes, Format::kGml); }
void FuzzPajek(absl::string_view bytes) { FuzzFormat(bytes, Format::kPajek); }
void FuzzSif(absl::string_view bytes) { FuzzFormat(bytes, Format::kSif); }
void FuzzMatrixMarket(absl::string_view bytes) { FuzzFormat(bytes, Format::kMatrixMarket); }

// An archive's sums would stop most mutations, so the input is usually its parts as text.
void FuzzWorkbook(absl::string_view bytes) {
  const std::string archive =
      absl::StartsWith(bytes, "PK") ? std::string(bytes) : testing::ZipParts(bytes);
  FuzzGraph(archive, OptionsFor(bytes.size(), Format::kAuto));
}

// The input is the records of a workbook. Its last bytes also damage the container around them.
void FuzzXls(absl::string_view bytes) {
  FuzzGraph(Damaged(testing::CompoundFile(bytes), bytes), OptionsFor(bytes.size(), Format::kAuto));
}

void FuzzZip(absl::string_view bytes) {
  const std::string archive = testing::ZipParts(absl::StrCat("== table.csv\n", bytes));
  FuzzGraph(Damaged(archive, bytes), OptionsFor(bytes.size(), Format::kAuto));
}

void FuzzNodes(absl::string_view bytes) {
  static const Graph graph =
      io::ReadGraph({"graph", "source,target,label\nTouch,Hub A,x\n1,2,\n"}, {}, Context())->value;
  const io::Input input{"input", bytes};
  io::ReadOptions options = OptionsFor(bytes.size(), Format::kAuto);
  options.block_bytes = 5 + bytes.size() / 8;
  const Context machine;
  const Context context = machine.SingleThreaded();
  Check(io::ReadPartition(input, nullptr, options, context));
  if (const auto fitted = io::ReadPartition(input, graph.shared_nodes(), options, context);
      Check(fitted)) {
    Require(std::ssize(fitted->value.partition.classes()) == graph.node_count(),
            "a partition fits its graph");
  }
  io::ReadCoordinates(input, graph.nodes(), options, context).IgnoreError();
  if (const auto read = io::ReadActivity(input, graph.nodes(), options, context); Check(read)) {
    for (const std::vector<double>& row : read->value.rows) {
      Require(row.empty() || std::ssize(row) == read->value.conditions,
              "a node has every condition or none");
    }
  }
  options.cost = "3";
  Check(io::ReadArcList(input, graph, options, context));
}

}  // namespace qf::fuzz
