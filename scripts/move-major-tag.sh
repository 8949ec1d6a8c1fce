#!/usr/bin/env bash
# Points v1 at the release v1.2.3, unless there is a later v1 release. Usage: scripts/move-major-tag.sh v1.2.3
# GitHub refuses a push from a workflow's token when the commit's workflows differ from those of every branch tip.
# So this asks the API, and if that refuses too, it says how to finish.
set -euo pipefail

release=$1
major=${release%%.*}
newest=$(git tag --list "$major.*" --sort=version:refname | grep -E '^v[0-9]+\.[0-9]+\.[0-9]+$' | tail -n 1)
if [ "$newest" != "$release" ]; then
  echo "$major stays with $newest."
  exit 0
fi

commit=$(git rev-parse "refs/tags/$release^{commit}")
if git show-ref --verify --quiet "refs/tags/$major"; then
  request=(--method PATCH "repos/$GITHUB_REPOSITORY/git/refs/tags/$major" --field force=true)
else
  request=(--method POST "repos/$GITHUB_REPOSITORY/git/refs" --raw-field "ref=refs/tags/$major")
fi
if ! gh api --silent "${request[@]}" --raw-field "sha=$commit"; then
  echo "::error::$release is published, but $major was not moved. Run: git push --force origin $commit:refs/tags/$major" \
    "Or set the secret RELEASE_TOKEN to a token that may write contents and workflows, and re-run this job."
  exit 1
fi
