name: realdeps
description: Checks that Python and JavaScript manifests declare what the code uses, with nothing installed
branding:
  icon: package
  color: green

# An input without a default leaves the choice to the repository's own settings, or to the event.
inputs:
  path:
    description: The folder to check, relative to the workspace.
    default: .
  fail-on:
    description: The lowest level that fails the step. One of error (the default), warning and never.
  scope:
    description: >-
      Which findings can fail the step: new (absent from the base) or all.
      The default is new for pull_request and merge_group, and all for other events.
  comment:
    description: When to comment on a pull request. One of on-findings, always and never.
    default: on-findings
  review:
    description: Whether to comment on the lines of a pull request that cause new findings. Either true or false.
    default: 'true'
  comment-id:
    description: >-
      Names this job's comment, so that jobs leave each other's alone.
      The default is made of the workflow, the job, its matrix values and the path.
  sarif-file:
    description: Where to write a SARIF 2.1.0 report, relative to the workspace.
  env:
    description: A Python environment whose installed metadata is read. Nothing in it is run.
  ignore:
    description: Packages not to report, separated by commas or line breaks.
  exclude:
    description: Paths not to scan, written as in .gitignore and separated by commas or line breaks.
  peer-settings:
    description: Whether to honour the ignore lists of other dependency checkers. Either true (the default) or false.
  github-token:
    description: The token that reads the base and writes comments.
    default: ${{ github.token }}
  matrix:
    description: Leave this unset. It passes on the job's matrix values, for the default comment-id.
    default: ${{ toJSON(matrix) }}

outputs:
  errors:
    description: The number of errors, new or not.
  warnings:
    description: The number of warnings, new or not. Guesses are warnings too.
  guesses:
    description: How many of the warnings are guesses.
  new:
    description: The number of findings that the base lacks. When no base was compared, every finding counts.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/index.js
