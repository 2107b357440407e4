# shellcheck shell=bash
# setup.sh: installs packages and builds, for the scripts that source it. Standard output stays
# free for the program that they go on to run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# Debian's names. Each list adds to the one before.
# shellcheck disable=SC2034
{
  build_packages=(g++ cmake ninja-build tao-pegtl-dev libfmt-dev libgmp-dev libutf8proc-dev
    libedit-dev libcli11-dev)
  test_packages=("${build_packages[@]}" catch2 python3 graphviz)
  ci_packages=("${test_packages[@]}" ccache clang-format clang-tidy shellcheck pyflakes3 git
    dpkg-dev file)
}

is_debian() {
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

# install_packages NAME...: installs those that are missing. Does nothing on other systems.
install_packages() {
  is_debian || return 0
  local installed package missing=()
  installed=$(dpkg-query --show --showformat '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null) ||
    true
  for package; do
    [[ $installed$'\n' == *"installed $package"$'\n'* &&
      $installed$'\n' != *"-installed $package"$'\n'* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get --quiet --yes)
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    apt=(sudo "${apt[@]}")
  fi
  echo "Installing missing Debian packages: ${missing[*]}" >&2
  "${apt[@]}" update </dev/null >&2 || true # one broken source need not stop the rest
  "${apt[@]}" install --no-install-recommends "${missing[@]}" </dev/null >&2
}

# configure DIRECTORY [OPTION...]: shows CMake's output only if it fails.
configure() {
  local directory=$1 log
  shift
  if command -v ccache >/dev/null; then set -- -DCMAKE_CXX_COMPILER_LAUNCHER=ccache "$@"; fi
  log=$(cmake -S "$root" -B "$directory" -G Ninja "$@" 2>&1) && return
  echo "$log" >&2
  echo "Hornet needs these packages, by their Debian names: ${build_packages[*]}" >&2
  echo "Its tests also need: ${test_packages[*]:${#build_packages[@]}}" >&2
  return 1
}

# build TARGET...: brings them up to date in build/. Says nothing if they are.
build() {
  [[ -f $root/build/CMakeCache.txt && -f $root/build/build.ninja ]] || configure "$root/build"
  (
    # Two scripts that start together take turns.
    if command -v flock >/dev/null; then flock 9; fi
    ninja -C "$root/build" "$@" </dev/null |
      sed -u -E '/^ninja: (Entering|no work)|Re-checking globbed/d' >&2
  ) 9>"$root/build/.lock"
}
