# Makes `find_package(twostage)` give the target twostage::core.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/twostage")
set_target_properties(twostage_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(twostage_core PUBLIC cxx_std_17)

install(TARGETS twostage_core EXPORT twostage INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY core/include/twostage DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT twostage NAMESPACE twostage:: FILE twostage-config.cmake
        DESTINATION "${package_folder}")

write_basic_package_version_file(twostage-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/twostage-config-version.cmake" DESTINATION "${package_folder}")
