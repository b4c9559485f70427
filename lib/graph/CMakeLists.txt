qf_module(graph
  SOURCES adjacency.cc arc_columns.cc graph.cc graph_builder.cc morphism.cc name_table.cc
    node_set.cc partition.cc renumbering.cc
  USES qf_base absl::hash)
