# The installed headers, which are all that a plug-in needs.
add_library(orc-api INTERFACE)
add_library(orc::api ALIAS orc-api)
set_target_properties(orc-api PROPERTIES EXPORT_NAME plugin)
target_compile_features(orc-api INTERFACE cxx_std_20)
target_include_directories(orc-api INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>"
                                             "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
