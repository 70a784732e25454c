add_library(cfglab_core STATIC)
add_library(cfglab::core ALIAS cfglab_core)
target_compile_features(cfglab_core PUBLIC cxx_std_20)
target_include_directories(cfglab_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)

foreach(folder grammar analysis transform language course notation notation/files notation/textbook)
  cfglab_add_folder(cfglab_core ${folder})
endforeach()
