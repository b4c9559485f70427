# shellcheck shell=bash disable=SC2154
# The part of `run` that makes packages: for this machine, or a release for every platform.

releases=$build/platforms
# The last one makes the jar and the NuGet package, with the natives of all.
platforms=(win-x64 linux-arm64 linux-x64)

# conda_environment NAME ARGUMENT...: conda-forge's packages, in build/deps/NAME.
conda_environment() {
  local folder=$deps/$1
  [[ $(cat "$folder/.asked" 2>/dev/null) != "$*" ]] || return 0
  say "fetching ${*:2} from conda-forge"
  rm -rf "$folder"
  # It would otherwise note the environment in the user's home.
  MAMBA_REGISTER_ENVS=false micromamba create -q -y -r "$deps/mamba" -p "$folder" \
    --override-channels -c conda-forge "${@:2}" >&2 || fail "conda-forge did not supply them"
  echo "$*" >"$folder/.asked"
}

can_release() { command -v micromamba >/dev/null && [[ $(uname -m) == x86_64 ]]; }

set_up_release() {
  can_release || fail "the packages of all platforms need an x86-64 machine with micromamba"
  find_dotnet
  install_packages "${library_packages[@]}" "${binding_packages[@]}" g++-mingw-w64-x86-64-posix
  fetch_sources abseil cli11 expat liblemon nlohmann-json3 zlib
  conda_environment compilers gxx_impl_linux-{64,aarch64}=14 sysroot_linux-{64,aarch64}=2.28
  # These compilers would write their own folder into each library's search path.
  sed -i 's/%{!static:-rpath [^}]*}//' "$deps"/compilers/lib/gcc/*/*/specs
}

# build_release [VARIABLE=VALUE...]
build_release() {
  local platform source=FETCHCONTENT_SOURCE_DIR_QF targets
  for platform in "${platforms[@]}"; do
    say "making the packages of $platform"
    configure "$releases/$platform" \
      "CMAKE_TOOLCHAIN_FILE=$root/bindings/platforms/$platform.cmake" \
      "${source}_CLI11=$deps/cli11" "${source}_EXPAT=$deps/expat/expat" \
      "${source}_JSON=$deps/nlohmann-json3" "${source}_LEMON=$deps/liblemon" \
      "${source}_ZLIB=$deps/zlib" CMAKE_UNITY_BUILD_BATCH_SIZE=0 QF_BUILD_{JAVA,PYTHON}=ON \
      "QF_BUILD_DOTNET=$dotnet" "QF_NATIVES_DIR=$releases/natives" "$@"
    targets=(qf_c_package qf_python_package qf_jni)
    [[ $dotnet == OFF ]] || targets+=(qf_dotnet_native)
    [[ $platform != "${platforms[-1]}" ]] || targets=(qf_each_package)
    rm -rf "$releases/$platform/packages"
    compile "$releases/$platform" "${targets[@]}"
  done
  rm -rf "$build/dist"
  mkdir "$build/dist"
  for platform in "${platforms[@]}"; do cp "$releases/$platform"/packages/* "$build/dist"; done
}

package_locally() {
  set_up_bindings
  rm -rf "$build/dist"
  compile "$build" qf_packages
}

package_release() {
  if can_release; then
    set_up_release
    build_release QF_BUILD_RELEASE_TESTS=OFF
  else
    package_locally
    say "these packages are for this machine alone. Those of all platforms need an x86-64 machine"
    say "with micromamba: https://mamba.readthedocs.io"
  fi
}
