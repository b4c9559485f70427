#include "capi/functions.h"

#include <tuple>

#include "base/utf8.h"
#include "capi/arguments.h"

namespace qf::testing {
namespace {

template <typename... Types>
class Arguments {
 public:
  Arguments(Session& session, const Choices& choices)
      : Arguments(session, choices, std::index_sequence_for<Types...>()) {}

  std::array<Flaw, kMostParameters> flaws() const {
    return std::apply([](auto&... each) { return std::array<Flaw, kMostParameters>{each.flaw...}; },
                      arguments_);
  }

  template <typename Returned>
  Outcome PassTo(Returned (*function)(Types...), Session& session) {
    Outcome outcome{QF_OK, flaws()};
    const auto call = [&](auto&... each) { return function(each.value...); };
    session.watch(true);
    if constexpr (std::is_same_v<Returned, qf_status>) {
      outcome.status = std::apply(call, arguments_);
    } else {
      std::apply(call, arguments_);
    }
    session.watch(false);
    const absl::string_view message = qf_last_error();
    if (outcome.status == QF_INTERNAL) outcome.broken_rule = "the library has no faults";
    if (outcome.status != QF_OK && (message.empty() || !IsValidUtf8(message))) {
      outcome.broken_rule = "a failure has a message in UTF-8";
    }
    std::apply([&](auto&... each) { (each.Settle(outcome), ...); }, arguments_);
    if (session.keeps_answers && outcome.status == QF_OK) {
      std::apply([&](auto&... each) { ((outcome.answer += each.Answer()), ...); }, arguments_);
    }
    return outcome;
  }

 private:
  template <size_t... kIndex>
  Arguments([[maybe_unused]] Session& session, [[maybe_unused]] const Choices& choices,
            std::index_sequence<kIndex...>)
      : arguments_(Pick{session, choices[kIndex], LengthAt(kIndex, choices)}...) {}

  static size_t LengthAt(size_t index, const Choices& choices) {
    constexpr std::array<bool, kMostParameters> kIsCount = {std::is_same_v<Types, int64_t>...};
    while (index < kIsCount.size() && !kIsCount[index]) ++index;
    if (index == kIsCount.size()) return 1;
    const Tried<int64_t> count = ValueAt<int64_t>(choices[index]);
    return count.flaw == Flaw::kNone ? count.value : 1;
  }

