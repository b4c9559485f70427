#include "qf/blocks.h"

#include <functional>
#include <vector>

#include "blocks/blocks.h"
#include "blocks/enrichment.h"
#include "blocks/portrait.h"
#include "capi/boundary.h"
#include "capi/handles.h"
#include "capi/result_handle.h"

using namespace qf;
using namespace qf::capi;

struct qf_blocks {
  Blocks found;
};

static_assert(QF_BLOCK_STAR == static_cast<int>(BlockKind::kStar) &&
              QF_BLOCK_CHAIN == static_cast<int>(BlockKind::kChain) &&
              QF_BLOCK_FEED_FORWARD == static_cast<int>(BlockKind::kFeedForward) &&
              QF_BLOCK_FIBONACCI == static_cast<int>(BlockKind::kFibonacci) &&
              QF_BLOCK_TWO_LOOPS == static_cast<int>(BlockKind::kTwoLoops) &&
              QF_BLOCK_COMPOSITE == static_cast<int>(BlockKind::kComposite));

namespace {

absl::StatusOr<absl::Span<const BuildingBlock>> RowsOf(const qf_blocks* blocks, int64_t count) {
  QF_REQUIRE(blocks);
  QF_RETURN_IF_ERROR(CheckLength(count, std::ssize(blocks->found.blocks), "the block count"));
  return blocks->found.blocks;
}

absl::StatusOr<const BuildingBlock*> RowOf(const qf_blocks* blocks, int32_t block) {
  QF_REQUIRE(blocks);
  QF_RETURN_IF_ERROR(CheckIndex(block, std::ssize(blocks->found.blocks), "block"));
  return &blocks->found.blocks[block];
}

template <typename Item>
qf_status GetList(const qf_blocks* blocks, int32_t block, std::vector<Item> BuildingBlock::*list,
                  absl::string_view meaning, Item* out, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_ASSIGN_OR_RETURN(const BuildingBlock* row, RowOf(blocks, block));
    QF_RETURN_IF_ERROR(CheckLength(count, std::ssize(row->*list), meaning));
    FillColumn(row->*list, out, std::identity());
    return absl::OkStatus();
  });
}

}  // namespace

qf_status qf_block_kind_names(qf_texts** out) {
  return NewHandle(out, []() -> absl::StatusOr<qf_texts> {
    qf_texts names;
    for (int kind = 0; kind < kBlockKindCount; ++kind) {
      names.texts.emplace_back(NameOf(static_cast<BlockKind>(kind)));
    }
    return names;
  });
}

qf_status qf_find_blocks(const qf_graph* graph, const qf_options* options, qf_blocks** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_blocks> {
    const Context context = ContextOf(options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_ASSIGN_OR_RETURN(Blocks found,
                        FindBlocks(value, OptionsOf(options).equiv.separate_sources, context));
    return qf_blocks{std::move(found)};
  });
}

qf_status qf_result_blocks(const qf_result* result, const qf_options* options, qf_blocks** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<qf_blocks> {
    QF_REQUIRE(result);
    QF_ASSIGN_OR_RETURN(Blocks found, BlocksOfRepair(result->result, ContextOf(options)));
    return qf_blocks{std::move(found)};
  });
}

void qf_blocks_free(qf_blocks* blocks) { delete blocks; }

qf_status qf_blocks_count(const qf_blocks* blocks, int32_t* out) {
  return GetValue(blocks, "blocks", out, [](const qf_blocks& handle) {
    return static_cast<int32_t>(handle.found.blocks.size());
  });
}

