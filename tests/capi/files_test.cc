// Each format, in a host that runs out of memory or has a locale of its own.

#include <gtest/gtest.h>

#include <clocale>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "capi/allocations.h"
#include "capi/handles.h"
#include "support/shared_data.h"
#include "support/zip_parts.h"

namespace qf::testing {
namespace {

std::vector<std::string> SampleFiles() {
  const auto text = [](const std::string& name) {
    std::ifstream file(ProjectPath("tests/data/formats/" + name), std::ios::binary);
    return std::string(std::istreambuf_iterator<char>(file), {});
  };
  return {text("matrix.csv"),
          text("network.graphml"),
          text("network.gml"),
          text("network.net"),
          text("network.mtx"),
          text("network.sif"),
          ZipParts(text("workbook.parts")),
          "Zo\xEB,a\n"};
}

qf_status ReadBytes(const std::string& bytes, const qf_read_options* read_options, qf_graph** out) {
  return qf_graph_read_bytes(reinterpret_cast<const uint8_t*>(bytes.data()), std::ssize(bytes),
                             nullptr, read_options, nullptr, out);
}

std::vector<std::string> AsTable(const Owned<qf_graph>& graph) {
  return ListTexts(Make<qf_texts>(qf_graph_render, graph.get(), QF_FORMAT_TSV));
}

TEST(Allocation, MayFailAnywhereInEachReader) {
  QF_SKIP_WITHOUT_OUR_ALLOCATOR();
  for (const std::string& bytes : SampleFiles()) {
    const std::vector<std::string> expected = AsTable(Make<qf_graph>(ReadBytes, bytes, nullptr));
    bool failed = true;
    for (int64_t allowed = 0; failed; ++allowed) {
      const int64_t live = allocations::Live();
      qf_graph* graph = nullptr;
      allocations::FailAfter(allowed, /*for_good=*/false);
      const qf_status status = ReadBytes(bytes, nullptr, &graph);
      failed = allocations::StopFailing();
      if (status == QF_OK) {
        ASSERT_EQ(AsTable(Owned<qf_graph>(graph)), expected);
      } else {
        ASSERT_EQ(status, QF_OUT_OF_RESOURCES) << qf_last_error();
      }
      ASSERT_EQ(allocations::Live(), live) << "a leak after allocation " << allowed;
    }
  }
}

// NOLINTBEGIN(concurrency-mt-unsafe): the test has one thread.
TEST(Locale, ADecimalCommaChangesNothing) {
  const auto read_and_write = [] {
    const auto read_options = Make<qf_read_options>(qf_read_options_new);
    Check(qf_read_options_set_label(read_options.get(), "value"));
    const auto graph = Make<qf_graph>(ReadBytes, ",s,x,y\ns,0,1.50,0\nx,0,0,0\ny,1.250,0,12e3\n",
                                      read_options.get());
    const auto options = Make<qf_options>(qf_options_new);
    Check(qf_options_set_remove_cost(options.get(), 1234.5));
    const auto classes = MakePartition(graph, {0, 1, 1});
    const auto result = Make<qf_result>(qf_repair, graph.get(), classes.get(), options.get());
    return std::pair(AsTable(graph), ListTexts(Make<qf_texts>(qf_result_render, result.get(),
                                                              QF_RESULT_EDITS, QF_FORMAT_CSV)));
  };
  const auto expected = read_and_write();
  EXPECT_EQ(expected.first.at(0), "source\ttarget\tlabel\ns\tx\t1.5\ny\ts\t1.25\ny\ty\t12000\n");

#ifdef _WIN32
  const bool found = std::setlocale(LC_NUMERIC, "German") != nullptr;
#else
  setenv("LOCPATH", QF_LOCALE_DIR, 1);
  const bool found = std::setlocale(LC_NUMERIC, "comma") != nullptr;
  unsetenv("LOCPATH");
#endif
  if (!found) GTEST_SKIP() << "localedef did not make the locale";
  EXPECT_STREQ(std::localeconv()->decimal_point, ",");
  EXPECT_EQ(read_and_write(), expected);
  std::setlocale(LC_NUMERIC, "C");
}
// NOLINTEND(concurrency-mt-unsafe)

}  // namespace
}  // namespace qf::testing
