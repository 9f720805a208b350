#!/usr/bin/env bash
# The work of action.yml. It writes the job summary and annotations, which need no token, so a fork's run gets them too.
set -uo pipefail

dna() { node "$GITHUB_ACTION_PATH/bin/code-dna.js" "$@"; }
in_project() { git -C "$PROJECT" "$@"; }
has_commit() { in_project rev-parse --verify --quiet --end-of-options "$1^{commit}" >/dev/null; }

# GitHub drops a summary of over 1 MiB, and the diff and the check share it.
summarise() { head -c 500000 >>"$GITHUB_STEP_SUMMARY"; }

# actions/checkout fetches one commit unless it is told otherwise.
if [ "$(in_project rev-parse --is-shallow-repository)" = true ]; then
  in_project fetch --quiet --no-tags --unshallow origin "$(in_project rev-parse HEAD)" ||
    echo "::warning::The history could not be fetched. Check out with fetch-depth: 0."
fi

# A new branch has no commit before it, and a forced push has lost the one that it had.
if [[ $BASE =~ ^0*$ ]] || { [ "${GITHUB_EVENT_NAME:-}" = push ] && [[ $BASE =~ ^[0-9a-f]{40}$ ]] && ! has_commit "$BASE"; }; then
  BASE=$(in_project rev-parse --verify --quiet HEAD^)
fi

status=0
report=$(mktemp)
since=()
if [ -n "$BASE" ]; then
  since=(--since "$BASE")
  errors=$(dna diff --path "$PROJECT" --quiet --output "$report" ${FAIL_ON:+--fail-on "$FAIL_ON"} -- "$BASE...HEAD" 2>&1) || status=$?
  summarise <"$report"
  [ -z "$errors" ] || sed 's/%/%25/g; s/\r/%0D/g; s/^/::error title=code-dna diff::/' <<<"$errors"
fi

dna check "$PROJECT" --quiet --format github ${since[@]+"${since[@]}"} || status=$?
{
  printf '\n## Context files and rules\n\n'
  dna check "$PROJECT" --quiet ${since[@]+"${since[@]}"} 2>&1 | sed 's/^/    /'
} | summarise
exit "$status"
