orc_folder(viewer PUBLIC orc::semantics PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

# The scripts share one scope, and run in this order.
set(scripts trace dom history lanes terms derivation story source_pane term_pane timeline_pane side_panes main)
list(TRANSFORM scripts REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/page/\\0.js")
add_custom_command(
  OUTPUT viewer.html
  COMMAND "${CMAKE_COMMAND}" "-DPAGE=${CMAKE_CURRENT_SOURCE_DIR}/page" "-DSCRIPTS=${scripts}" -DOUTPUT=viewer.html
          -P "${CMAKE_CURRENT_SOURCE_DIR}/Assemble.cmake"
  DEPENDS ${scripts} page/viewer.html page/viewer.css Assemble.cmake
  COMMENT "Assembling the trace viewer"
  VERBATIM)
orc_embed(orc-viewer orc::viewer tools/viewer/page.hpp "${CMAKE_CURRENT_BINARY_DIR}" viewer.html)
