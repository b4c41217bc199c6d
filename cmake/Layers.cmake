# Every include path starts at the project's root, so the compiler would let any folder include any other.
# This holds each folder to what its targets link. A folder here is one with a CMakeLists.txt.

# orc_linked_targets(VARIABLE TARGET...): these targets and those of ours that they link, however indirectly.
function(orc_linked_targets variable)
  set(pending ${ARGN})
  set(found "")
  while(pending)
    list(POP_FRONT pending target)
    if(NOT TARGET "${target}" OR target IN_LIST found)
      continue()
    endif()
    get_property(imported TARGET ${target} PROPERTY IMPORTED)
    if(NOT imported)
      get_property(for_itself TARGET ${target} PROPERTY LINK_LIBRARIES)
      get_property(for_users TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
      list(APPEND found ${target})
      list(APPEND pending ${for_itself} ${for_users})
    endif()
  endwhile()
  set(${variable} ${found} PARENT_SCOPE)
endfunction()

# orc_usable_paths(VARIABLE TARGET...): the folders that they link, and the sources that they borrow from others.
function(orc_usable_paths variable)
  set(paths "")
  orc_linked_targets(linked ${ARGN})
  foreach(target IN LISTS linked)
    get_property(folder TARGET ${target} PROPERTY SOURCE_DIR)
    get_property(borrowed TARGET ${target} PROPERTY SOURCES)
    list(FILTER borrowed INCLUDE REGEX "^\\.\\./")
    list(TRANSFORM borrowed PREPEND "${folder}/")
    list(APPEND paths "${folder}" ${borrowed})
  endforeach()
  list(REMOVE_DUPLICATES paths)
  set(${variable} ${paths} PARENT_SCOPE)
endfunction()

# orc_enforce_layers(FOLDER): the targets of each folder added below FOLDER so far wait for a check of its includes.
function(orc_enforce_layers parent)
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckIncludes.cmake")
  get_property(folders DIRECTORY "${parent}" PROPERTY SUBDIRECTORIES)
  foreach(folder IN LISTS folders)
    orc_enforce_layers("${folder}")
    get_property(targets DIRECTORY "${folder}" PROPERTY BUILDSYSTEM_TARGETS)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/*.[ch]pp")
    if(NOT targets OR NOT files)
      continue()
    endif()
    orc_usable_paths(usable ${targets})
    file(RELATIVE_PATH name "${PROJECT_SOURCE_DIR}" "${folder}")
    string(MAKE_C_IDENTIFIER "includes_of_${name}" check)
    set(stamp "${PROJECT_BINARY_DIR}/CMakeFiles/${check}.stamp")
    add_custom_command(
      OUTPUT "${stamp}"
      COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}" "-DFOLDER=${folder}" "-DUSABLE=${usable}" -P "${script}"
      COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
      DEPENDS ${files} "${script}"
      COMMENT "Checking the includes of ${name}/"
      VERBATIM)
    add_custom_target(${check} DEPENDS "${stamp}")
    foreach(target IN LISTS targets)
      add_dependencies(${target} ${check})
    endforeach()
  endforeach()
endfunction()