qf_status qf_blocks_table(const qf_blocks* blocks, int32_t* out_fibres, int32_t* out_kinds,
                          double* out_branching_ratios, int32_t* out_sizes,
                          int32_t* out_regulator_counts, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_ASSIGN_OR_RETURN(const auto rows, RowsOf(blocks, count));
    FillColumn(rows, out_fibres, std::mem_fn(&BuildingBlock::fibre));
    FillColumn(rows, out_kinds, [](auto& row) { return static_cast<int32_t>(row.kind); });
    FillColumn(rows, out_branching_ratios, std::mem_fn(&BuildingBlock::branching));
    FillColumn(rows, out_sizes, [](auto& row) { return row.nodes.size(); });
    FillColumn(rows, out_regulator_counts, [](auto& row) { return row.regulators.size(); });
    return absl::OkStatus();
  });
}

qf_status qf_blocks_members(const qf_blocks* blocks, int32_t block, int32_t* out_members,
                            int64_t count) {
  return GetList(blocks, block, &BuildingBlock::nodes, "the block's size", out_members, count);
}

qf_status qf_blocks_regulators(const qf_blocks* blocks, int32_t block, int32_t* out_nodes,
                               int64_t count) {
  return GetList(blocks, block, &BuildingBlock::regulators, "the block's regulator count",
                 out_nodes, count);
}

qf_status qf_blocks_inputs(const qf_blocks* blocks, qf_texts** out) {
  return GetHandle(blocks, "blocks", out, [](const qf_blocks& handle) {
    qf_texts inputs;
    for (const BuildingBlock& block : handle.found.blocks) {
      inputs.texts.push_back(DescribeInputs(handle.found, block));
    }
    return inputs;
  });
}

qf_status qf_blocks_subgraph(const qf_blocks* blocks, int32_t block, qf_graph** out) {
  return NewHandle(out, [&]() -> absl::StatusOr<Graph> {
    QF_ASSIGN_OR_RETURN(const BuildingBlock* row, RowOf(blocks, block));
    return SubgraphOf(blocks->found, *row, Context());
  });
}

qf_status qf_blocks_breaks(const qf_blocks* blocks, int32_t* out_pieces, int32_t* out_causes,
                           int64_t* out_edit_counts, int64_t count) {
  return Guard([&]() -> absl::Status {
    QF_ASSIGN_OR_RETURN(const auto rows, RowsOf(blocks, count));
    FillColumn(rows, out_pieces, std::mem_fn(&BuildingBlock::pieces));
    FillColumn(rows, out_causes, std::mem_fn(&BuildingBlock::cause));
    FillColumn(rows, out_edit_counts, [](auto& row) { return row.edits.size(); });
    return absl::OkStatus();
  });
}

qf_status qf_blocks_edits(const qf_blocks* blocks, int32_t block, int64_t* out_edits,
                          int64_t count) {
  return GetList(blocks, block, &BuildingBlock::edits, "the block's edit count", out_edits, count);
}

qf_status qf_blocks_notices(const qf_blocks* blocks, qf_texts** out) {
  return GetHandle(blocks, "blocks", out,
                   [](const qf_blocks& handle) { return qf_texts{handle.found.notices}; });
}

qf_status qf_block_enrichment(const qf_graph* graph, int32_t samples, const qf_options* options,
                              int32_t* out_counts, double* out_means, double* out_zs,
                              double* out_ps, int64_t count) {
  return Guard([&]() -> absl::Status {
    const EquivOptions search = OptionsOf(options).equiv;
    const Context context = ContextOf(options);
    QF_ASSIGN_OR_RETURN(const Graph value, GraphOf(graph, context));
    QF_RETURN_IF_ERROR(CheckLength(count, kBlockKindCount, "the number of kinds"));
    QF_ASSIGN_OR_RETURN(const Enrichment kinds, EnrichmentOf(value, search.separate_sources,
                                                             samples, search.seed, context));
    FillColumn(kinds, out_counts, [](auto& kind) { return static_cast<int32_t>(kind.observed); });
    FillColumn(kinds, out_means, std::mem_fn(&Contrast::mean));
    FillColumn(kinds, out_zs, std::mem_fn(&Contrast::z));
    FillColumn(kinds, out_ps, std::mem_fn(&Contrast::p));
    return absl::OkStatus();
  });
}
