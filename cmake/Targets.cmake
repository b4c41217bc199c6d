# orc_batches(VARIABLE): replaces a list of sources by files that each include a few from one folder.
# Most of a file's compile time goes to its headers, so this makes a clean build about three times as fast.
# CMake's own unity files hold absolute paths, with which ccache could not serve two checkouts.
function(orc_batches variable)
  if(CMAKE_UNITY_BUILD)
    return()
  endif()
  set(sources ${${variable}})
  set(outputs ${sources})
  # Each group of X3 rules is slow enough alone.
  list(FILTER outputs INCLUDE REGEX "_rules\\.cpp$")
  list(FILTER sources EXCLUDE REGEX "_rules\\.cpp$")
  set(batches "")
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH source "${PROJECT_SOURCE_DIR}" "${source}")
    cmake_path(GET source PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" folder)
    list(LENGTH seen_in_${folder} count)
    list(APPEND seen_in_${folder} "${source}")
    math(EXPR number "${count} / 7")
    list(APPEND batches ${folder}_${number})
    string(APPEND text_of_${folder}_${number} "#include \"${source}\"\n")
  endforeach()
  list(REMOVE_DUPLICATES batches)
  foreach(batch IN LISTS batches)
    file(CONFIGURE OUTPUT "batches/${batch}.cpp" CONTENT "${text_of_${batch}}")
    list(APPEND outputs "${CMAKE_CURRENT_BINARY_DIR}/batches/${batch}.cpp")
  endforeach()
  set(${variable} ${outputs} PARENT_SCOPE)
endfunction()

# orc_folder(NAME [PUBLIC lib...] [PRIVATE lib...]): all sources below this folder, as orc::NAME.
# A subfolder with a CMakeLists.txt is a target of its own.
function(orc_folder name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  file(GLOB subfolder_lists */CMakeLists.txt)
  foreach(subfolder_list IN LISTS subfolder_lists)
    cmake_path(GET subfolder_list PARENT_PATH subfolder)
    file(GLOB_RECURSE its_sources "${subfolder}/*.cpp")
    list(REMOVE_ITEM sources ${its_sources})
    add_subdirectory("${subfolder}")
  endforeach()
  orc_batches(sources)
  add_library(orc-${name} STATIC ${sources})
  add_library(orc::${name} ALIAS orc-${name})
  target_include_directories(orc-${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  target_link_libraries(orc-${name} ${ARGN})
endfunction()

# orc_embed(TARGET NAMESPACE HEADER ROOT file...): defines NAMESPACE::bundled_files(), which HEADER declares.
function(orc_embed target namespace header root)
  set(embed "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake")
  set(embedded "${CMAKE_CURRENT_BINARY_DIR}/bundled_files.cpp")
  list(TRANSFORM ARGN PREPEND "${root}/" OUTPUT_VARIABLE paths)
  add_custom_command(
    OUTPUT "${embedded}"
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${root}" "-DFILES=${ARGN}" "-DNAMESPACE=${namespace}" "-DHEADER=${header}"
            "-DOUTPUT=${embedded}" -P "${embed}"
    DEPENDS ${paths} "${embed}"
    COMMENT "Embedding the files of ${target}"
    VERBATIM)
  target_sources(${target} PRIVATE "${embedded}")
endfunction()
