# shellcheck shell=bash disable=SC2154
# The part of `run` that tests a release, under qemu and Wine.

on() { "$root/tests/platforms/on" "$@"; }

set_up_emulators() {
  install_packages qemu-user wine64 lld python3-numpy python3-pip python3-venv
  fetch_sources googletest
  conda_environment windows --platform win-64 openjdk=17 python=3.10 numpy
  rm -rf "$deps/windows/lib" # it has only pip, and on Windows would hide Lib
  mkdir -p "$deps/wine/prefix"
}

# test_release [CTEST ARGUMENT...]
test_release() {
  local platform
  for platform in "${platforms[@]}"; do compile "$releases/$platform" qf_release_tests; done
  # A server that stays saves each program seconds. It serves only the prefix in build/.
  trap 'on wineserver --kill' EXIT
  on wineserver --persistent >/dev/null 2>&1 || true # it may be running
  WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=" on win-x64 wineboot >/dev/null 2>&1
  printf 'subdirs(%s)\n' "${platforms[@]}" >"$releases/CTestTestfile.cmake"
  run_tests "$releases" "$@"
}
