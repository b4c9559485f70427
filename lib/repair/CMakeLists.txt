# A problem is cut into blocks (block/). BuildQF chooses a quota for each (quota/), and GraphRepair
# the edits that reach it, by the kind of graph (directed/, undirected/, weighted/). ties/ chooses
# among equally cheap ones, and edits/ applies and describes them.
qf_module(repair
  SOURCES problem.cc build_qf.cc graph_repair.cc result.cc
    block/block.cc block/block_walk.cc
    quota/growth.cc quota/quota_costs.cc quota/quota_range.cc
    ties/listeners.cc ties/odds.cc
    directed/arc_editor.cc directed/arc_quota.cc
    undirected/balance.cc undirected/edge_block.cc undirected/edge_editor.cc
    undirected/edge_quota.cc undirected/factor_flow.cc undirected/factor_matching.cc
    undirected/fill.cc undirected/reroute.cc undirected/trim.cc undirected/two_sides.cc
    undirected/unbalanced.cc undirected/window.cc
    weighted/edge_loads.cc weighted/edge_weight_editor.cc weighted/edge_weight_quota.cc
    weighted/loads.cc weighted/lowest_point.cc weighted/transport.cc weighted/weight_editor.cc
    edits/edit_list.cc edits/wording.cc
  USES qf_graph qf_fibres qf_predict absl::str_format)
target_link_libraries(qf_repair PRIVATE qf_lemon)