  std::tuple<Argument<Types>...> arguments_;
};

template <typename Returned, typename... Types>
Arguments<Types...> ArgumentsOf(Returned (*)(Types...), Session& session, const Choices& choices) {
  return {session, choices};
}

template <auto kFunction>
Function Describe(const char* name) {
  return {name,
          [](Session& session, const Choices& choices) {
            return ArgumentsOf(kFunction, session, choices).flaws();
          },
          [](Session& session, const Choices& choices) {
            return ArgumentsOf(kFunction, session, choices).PassTo(kFunction, session);
          }};
}

// Frees a handle of the session, which may have been freed before and so be null.
template <typename Handle>
Function DescribeFree(const char* name, void (*)(Handle*)) {
  return {name, [](Session&, const Choices&) { return std::array<Flaw, kMostParameters>{}; },
          [](Session& session, const Choices& choices) {
            std::shared_ptr<Handle>& handle = session.handle<Handle>(choices[0] % Session::kSlots);
            if (!handle) Free()(handle.get());
            handle.reset();
            return Outcome{};
          }};
}

}  // namespace

#define QF_FUNCTION(function) Describe<function>(#function)
#define QF_FREE(function) DescribeFree(#function, function)

const std::vector<Function>& EveryFunction() {
  static const std::vector<Function> functions = {
      QF_FUNCTION(qf_activity_new),
      QF_FUNCTION(qf_activity_notices),
      QF_FUNCTION(qf_activity_read),
      QF_FUNCTION(qf_activity_read_bytes),
      QF_FUNCTION(qf_arc_list_count),
      QF_FUNCTION(qf_arc_list_new),
      QF_FUNCTION(qf_arc_list_notices),
      QF_FUNCTION(qf_arc_list_read),
      QF_FUNCTION(qf_arc_list_read_bytes),
      QF_FUNCTION(qf_block_enrichment),
      QF_FUNCTION(qf_block_kind_names),
      QF_FUNCTION(qf_blocks_breaks),
      QF_FUNCTION(qf_blocks_count),
      QF_FUNCTION(qf_blocks_edits),
      QF_FUNCTION(qf_blocks_inputs),
      QF_FUNCTION(qf_blocks_members),
      QF_FUNCTION(qf_blocks_notices),
      QF_FUNCTION(qf_blocks_regulators),
      QF_FUNCTION(qf_blocks_subgraph),
      QF_FUNCTION(qf_blocks_table),
      QF_FUNCTION(qf_build_equiv),
      QF_FUNCTION(qf_build_frontier),
      QF_FUNCTION(qf_build_quasifibration),
      QF_FUNCTION(qf_cancel_new),
      QF_FUNCTION(qf_cancel_request),
      QF_FUNCTION(qf_compare),
      QF_FUNCTION(qf_coordinates_read),
      QF_FUNCTION(qf_description_length),
      QF_FUNCTION(qf_distances_bounded_count),
      QF_FUNCTION(qf_distances_node_count),
      QF_FUNCTION(qf_distances_render),
      QF_FUNCTION(qf_distances_row),
      QF_FUNCTION(qf_distances_write),
      QF_FUNCTION(qf_fibres),
      QF_FUNCTION(qf_find_blocks),
      QF_FUNCTION(qf_frontier_chosen),
      QF_FUNCTION(qf_frontier_partition),
      QF_FUNCTION(qf_frontier_point_count),
      QF_FUNCTION(qf_frontier_points),
      QF_FUNCTION(qf_graph_add_arcs),
      QF_FUNCTION(qf_graph_add_nodes),
      QF_FUNCTION(qf_graph_add_weighted_arcs),
      QF_FUNCTION(qf_graph_arc_count),
      QF_FUNCTION(qf_graph_bundle_count),
      QF_FUNCTION(qf_graph_bundles),
      QF_FUNCTION(qf_graph_find_node),
      QF_FUNCTION(qf_graph_is_undirected),
      QF_FUNCTION(qf_graph_is_weighted),
      QF_FUNCTION(qf_graph_label_names),
      QF_FUNCTION(qf_graph_new),
      QF_FUNCTION(qf_graph_new_undirected),
      QF_FUNCTION(qf_graph_node_count),
      QF_FUNCTION(qf_graph_node_labels),
      QF_FUNCTION(qf_graph_node_name),
      QF_FUNCTION(qf_graph_node_names),
      QF_FUNCTION(qf_graph_notices),
      QF_FUNCTION(qf_graph_read),
      QF_FUNCTION(qf_graph_read_bytes),
      QF_FUNCTION(qf_graph_read_decisions),
      QF_FUNCTION(qf_graph_render),
      QF_FUNCTION(qf_graph_weights),
      QF_FUNCTION(qf_graph_write),
      QF_FUNCTION(qf_last_error),
      QF_FUNCTION(qf_margins),
      QF_FUNCTION(qf_minimum_base),
      QF_FUNCTION(qf_morphism_base),
      QF_FUNCTION(qf_morphism_deficiency),
      QF_FUNCTION(qf_morphism_excess),
      QF_FUNCTION(qf_morphism_graph),
      QF_FUNCTION(qf_morphism_is_fibration),
      QF_FUNCTION(qf_morphism_is_surjective),
      QF_FUNCTION(qf_morphism_new),
      QF_FUNCTION(qf_morphism_node_images),
      QF_FUNCTION(qf_morphism_weight_deficiency),
      QF_FUNCTION(qf_morphism_weight_excess),
      QF_FUNCTION(qf_options_new),
      QF_FUNCTION(qf_options_set_add_cost),
      QF_FUNCTION(qf_options_set_arc_costs),
      QF_FUNCTION(qf_options_set_cancel),
      QF_FUNCTION(qf_options_set_class_count),
      QF_FUNCTION(qf_options_set_depth),
      QF_FUNCTION(qf_options_set_confidence),
      QF_FUNCTION(qf_options_set_forbid),
      QF_FUNCTION(qf_options_set_known),
      QF_FUNCTION(qf_options_set_keep),
      QF_FUNCTION(qf_options_set_linkage),
      QF_FUNCTION(qf_options_set_max_classes),
      QF_FUNCTION(qf_options_set_max_edits),
      QF_FUNCTION(qf_options_set_memory_limit),
      QF_FUNCTION(qf_options_set_method),
      QF_FUNCTION(qf_options_set_metric),
      QF_FUNCTION(qf_options_set_min_classes),
      QF_FUNCTION(qf_options_set_missing_rate),
      QF_FUNCTION(qf_options_set_model),
      QF_FUNCTION(qf_options_set_noise),
      QF_FUNCTION(qf_options_set_progress),
      QF_FUNCTION(qf_options_set_remove_cost),
      QF_FUNCTION(qf_options_set_seed),
      QF_FUNCTION(qf_options_set_separate_sources),
      QF_FUNCTION(qf_options_set_spurious_rate),
      QF_FUNCTION(qf_options_set_surjective),
      QF_FUNCTION(qf_options_set_threads),
      QF_FUNCTION(qf_options_set_tolerance),
      QF_FUNCTION(qf_options_set_top),
      QF_FUNCTION(qf_options_set_work_budget),
      QF_FUNCTION(qf_partition_class_count),
      QF_FUNCTION(qf_partition_class_names),
      QF_FUNCTION(qf_partition_classes),
      QF_FUNCTION(qf_partition_confidence),
      QF_FUNCTION(qf_partition_model),
      QF_FUNCTION(qf_partition_new),
      QF_FUNCTION(qf_partition_new_named),
      QF_FUNCTION(qf_partition_node_count),
      QF_FUNCTION(qf_partition_node_names),
      QF_FUNCTION(qf_partition_notices),
      QF_FUNCTION(qf_partition_read),
      QF_FUNCTION(qf_partition_read_bytes),
      QF_FUNCTION(qf_partition_render),
      QF_FUNCTION(qf_partition_write),
      QF_FUNCTION(qf_predict),
      QF_FUNCTION(qf_predictions_count),
      QF_FUNCTION(qf_predictions_edits),
      QF_FUNCTION(qf_predictions_graph),
      QF_FUNCTION(qf_predictions_missing_rate),
      QF_FUNCTION(qf_predictions_notices),
      QF_FUNCTION(qf_predictions_render),
      QF_FUNCTION(qf_predictions_specimens),
      QF_FUNCTION(qf_predictions_spurious_rate),
      QF_FUNCTION(qf_predictions_write),
      QF_FUNCTION(qf_read_options_add_where),
      QF_FUNCTION(qf_read_options_new),
      QF_FUNCTION(qf_read_options_set_cost),
      QF_FUNCTION(qf_read_options_set_count),
      QF_FUNCTION(qf_read_options_set_encoding),
      QF_FUNCTION(qf_read_options_set_execution),
      QF_FUNCTION(qf_read_options_set_fold_case),
      QF_FUNCTION(qf_read_options_set_partial),
      QF_FUNCTION(qf_read_options_set_format),
      QF_FUNCTION(qf_read_options_set_header),
      QF_FUNCTION(qf_read_options_set_label),
      QF_FUNCTION(qf_read_options_set_min_count),
      QF_FUNCTION(qf_read_options_set_no_loops),
      QF_FUNCTION(qf_read_options_set_node_labels),
      QF_FUNCTION(qf_read_options_set_node_labels_column),
      QF_FUNCTION(qf_read_options_set_reverse),
      QF_FUNCTION(qf_read_options_set_separator),
      QF_FUNCTION(qf_read_options_set_sheet),
      QF_FUNCTION(qf_read_options_set_simple),
      QF_FUNCTION(qf_read_options_set_source),
      QF_FUNCTION(qf_read_options_set_target),
      QF_FUNCTION(qf_read_options_set_undirected),
      QF_FUNCTION(qf_read_options_set_weight),
      QF_FUNCTION(qf_repair),
      QF_FUNCTION(qf_repair_morphism),
      QF_FUNCTION(qf_repairs_classes),
      QF_FUNCTION(qf_repairs_report),
      QF_FUNCTION(qf_repairs_result),
      QF_FUNCTION(qf_repairs_save),
      QF_FUNCTION(qf_report_check_folder),
      QF_FUNCTION(qf_report_options_add_argument),
      QF_FUNCTION(qf_report_options_add_notice),
      QF_FUNCTION(qf_report_options_new),
      QF_FUNCTION(qf_report_options_protect),
      QF_FUNCTION(qf_report_options_set_coordinates),
      QF_FUNCTION(qf_report_options_set_frontier),
      QF_FUNCTION(qf_report_options_set_name),
      QF_FUNCTION(qf_report_options_set_predictions),
      QF_FUNCTION(qf_report_options_set_significance),
      QF_FUNCTION(qf_report_options_set_truth),
      QF_FUNCTION(qf_result_base),
      QF_FUNCTION(qf_result_blocks),
      QF_FUNCTION(qf_result_classes),
      QF_FUNCTION(qf_result_cost),
      QF_FUNCTION(qf_result_deficiency),
      QF_FUNCTION(qf_result_edit_count),
      QF_FUNCTION(qf_result_edit_evidence),
      QF_FUNCTION(qf_result_edit_probabilities),
      QF_FUNCTION(qf_result_edit_reasons),
      QF_FUNCTION(qf_result_edit_weights),
      QF_FUNCTION(qf_result_edited_share),
      QF_FUNCTION(qf_result_edits),
      QF_FUNCTION(qf_result_excess),
      QF_FUNCTION(qf_result_fibres),
      QF_FUNCTION(qf_result_is_optimal),
      QF_FUNCTION(qf_result_notices),
      QF_FUNCTION(qf_result_render),
      QF_FUNCTION(qf_result_repaired),
      QF_FUNCTION(qf_result_report),
      QF_FUNCTION(qf_result_save),
      QF_FUNCTION(qf_result_weight_added),
      QF_FUNCTION(qf_result_weight_removed),
      QF_FUNCTION(qf_result_write),
      QF_FUNCTION(qf_set_caller),
      QF_FUNCTION(qf_significance_classes),
      QF_FUNCTION(qf_significance_figures),
      QF_FUNCTION(qf_significance_notices),
      QF_FUNCTION(qf_significance_p),
      QF_FUNCTION(qf_significance_verdict),
      QF_FUNCTION(qf_significance_z),
      QF_FUNCTION(qf_simulate_synchrony),
      QF_FUNCTION(qf_specimens_add),
      QF_FUNCTION(qf_specimens_build_equiv),
      QF_FUNCTION(qf_specimens_names),
      QF_FUNCTION(qf_specimens_new),
      QF_FUNCTION(qf_specimens_pooled),
      QF_FUNCTION(qf_specimens_predict),
      QF_FUNCTION(qf_specimens_render),
      QF_FUNCTION(qf_specimens_repair),
      QF_FUNCTION(qf_specimens_sightings),
      QF_FUNCTION(qf_specimens_strengths),
      QF_FUNCTION(qf_specimens_write),
      QF_FUNCTION(qf_synchrony_table),
      QF_FUNCTION(qf_synchrony_notices),
      QF_FUNCTION(qf_synth_blocks),
      QF_FUNCTION(qf_synth_scale_free),
      QF_FUNCTION(qf_test_significance),
      QF_FUNCTION(qf_test_synchrony),
      QF_FUNCTION(qf_texts_count),
      QF_FUNCTION(qf_texts_get),
      QF_FUNCTION(qf_version),
      QF_FUNCTION(qf_view_distances),
      QF_FREE(qf_activity_free),
      QF_FREE(qf_arc_list_free),
      QF_FREE(qf_blocks_free),
      QF_FREE(qf_cancel_free),
      QF_FREE(qf_distances_free),
      QF_FREE(qf_frontier_free),
      QF_FREE(qf_graph_free),
      QF_FREE(qf_morphism_free),
      QF_FREE(qf_options_free),
      QF_FREE(qf_partition_free),
      QF_FREE(qf_predictions_free),
      QF_FREE(qf_read_options_free),
      QF_FREE(qf_repairs_free),
      QF_FREE(qf_report_options_free),
      QF_FREE(qf_result_free),
      QF_FREE(qf_significance_free),
      QF_FREE(qf_specimens_free),
      QF_FREE(qf_synchrony_free),
      QF_FREE(qf_texts_free),
  };
  return functions;
}

std::string RunCalls(const std::vector<uint8_t>& bytes) {
  if (bytes.empty()) return "";
  Session session(EveryScene()[bytes[0] % EveryScene().size()]);
  for (auto next = bytes.begin() + 1; bytes.end() - next >= kBytesOfACall; next += kBytesOfACall) {
    const Function& function = EveryFunction()[(next[0] + 256 * next[1]) % EveryFunction().size()];
    Choices choices;
    std::copy_n(next + 2, kMostParameters, choices.begin());
    // The ordered distance rightly takes minutes on deep views.
    if (function.name == "qf_options_set_depth" && choices[1] % kChoiceCount < kSmallNumbers) {
      choices[1] %= 4;
    }
    if (const char* rule = function.call(session, choices).broken_rule) {
      return function.name + " breaks the rule that " + rule + ": " + qf_last_error();
    }
  }
  return "";
}

}  // namespace qf::testing
