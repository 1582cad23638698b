# shellcheck shell=bash
# Part of ./dev: formatters, linters and the type checker.

project_files() { git ls-files --cached --others --exclude-standard -z -- "$@"; }

# The unity file of each target, in a build that is first brought up to date with added and removed files.
unity_files() {
  make_targets "$1" build.ninja >/dev/null
  sed -n 's/^ *"file": "\(.*unity_.*_cxx\.cxx\)",\?$/\1/p' "build/$1/compile_commands.json"
}

# clang-tidy reports on the project's files that a unity file includes.
tidy_cpp() {
  unity_files quick | grep -E "${1:-.}" | xargs -r ls -S |
    xargs -r -P "$JOBS" -n 1 clang-tidy --quiet -p build/quick 2> >(grep -v 'warnings\? generated' >&2)
}

tidy_wasm_cpp() {
  local flags
  read -ra flags <<<"$(em++ --cflags)"
  unity_files wasm | grep /build/wasm/web/ |
    xargs -r -P "$JOBS" -I{} clang-tidy --quiet -p build/wasm "${flags[@]/#/--extra-arg=}" {} \
      2> >(grep -v 'warnings\? generated' >&2)
}

lint_scripts() {
  npx biome ci --colors=off --error-on-warnings
  npx tsc
  npx tsc -p web/offline
  shellcheck --external-sources dev .ci/run .ci/*.sh
}

lint_java() {
  project_files 'assets/class-table/*.java' 'tests/oracle/*.java' 'tests/bench/*.java' ':!tests/*/*/*' |
    xargs -0 javac -Xlint:all -Werror -d build/lint \
      --add-exports=jdk.compiler/com.sun.tools.javac.{code,tree,util}=ALL-UNNAMED
}

lint_all() {
  step clang-format bash -c 'xargs -0 clang-format --dry-run --Werror' < <(project_files '*.cpp' '*.h')
  step "Biome, tsc and ShellCheck" lint_scripts
  step "javac -Xlint" lint_java
  step clang-tidy tidy_cpp
  step "clang-tidy for WebAssembly" tidy_wasm_cpp
}

# Formats the files under the given paths, or all.
format_files() {
  project_files "${@:-.}" | { grep -zE '\.(cpp|h)$' || true; } | xargs -0 -r clang-format -i
  npx biome check --write --no-errors-on-unmatched "$@"
}
