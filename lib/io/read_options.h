#ifndef QF_IO_READ_OPTIONS_H_
#define QF_IO_READ_OPTIONS_H_

#include <cstdint>
#include <string>
#include <vector>

#include "io/format.h"

namespace qf::io {

enum class Header { kAuto, kYes, kNo };

struct Condition {
  std::string column;
  std::vector<std::string> values;
};

// include/qf/read.h describes each. Empty text is the default.
struct ReadOptions {
  Format format = Format::kAuto;
  Header header = Header::kAuto;
  char separator = 0;  // a space stands for any run of blanks
  std::string encoding;
  std::string sheet;

  std::string source;
  std::string target;
  std::string label;
  std::string count;
  std::string weight;
  std::string cost;
  std::vector<Condition> where;
  int64_t min_count = 0;
  std::string node_labels;
  std::string node_labels_column;

  bool undirected = false;
  bool reverse = false;
  bool simple = false;
  bool no_loops = false;
  bool fold_case = false;
  bool partial = false;

  // How much of a table is read at a time. It changes no answer, and only tests set it.
  size_t block_bytes = size_t{1} << 20;
};

}  // namespace qf::io

#endif  // QF_IO_READ_OPTIONS_H_
