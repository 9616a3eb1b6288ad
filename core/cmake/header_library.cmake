# Defines the interface target `target` for the installed headers in `folder`/.
#
# The folder is linked into the build tree, because Emscripten must never see the rest of the
# system's include directory.
function(twostage_header_library target folder header debian_package)
  string(TOUPPER "${folder}_INCLUDE_DIR" location)
  find_path(${location} "${folder}/${header}"
            PATHS /usr/include /usr/local/include /opt/homebrew/include /opt/local/include
            NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${location})
    message(FATAL_ERROR "${folder}/${header} was not found. Install it (${debian_package} on Debian "
                        "and Ubuntu), or set ${location} to the folder that holds ${folder}/.")
  endif()

  set(links "${PROJECT_BINARY_DIR}/include-${folder}")
  file(MAKE_DIRECTORY "${links}")
  file(CREATE_LINK "${${location}}/${folder}" "${links}/${folder}" SYMBOLIC)
  add_library(${target} INTERFACE)
  target_include_directories(${target} SYSTEM INTERFACE "${links}")
endfunction()
