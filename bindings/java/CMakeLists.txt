find_package(Java 17 REQUIRED COMPONENTS Development)
# The JNI headers are those of the JDK whose compiler was found.
file(REAL_PATH ${Java_JAVAC_EXECUTABLE} javac)
cmake_path(SET JAVA_HOME NORMALIZE ${javac}/../..)
find_package(JNI REQUIRED OPTIONAL_COMPONENTS JVM)
set(QF_JAVAC ${Java_JAVAC_EXECUTABLE} --release 17 -encoding UTF-8 -Xlint:all
  $<$<BOOL:${QF_WARNINGS_AS_ERRORS}>:-Werror> CACHE INTERNAL "How all Java here is compiled")

set(here ${CMAKE_CURRENT_BINARY_DIR})
set(flat_layer ${here}/generated/Native.java ${here}/generated/NativeJNI.java
  ${here}/generated/NativeConstants.java)
set(natives ${QF_NATIVES_DIR}/java)
qf_flat_layer(qf_jni EXPORTS Java_ NATIVES ${natives} OUTPUTS ${flat_layer}
  FLAGS -java -package qf -noproxy)
target_sources(qf_jni PRIVATE jni/marshal.cc)
target_include_directories(qf_jni PRIVATE jni)
target_link_libraries(qf_jni PRIVATE JNI::JNI)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.java)
set(stem ${here}/qf-${PROJECT_VERSION})
set(copy ${CMAKE_COMMAND} -E copy)
configure_file(pom.xml.in ${stem}.pom @ONLY)

add_custom_command(OUTPUT ${stem}.jar
  COMMAND ${CMAKE_COMMAND} -E rm -rf jar
  COMMAND ${QF_JAVAC} -g -parameters -Xdoclint:all,-missing --module-version ${PROJECT_VERSION}
    -d jar ${sources} ${flat_layer}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${natives} jar/qf/runtimes
  COMMAND ${copy} ${stem}.pom jar/META-INF/maven/qf/qf/pom.xml
  COMMAND ${copy} ${QF_NOTICES} jar/META-INF
  COMMAND ${Java_JAR_EXECUTABLE} --create --file ${stem}.jar -C jar .
  DEPENDS qf_jni ${qf_jni_of_others} ${sources} ${flat_layer} ${stem}.pom ${QF_NOTICES}
  COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(qf_java ALL DEPENDS ${stem}.jar)
set_target_properties(qf_java PROPERTIES JAR_FILE ${stem}.jar)

add_custom_command(OUTPUT ${stem}-sources.jar ${stem}-javadoc.jar
  COMMAND ${CMAKE_COMMAND} -E rm -rf sources javadoc
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/src sources
  COMMAND ${copy} ${flat_layer} sources/qf
  COMMAND ${Java_JAVADOC_EXECUTABLE} -quiet -notimestamp -encoding UTF-8 -Xdoclint:all,-missing
    -doctitle "qf ${PROJECT_VERSION}" -d javadoc --source-path sources --module qf
  COMMAND ${Java_JAR_EXECUTABLE} --create --file ${stem}-sources.jar -C sources .
  COMMAND ${Java_JAR_EXECUTABLE} --create --file ${stem}-javadoc.jar -C javadoc .
  DEPENDS ${sources} ${flat_layer} VERBATIM)

set(artifacts ${stem}.jar ${stem}.pom ${stem}-sources.jar ${stem}-javadoc.jar)
add_custom_target(qf_java_package
  COMMAND ${CMAKE_COMMAND} -E make_directory ${QF_PACKAGES_DIR}
  COMMAND ${copy} ${artifacts} ${QF_PACKAGES_DIR}
  DEPENDS qf_java ${artifacts} VERBATIM)
add_dependencies(qf_each_package qf_java_package)
