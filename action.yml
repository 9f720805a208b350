name: code-dna
description: Reports what a change does to the structure of a project, and checks its context files and architecture rules.
branding:
  icon: git-pull-request
  color: blue

inputs:
  path:
    description: The project's folder in the checkout.
    default: .
  base:
    description: The revision to compare with. By default the base of the pull request, or the commit before the push.
    default: ""
  fail-on:
    description: Checks of the diff that fail the job, of new-cycle, removed-export and risk-increase, with commas.
    default: ""

runs:
  using: composite
  steps:
    - name: Build code-dna
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --ignore-scripts --no-audit --no-fund --include=dev && node scripts/build.js

    - name: Compare and check
      shell: bash
      env:
        PROJECT: ${{ inputs.path }}
        BASE: ${{ inputs.base || github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
        FAIL_ON: ${{ inputs.fail-on }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
