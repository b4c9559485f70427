# Graphs in and out. It needs none of the steps. The folders stand in the order in which a file
# passes through them.
qf_module(io_graphs
  SOURCES content.cc read.cc reading.cc
    bytes/compound.cc bytes/file.cc bytes/folder.cc bytes/foreign.cc bytes/gzip.cc
    bytes/source.cc bytes/zip.cc
    text/characters.cc text/encoding.cc text/entities.cc text/json.cc text/numbers.cc
    text/phrases.cc text/window.cc text/xml.cc
    workbook/package.cc workbook/sheet.cc workbook/workbook.cc workbook/xls.cc
    workbook/xls_records.cc workbook/xlsx.cc
    table/columns.cc table/delimited.cc table/dialect.cc table/heading.cc table/records.cc
    table/table.cc table/text_rows.cc table/vocabulary.cc
    formats/detect.cc formats/dictionary_column.cc formats/edge_list.cc formats/edge_list_layout.cc
    formats/gexf.cc formats/gml.cc formats/gml_tokens.cc formats/graphml.cc formats/json_graph.cc
    formats/matrix.cc formats/matrix_block.cc formats/matrix_captions.cc formats/matrix_layout.cc
    formats/matrix_market.cc formats/matrix_sentence.cc formats/node_table.cc formats/pajek.cc
    formats/rival_ends.cc formats/sif.cc formats/xgmml.cc
    listing/assemble.cc listing/attributes.cc listing/collector.cc listing/look_alikes.cc
    listing/names.cc listing/property_graph.cc listing/unused_columns.cc
    write/cytoscape.cc write/dot.cc write/drawing.cc write/edge_list.cc write/graphml.cc
    write/output.cc write/table_writer.cc
  USES qf_graph qf_io_system qf_file_libraries absl::cleanup absl::str_format)

# What asks the operating system. It is compiled apart, since <windows.h> takes many common names.
qf_module(io_system SOURCES bytes/system_${QF_SYSTEM}.cc text/code_pages_${QF_SYSTEM}.cc
  USES qf_base qf_file_libraries)

qf_module(io SOURCES activity_table.cc write/forecast.cc write/pool.cc write/tables.cc
  USES qf_io_graphs qf_predict qf_repair qf_specimens qf_synchrony qf_views)
