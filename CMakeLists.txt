cmake_minimum_required(VERSION 3.19)

file(READ package.json package)
string(JSON version GET "${package}" version)
project(twostage VERSION ${version} LANGUAGES CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(TWOSTAGE_TESTS "Build the tests (needs doctest)" ${top_level})
option(TWOSTAGE_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(TWOSTAGE_SIMD "Use SIMD instructions in WebAssembly" ON)

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# LEMON 1.3.1 does not compile as C++20.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(NOT MSVC)
  # Fused multiply-adds round differently, and one seed must give one result on every platform.
  add_compile_options(-ffp-contract=off -Wall -Wextra)
  # A new problem or algorithm must be handled wherever the others are.
  add_compile_options(-Werror=switch)
endif()

if(TWOSTAGE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  # These four double the time to compile. The address sanitizer already stops any access through a
  # null or stray pointer, and the library casts no pointer that could lose its alignment.
  add_compile_options(-fno-sanitize=null,object-size,pointer-overflow,alignment)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions $<$<BOOL:${TWOSTAGE_SIMD}>:-msimd128>)
  # LEMON recurses once for each level of nested blossoms, hence the stack.
  add_link_options(-fwasm-exceptions $<$<BOOL:${TWOSTAGE_SIMD}>:-msimd128>
                   -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB -sINITIAL_MEMORY=16MB)
endif()

include(core/cmake/header_library.cmake)
twostage_header_library(twostage_lemon lemon matching.h liblemon-dev)
# Defines lemon::INVALID in the headers, so that nothing links liblemon.
target_compile_definitions(twostage_lemon INTERFACE LEMON_ONLY_TEMPLATES)
# LEMON's own build writes this header, so its unpacked sources lack it.
if(NOT EXISTS "${LEMON_INCLUDE_DIR}/lemon/config.h")
  file(CONFIGURE OUTPUT include-lemon-config/lemon/config.h
       CONTENT "#define LEMON_HAVE_LONG_LONG 1\n")
  target_include_directories(twostage_lemon SYSTEM
                             INTERFACE "${PROJECT_BINARY_DIR}/include-lemon-config")
endif()

add_subdirectory(core)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  include(core/cmake/install.cmake)
endif()

if(TWOSTAGE_TESTS)
  twostage_header_library(twostage_doctest doctest doctest.h doctest-dev)
  if(EMSCRIPTEN)
    target_compile_definitions(twostage_doctest INTERFACE DOCTEST_CONFIG_NO_POSIX_SIGNALS
                                                          DOCTEST_CONFIG_NO_MULTITHREADING)
    # Linking at -O1 skips the whole-program optimiser, which takes longer than the tests do.
    target_link_options(twostage_doctest INTERFACE -O1 -sENVIRONMENT=node -sNODERAWFS
                        -sSINGLE_FILE -sEXIT_RUNTIME)
    # The test programs are CommonJS, and the build folder may lie inside our ES module package.
    file(WRITE "${PROJECT_BINARY_DIR}/package.json" "{ \"type\": \"commonjs\" }\n")
  endif()
  enable_testing()
  add_subdirectory(tests/core)
  add_subdirectory(tests/bench)
endif()

# Files read the same headers and instantiate the same templates, so they compile much sooner many
# at a time. A plain native build takes them one by one, and shows a missing include.
if(TWOSTAGE_SANITIZE OR EMSCRIPTEN)
  foreach(target twostage_core twostage_engine twostage_tests)
    if(TARGET ${target})
      set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 18)
    endif()
  endforeach()
endif()
