# The programs that AFL++ runs. They need its compiler, so each set is a build of its own inside this
# one, made only on request:
#   afl          tacdiff-afl-target and tacdiff-afl-mutator.so, which end up beside tacdiff
#   afl-readers  afl-readers-build/tacdiff-afl-reader, under ASan and UBSan
set(TACDIFF_AFL "" CACHE STRING "In a build with afl-clang-fast: search or readers")
set(afl_programs ${PROJECT_SOURCE_DIR}/fuzz/afl/programs)

if(TACDIFF_AFL STREQUAL "search")
  # Feedback comes from the engines and the logic alone. That also lets the mutator, which afl-fuzz
  # cannot load if it is instrumented, share the other libraries with the target.
  foreach(library base syntax dialect reports oracles generator fuzz)
    target_compile_options(${library} PRIVATE --afl-noopt -O1 -fPIC)
  endforeach()
  add_executable(tacdiff-afl-target ${afl_programs}/target.c ${afl_programs}/feedback.c
    ${afl_programs}/minimise.c ${afl_programs}/loop.c)
  # It names the map itself, which clashes with the compiler's own declaration.
  set_source_files_properties(${afl_programs}/feedback.c PROPERTIES COMPILE_OPTIONS --afl-noopt)
  target_link_libraries(tacdiff-afl-target PRIVATE fuzz)
  add_library(tacdiff-afl-mutator MODULE ${afl_programs}/mutator.c)
  set_target_properties(tacdiff-afl-mutator PROPERTIES PREFIX "")
  target_compile_options(tacdiff-afl-mutator PRIVATE --afl-noopt ${TACDIFF_WARNINGS})
  target_link_options(tacdiff-afl-mutator PRIVATE --afl-noopt
    LINKER:--no-undefined LINKER:--exclude-libs,ALL)
  target_link_libraries(tacdiff-afl-mutator PRIVATE fuzz)
  add_custom_target(afl DEPENDS tacdiff-afl-target tacdiff-afl-mutator)
  return()
elseif(TACDIFF_AFL STREQUAL "readers")
  # Optimising under the sanitizers is slow, and pays only in the readers themselves.
  foreach(library logic run natural machine reduction semantics reports oracles generator fuzz)
    target_compile_options(${library} PRIVATE -O0)
  endforeach()
  add_executable(tacdiff-afl-reader ${afl_programs}/reader.c ${afl_programs}/loop.c)
  target_link_libraries(tacdiff-afl-reader PRIVATE fuzz)
  add_custom_target(afl DEPENDS tacdiff-afl-reader)
  return()
endif()

cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)

# afl_build(NAME [CMAKE-FLAG...]): the target NAME, which builds in the folder NAME-build.
function(afl_build name)
  add_custom_target(${name}
    COMMAND ${CMAKE_COMMAND} -S ${PROJECT_SOURCE_DIR} -B ${name}-build -G ${CMAKE_GENERATOR}
      -DCMAKE_C_COMPILER=afl-clang-fast -DCMAKE_C_COMPILER_LAUNCHER=${CMAKE_C_COMPILER_LAUNCHER}
      -DTACDIFF_LTO=OFF ${ARGN}
    COMMAND ${CMAKE_COMMAND} -E env --unset=MAKEFLAGS AFL_QUIET=1
      ${CMAKE_COMMAND} --build ${name}-build --target afl -j ${cores}
    VERBATIM)
endfunction()

afl_build(afl-readers -DTACDIFF_AFL=readers -DTACDIFF_SANITIZE=ON -DCMAKE_BUILD_TYPE=Debug
  -DCMAKE_C_FLAGS=-O1)

afl_build(afl -DTACDIFF_AFL=search)
set(afl_tools tacdiff-afl-target tacdiff-afl-mutator.so)
foreach(tool IN LISTS afl_tools)
  # A new file, since a campaign may be running the old one.
  add_custom_command(TARGET afl POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E copy afl-build/${tool} ${tool}.new
    COMMAND ${CMAKE_COMMAND} -E rename ${tool}.new ${tool} VERBATIM)
endforeach()

install(CODE "
  find_program(afl_compiler afl-clang-fast)
  if(afl_compiler)
    execute_process(COMMAND \"${CMAKE_COMMAND}\" --build \"${PROJECT_BINARY_DIR}\" --target afl
      OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  else()
    message(WARNING \"Without afl-clang-fast, campaigns will lack the strategy afl.\")
  endif()")
list(TRANSFORM afl_tools PREPEND ${PROJECT_BINARY_DIR}/)
install(PROGRAMS ${afl_tools} DESTINATION libexec/tacdiff OPTIONAL)
