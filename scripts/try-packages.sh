#!/usr/bin/env bash
# Installs realdeps outside the checkout, from `npm pack` and from a git URL, and checks a small project with each.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/project"
echo humanize >"$scratch/project/requirements.txt"
echo 'import yaml' >"$scratch/project/app.py"
echo '{"name": "web", "main": "web.js"}' >"$scratch/project/package.json"
echo "require('ms')" >"$scratch/project/web.js"

try() {
  local home="$scratch/$1" status=0 report
  mkdir "$home"
  echo '{}' >"$home/package.json"
  (cd "$home" && npm install --silent --no-audit --no-fund --allow-git=all "$2")
  report=$("$home/node_modules/.bin/realdeps" check "$scratch/project") || status=$?
  if [[ $status != 1 || $report != *'missing PyYAML'* || $report != *'missing ms'* ]]; then
    printf 'installed from %s, realdeps exited with %s and printed:\n%s\n' "$1" "$status" "$report" >&2
    exit 1
  fi
  echo "installed from $1: realdeps check runs"
}

try npm-pack "$scratch/$(cd "$checkout" && npm pack --silent --pack-destination "$scratch")"
try git-url "git+file://$checkout#$(git -C "$checkout" rev-parse HEAD)"
