# The C layer as objects, so that a binding can link all of it into a native file of its own.
file(GLOB sources CONFIGURE_DEPENDS *.cc)
add_library(qf_capi OBJECT ${sources})
target_include_directories(qf_capi PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_compile_definitions(qf_capi PRIVATE QF_VERSION_TEXT="${PROJECT_VERSION}")
target_link_libraries(qf_capi
  PUBLIC qf_graph qf_fibres qf_views qf_equiv qf_repair qf_evaluate qf_chance qf_blocks
    qf_synchrony qf_pipeline qf_specimens qf_io qf_report)

add_library(qf SHARED)
add_library(qf::qf ALIAS qf)
target_link_libraries(qf PRIVATE qf_capi)
target_include_directories(qf PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(qf PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

if(WIN32)
  file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/qf/*.h)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers})
  foreach(header IN LISTS headers)
    file(READ ${header} code)
    string(REGEX MATCHALL "\nQF_API [^(]+" declarations "${code}")
    list(TRANSFORM declarations REPLACE ".*[^a-z0-9_]" "")
    list(APPEND qf_functions ${declarations})
  endforeach()
endif()
qf_export_only(qf qf_ ${qf_functions})
