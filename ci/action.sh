#!/usr/bin/env bash
# The steps of action.yml. Inputs arrive as variables, so none is ever read as shell code.
set -euo pipefail

SOURCES=(package.json package-lock.json tsconfig.json scripts src)

# The build has a directory of its own, since the Action's checkout may be the very project to audit.
locate() {
  cd "$GITHUB_ACTION_PATH"
  echo "home=$RUNNER_TEMP/coppice" >> "$GITHUB_OUTPUT"
  echo "version=$(find "${SOURCES[@]}" -type f | LC_ALL=C sort | xargs cat | git hash-object --stdin)" >> "$GITHUB_OUTPUT"
}

build() {
  if [[ -f "$COPPICE_HOME/dist/coppice.js" ]]; then return; fi
  mkdir -p "$COPPICE_HOME"
  cd "$GITHUB_ACTION_PATH"
  cp -R "${SOURCES[@]}" "$COPPICE_HOME"
  cd "$COPPICE_HOME"
  npm ci --include=dev --ignore-scripts --no-audit --no-fund
  npm run build
  npm prune --omit=dev --ignore-scripts --no-audit --no-fund
}

audit() {
  local flags=("--sarif-file=${INPUT_SARIF_FILE:-$RUNNER_TEMP/coppice.sarif}")
  if [[ -n "$INPUT_BASE" ]]; then flags+=("--base=$INPUT_BASE"); fi
  if [[ "$INPUT_COMMENT" == true ]]; then flags+=(--comment); fi
  if [[ "$INPUT_ANNOTATIONS" != true ]]; then flags+=(--no-annotations); fi
  # The further flags are split into words, but no glob among them is expanded.
  set -f
  exec node "$COPPICE_HOME/dist/coppice.js" ci "${flags[@]}" $INPUT_ARGS -- "${INPUT_ROOT:-.}"
}

"$1"
