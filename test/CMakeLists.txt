# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

add_library(biclique_test_main STATIC support/main.cpp)
target_include_directories(biclique_test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(biclique_test_main
  PUBLIC Boost::graph_biclique Boost::unit_test_framework)

# One program, test_<folder>, for the sources of each folder.
foreach(folder IN ITEMS decompose combine search interface evidence limits)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(sources)
  add_executable(test_${folder} ${sources})
  target_link_libraries(test_${folder} PRIVATE biclique_test_main)
  add_test(NAME ${folder} COMMAND test_${folder})
  set_target_properties(test_${folder} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
endforeach()

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/libs/graph/example/*.cpp)
foreach(source IN LISTS examples)
  get_filename_component(name ${source} NAME_WE)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE Boost::graph_biclique)
  add_test(NAME example_${name} COMMAND ${CMAKE_COMMAND}
    -DPROGRAM=$<TARGET_FILE:example_${name}>
    -DEXPECTED=${PROJECT_SOURCE_DIR}/libs/graph/example/${name}.expected
    -P ${PROJECT_SOURCE_DIR}/cmake/expect_output.cmake)
endforeach()

if(BICLIQUE_BUILD_TOOL AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/tool/CMakeLists.txt)
  add_subdirectory(tool)
endif()
