cmake_minimum_required(VERSION 3.20)
project(tacdiff VERSION 1.0.0 LANGUAGES C
  DESCRIPTION "Differential tester and equivalence checker for Coq's tactic language")

option(TACDIFF_TESTS "Build the tests" OFF)
option(TACDIFF_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(TACDIFF_STRICT "Treat warnings in the source as errors" OFF)
option(TACDIFF_LTO "Optimise across files in release builds" ON)

set(TACDIFF_PROFILE "" CACHE STRING "With GCC: `gather` a profile, then `use` it in the same folder")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(_GNU_SOURCE TACDIFF_VERSION="${PROJECT_VERSION}")

if(TACDIFF_SANITIZE)
  # Without no-recover, undefined behaviour is printed and the test passes.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
elseif(TACDIFF_PROFILE STREQUAL "gather" AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  add_compile_options(-fprofile-generate -fprofile-update=single)
  add_link_options(-fprofile-generate -Wl,--undefined=__gcov_dump)
elseif(TACDIFF_LTO)
  include(CheckIPOSupported)
  check_ipo_supported(RESULT CMAKE_INTERPROCEDURAL_OPTIMIZATION_RELEASE)
endif()

if(TACDIFF_PROFILE STREQUAL "use" AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  # A case is short and its branches are hard to predict. So it pays to inline and to choose without
  # branching, and not to copy loops or to test for likely values ahead of a jump.
  set(tuning -fprofile-use -fno-reorder-blocks-and-partition
    -falign-functions=64 -falign-jumps=32:16 -falign-loops=32
    -fno-vpt -fno-bit-tests -fno-tracer
    -fno-peel-loops -fno-unroll-loops -fno-split-loops -fno-unswitch-loops
    --param=max-rtl-if-conversion-insns=30
    --param=max-rtl-if-conversion-predictable-cost=40
    --param=max-rtl-if-conversion-unpredictable-cost=120
    --param=max-inline-insns-auto=120
    --param=inline-unit-growth=200
    --param=large-function-growth=400)
  # A file that has changed since the profile is compiled without it.
  add_compile_options(${tuning} -fprofile-correction -Wno-missing-profile -Wno-coverage-mismatch)
  add_link_options(${tuning})
endif()

set(TACDIFF_WARNINGS -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
  $<$<BOOL:${TACDIFF_STRICT}>:-Werror>)

# tacdiff_library(NAME FOLDERS folder... [USES library...]): the C files directly in the folders.
function(tacdiff_library name)
  cmake_parse_arguments(ARG "" "" "FOLDERS;USES" ${ARGN})
  list(TRANSFORM ARG_FOLDERS APPEND "/*.c")
  file(GLOB sources CONFIGURE_DEPENDS ${ARG_FOLDERS})
  add_library(${name} STATIC ${sources})
  target_compile_options(${name} PRIVATE ${TACDIFF_WARNINGS})
  target_link_libraries(${name} PUBLIC ${ARG_USES})
endfunction()

tacdiff_library(base FOLDERS semantics/base USES PkgConfig::YAML PkgConfig::XXHASH Threads::Threads m)
tacdiff_library(syntax FOLDERS semantics/syntax semantics/syntax/ltac2 USES base)
tacdiff_library(dialect FOLDERS semantics/dialect USES syntax)
tacdiff_library(logic FOLDERS semantics/logic semantics/logic/tactics USES dialect)
tacdiff_library(run FOLDERS semantics/run USES logic)
tacdiff_library(natural FOLDERS semantics/natural USES run)
tacdiff_library(machine FOLDERS semantics/machine USES run)
tacdiff_library(reduction FOLDERS semantics/reduction USES run)
tacdiff_library(semantics FOLDERS semantics USES natural machine reduction)
tacdiff_library(reports FOLDERS reports USES base)
tacdiff_library(oracles FOLDERS oracles oracles/equivalence USES semantics reports)
tacdiff_library(generator FOLDERS fuzz/generator USES dialect)
tacdiff_library(fuzz FOLDERS fuzz fuzz/campaign fuzz/afl USES generator oracles)

# GCC copies a small struct through vector registers, and the processor stalls when it has just been
# written field by field. The code that every case runs through passes such structs all the time.
if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  foreach(library logic run natural machine reduction semantics generator)
    target_compile_options(${library} PRIVATE
      $<$<CONFIG:Release>:-mgeneral-regs-only -mstringop-strategy=unrolled_loop>)
  endforeach()
endif()

file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  semantics/dialect/builtin/*.yaml semantics/syntax/ltac2/*.v corpus/laws/*.yaml reports/page/*)
list(JOIN embedded "|" embedded_joined)
add_custom_command(OUTPUT embedded_files.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${embedded_joined}
    -DOUTPUT=embedded_files.c -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${embedded} cmake/embed.cmake VERBATIM)
target_sources(base PRIVATE ${PROJECT_BINARY_DIR}/embedded_files.c)

file(GLOB commands CONFIGURE_DEPENDS cli/*.c)
add_executable(tacdiff ${commands})
target_compile_options(tacdiff PRIVATE ${TACDIFF_WARNINGS})
target_link_libraries(tacdiff PRIVATE fuzz)

include(cmake/afl.cmake)
include(cmake/package.cmake)

if(TACDIFF_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
