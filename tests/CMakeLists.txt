pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_link_libraries(test_support PUBLIC fuzz PkgConfig::CRITERION)
target_compile_definitions(test_support PUBLIC SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One Criterion program for each folder under unit/.
file(GLOB areas CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/unit
  unit/*)
foreach(area IN LISTS areas)
  file(GLOB sources CONFIGURE_DEPENDS unit/${area}/*.c)
  add_executable(test_${area} ${sources})
  target_link_libraries(test_${area} PRIVATE test_support)
  add_test(NAME ${area} COMMAND test_${area} --jobs 1)
  # Criterion exits 0 after a leak unless the sanitizer aborts, and when no test ran.
  set_tests_properties(${area} PROPERTIES TIMEOUT 600
    ENVIRONMENT "ASAN_OPTIONS=abort_on_error=1"
    FAIL_REGULAR_EXPRESSION "Tested: 0 ;LeakSanitizer")
endforeach()

target_link_options(test_excerpts PRIVATE LINKER:--wrap=run_trace)
