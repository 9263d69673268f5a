# Installs packages and builds. Sourced by the other scripts; all it prints goes to stderr.
# shellcheck shell=bash disable=SC2034

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
jobs=${JOBS:-$(nproc)}

# Debian 12 packages.
run_packages=(clang-19 cmake ninja-build libbenchmark-dev libcli11-dev libfast-float-dev libfmt-dev
  libpugixml-dev libre2-dev nlohmann-json3-dev zlib1g-dev gnuplot-nox valgrind)
test_packages=(libgtest-dev libgmock-dev librapidcheck-dev python3 python3-meshio)
fuzz_packages=(libclang-rt-19-dev llvm-19)
lint_packages=(clang-format-19 clang-tidy-19 git shellcheck flake8 mypy)
cad_packages=(libocct-data-exchange-dev libocct-modeling-algorithms-dev)
peers_packages=(libopenmesh-dev libcgal-dev)

say() { echo "${0##*/}: $*" >&2; }

fail() {
  say "$@"
  exit 2
}

# exits STATUS COMMAND...: runs it with its output in the file log, which is shown on a surprise.
exits() {
  local expected=$1 status=0
  shift
  "$@" >log 2>&1 </dev/null || status=$?
  ((status == expected)) || fail "status $status instead of $expected from: $*"$'\n'"$(<log)"
}

logged() { grep -qE -- "$1" log || fail "expected '$1' in:"$'\n'"$(<log)"; }

# Takes the leading --with and --which options. Sets packages, settings, program and only_which,
# and leaves the other arguments in rest.
read_options() {
  packages=("${run_packages[@]}") settings=() program=brepbench only_which=false
  while (($#)); do
    case $1 in
      --which) only_which=true ;;
      --with=*) add_extra "${1#*=}" ;;
      --with) add_extra "${2-}" && shift ;;
      *) break ;;
    esac
    shift
  done
  rest=("$@")
  if [[ ${BREPBENCH_WERROR-} ]]; then settings+=("BREPBENCH_WERROR=$BREPBENCH_WERROR"); fi
}

add_extra() {
  case $1 in
    cad) packages+=("${cad_packages[@]}") settings+=(BREPBENCH_CAD=ON) ;;
    peers) packages+=("${peers_packages[@]}") settings+=(BREPBENCH_PEERS=ON) program=brepbench-peers ;;
    *) fail "--with takes cad or peers, not '$1'" ;;
  esac
}

install_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    [[ -x $root/build/release/brepbench ]] ||
      say "there is no apt here; the build needs your system's equivalents of: $*"
    return 0
  fi
  local package installed missing=() as_root=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package},' "$@" 2>/dev/null) || true
  for package; do
    [[ $installed == *"installed $package,"* && $installed != *"-installed $package,"* ]] && continue
    # Any flavour of gnuplot will do, and installing this one would remove the others.
    [[ $package == gnuplot-nox ]] && command -v gnuplot >/dev/null && continue
    missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || fail "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  say "installing ${missing[*]}"
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  "${apt[@]}" update </dev/null >&2 || say "could not update the package lists; trying the old ones"
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >&2 ||
    fail "could not install ${missing[*]}"
}

# configure PRESET [NAME=VALUE]...: runs CMake unless the build folder has these settings already.
configure() {
  local preset=$1 folder=$root/build/$1 setting is_current=true log
  shift
  if [[ -f $folder/CMakeCache.txt ]] &&
    ! grep -qxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$folder/CMakeCache.txt"; then
    say "the checkout has moved; starting $folder afresh"
    rm -rf "$folder"
  fi
  [[ -f $folder/build.ninja && ! -e $folder/unfinished && $folder/build.ninja -nt $root/CMakePresets.json ]] ||
    is_current=false
  for setting; do
    grep -sqx "${setting%%=*}:[A-Z]*=${setting#*=}" "$folder/CMakeCache.txt" || is_current=false
  done
  $is_current && return 0
  # Until they are asked for, the tests' packages may be missing.
  local first=()
  [[ -f $folder/build.ninja ]] || first=(-DBREPBENCH_TESTS=OFF)
  mkdir -p "$folder" && touch "$folder/unfinished"
  log=$(cmake -S "$root" --preset "$preset" "${first[@]}" "${@/#/-D}" 2>&1) ||
    fail "CMake failed:"$'\n'"$log"
  rm "$folder/unfinished"
}

run_ninja() {
  local targets
  read -ra targets <<<"$1"
  ninja -j "$jobs" "${targets[@]}" </dev/null 9>&- | tee ninja.log |
    sed -u -e '/^ninja: no work to do/d' -e '/Re-checking globbed directories/d' >&2
}

# build PRESET TARGETS [NAME=VALUE]...: silent if there is nothing to do. One at a time may build.
build() {
  local preset=$1 target=$2
  shift 2
  mkdir -p "$root/build"
  (
    flock 9
    configure "$preset" "$@"
    cd "$root/build/$preset" || exit
    run_ninja "$target" && exit
    # An upgraded package's headers keep their old dates, so clang sees the change and Ninja does not.
    grep -q 'modified since the precompiled header' ninja.log || fail "the build failed"
    say "system headers have changed; building again"
    find . -name '*.pch' -delete
    run_ninja "$target" || fail "the build failed"
  ) 9>"$root/build/$preset.lock"
}
