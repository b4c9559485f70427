set(page ${CMAKE_CURRENT_SOURCE_DIR}/page)
file(GLOB page_sources CONFIGURE_DEPENDS ${page}/*)
set(embed ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)
add_custom_command(OUTPUT blank_page.cc
  COMMAND ${CMAKE_COMMAND} -DPAGE=${page} -DOUTPUT=blank_page.cc -P ${embed}
  DEPENDS ${embed} ${page_sources}
  VERBATIM)

qf_module(report
  SOURCES findings.cc json_writer.cc page.cc page_blocks.cc page_links.cc page_predictions.cc
    packing.cc save.cc summary_json.cc summary_text.cc wording.cc blank_page.cc
    specimens/survey.cc specimens/survey_json.cc specimens/survey_page.cc specimens/survey_text.cc
  USES qf_predict qf_evaluate qf_chance qf_blocks qf_pipeline qf_specimens qf_io absl::str_format)
set_source_files_properties(summary_json.cc PROPERTIES
  COMPILE_DEFINITIONS QF_VERSION_TEXT="${PROJECT_VERSION}")
