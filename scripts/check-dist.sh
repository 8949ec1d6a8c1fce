#!/usr/bin/env bash
# Fails when the committed dist/ is not what the source builds.
set -euo pipefail
cd "$(dirname "$0")/.."
npm run --silent bundle >/dev/null
stale=$(git status --porcelain --untracked-files=all -- dist)
if [[ -n $stale ]]; then
  printf 'dist/ is stale; run "npm run bundle" and commit the result:\n%s\n' "$stale" >&2
  exit 1
fi
echo 'dist/ is fresh'
