// reading ROWS NODES FILE: writes a named edge list, and reads it with qf and with igraph.

#include <igraph/igraph.h>
#include <sys/resource.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.h"
#include "bench/measure.h"
#include "io/read.h"

namespace qf::bench {
namespace {

void WriteEdgeList(int64_t rows, int32_t nodes, const std::string& path) {
  Random random(1);
  std::ofstream file(path);
  for (int64_t row = 0; row < rows; ++row) {
    file << absl::StrCat("cell_", random.Below(nodes), "\tcell_", random.Below(nodes), "\n");
  }
}

// Summed over the arcs, it tells graphs apart whatever their ids.
uint64_t Fingerprint(std::string_view source, std::string_view target) {
  const std::hash<std::string_view> hash;
  return (hash(source) | 1) * (hash(target) >> 1);
}

uint64_t ReadWithQf(const std::string& path) {
  absl::StatusOr<io::Read<Graph>> read;
  Execution execution;
  const auto seconds_on = [&](int threads) {
    execution.threads = threads;
    return Seconds([&] {
      read = absl::UnknownError("");  // so that the peak is that of one read
      read = io::ReadGraph({path, {}}, {}, Context(execution));
    });
  };
  Print("qf", seconds_on(1));
  Print("qf_on_two", seconds_on(2));
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  Print("peak_bytes", 1024.0 * static_cast<double>(usage.ru_maxrss));
  Print("file_bytes", static_cast<double>(std::filesystem::file_size(path)));
  Require(read.ok(), read.status().ToString());
  const Graph& graph = read->value;
  uint64_t sum = 0;
  for (NodeId target = 0; target < graph.node_count(); ++target) {
    for (const Bundle bundle : graph.inputs()[target]) {
      sum += bundle.multiplicity *
             Fingerprint(graph.nodes().name(bundle.node).data(), graph.nodes().name(target).data());
    }
  }
  return sum;
}

uint64_t ReadWithIgraph(const std::string& path) {
  igraph_set_attribute_table(&igraph_cattribute_table);
  igraph_t graph;
  std::FILE* file = std::fopen(path.c_str(), "r");
  Require(file != nullptr, "cannot read " + path);
  Print("igraph", SecondsOnce([&] {
          igraph_read_graph_ncol(&graph, file, nullptr, /*names=*/true, IGRAPH_ADD_WEIGHTS_NO,
                                 /*directed=*/true);
        }));
  std::fclose(file);
  std::vector<const char*> names(igraph_vcount(&graph));
  for (size_t node = 0; node < names.size(); ++node) names[node] = VAS(&graph, "name", node);
  uint64_t sum = 0;
  for (igraph_integer_t arc = 0; arc < igraph_ecount(&graph); ++arc) {
    sum += Fingerprint(names[IGRAPH_FROM(&graph, arc)], names[IGRAPH_TO(&graph, arc)]);
  }
  igraph_destroy(&graph);
  return sum;
}

void Run(const std::vector<std::string>& arguments) {
  const std::string& path = arguments.at(2);
  WriteEdgeList(std::stoll(arguments[0]), std::stoi(arguments[1]), path);
  const uint64_t ours = ReadWithQf(path);
  Require(ours == ReadWithIgraph(path), "igraph reads another graph");
}

}  // namespace
}  // namespace qf::bench

int main(int argc, char** argv) { return qf::bench::Main(argc, argv, qf::bench::Run); }
