file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(twostage_core STATIC ${sources})
add_library(twostage::core ALIAS twostage_core)

target_compile_features(twostage_core PUBLIC cxx_std_17)
target_include_directories(
  twostage_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
         # Internal headers, for the tests and the bindings. They are not installed.
         $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_libraries(twostage_core PRIVATE $<BUILD_INTERFACE:twostage_lemon>)

include(cmake/families.cmake)
twostage_write_families("${CMAKE_CURRENT_SOURCE_DIR}/generators/families.json"
                        "${CMAKE_CURRENT_BINARY_DIR}/generated/families.inc")
set_source_files_properties(generators/defaults.cpp
                            PROPERTIES INCLUDE_DIRECTORIES "${CMAKE_CURRENT_BINARY_DIR}/generated")
