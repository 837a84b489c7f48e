name: QC gate
description: One verdict that gates merges, from your project's own tests, linters and type checkers.
branding:
  icon: check-circle
  color: green

inputs:
  command:
    description: What to run. `check` is the gate and `audit` the deep audit; `plan` spreads the projects over shards, and `merge` joins their results.
    default: check
  working-directory:
    description: The folder to check, from the workspace.
    default: .
  quick:
    description: '`true` runs only tests, lint, types and files.'
  changed-only:
    description: '`true` checks only what the change can affect.'
  fail-fast:
    description: '`true` stops at the first failing phase.'
  fix:
    description: '`true` applies safe fixes and the formatter before checking. Nothing is committed.'
  phases:
    description: Only these phases, by name or number, such as `tests,lint`.
  base:
    description: The commit or branch that the change started from.
  gate:
    description: '`new` judges the change, `all` the whole tree, `auto` the change if there is a base.'
  config:
    description: A config file in place of `.qc-config.yaml`.
  project:
    description: Only the projects in these folders, one on each line or as a JSON array.
  shards:
    description: For `plan`, the most shards to make, up to 256.
  results:
    description: For `merge`, the output folders to join, one on each line, or a folder that holds them.
  categories:
    description: For `audit`, only these categories, such as `security,reliability`.
  severity:
    description: 'For `audit`, the lowest level to report: `critical`, `high`, `medium` (the default), `low` or `info`.'
  file-issues:
    description: 'For `audit`, `true` keeps its findings as issues. Needs `issues: write` and `pull-requests: write`.'
  max-issues:
    description: The most new issues in one run. By default, 20.
  dry-run:
    description: '`true` reports what `file-issues` would do, and writes nothing to GitHub.'
  agent:
    description: '`claude`, `codex`, `copilot` or a command. It reviews code for `audit`, and writes smoke tests for `check`.'
  summary:
    description: '`false` writes no job summary or annotations and keeps no baseline, as suits a shard.'
    default: 'true'
  output-dir:
    description: Where reports and logs go, from the workspace. By default, a folder under `RUNNER_TEMP`.
  fail-on:
    description: 'The verdict from which the step fails: `fail` (the default), `warning` or `never`. For `audit`, also a level; its default is `never`.'
  install:
    description: '`auto` (the default) installs missing dependencies and tools; `never` installs nothing.'
  cache:
    description: '`false` neither reads nor writes the Actions cache.'
    default: 'true'
  comment:
    description: '`true` keeps one pull-request comment up to date. Needs `pull-requests: write`.'
    default: 'false'
  token:
    description: For the comment, issues, and fetching the base. Your project's code and the agent never see it.
    default: ${{ github.token }}

outputs:
  verdict:
    description: '`PASS`, `PASS WITH WARNINGS` or `FAIL`.'
  passed:
    description: '`true` or `false`, after `fail-on`.'
  overall-verdict:
    description: The verdict on the whole tree.
  complete:
    description: '`false` when a check that should have run gave no result.'
  digest:
    description: The result in at most ten lines, for chat.
  report-path:
    description: The Markdown report.
  result-path:
    description: The JSON result.
  sarif-path:
    description: The findings as SARIF.
  tests-total:
    description: Tests, skipped ones included.
  tests-failed:
    description: Tests that failed or had an error.
  coverage:
    description: Coverage, from 0 to 100.
  diff-coverage:
    description: Coverage of the changed lines, from 0 to 100.
  lint-errors:
    description: Lint errors.
  lint-warnings:
    description: Lint warnings.
  type-errors:
    description: Type errors.
  audit-findings:
    description: The audit's findings in the whole tree.
  issues-filed:
    description: Issues that `file-issues` created.
  issues-closed:
    description: Issues that it closed.
  master-issue:
    description: The number of the issue that holds the plan.
  new-findings:
    description: Findings that the base does not have.
  fixed-findings:
    description: Findings of the base that are gone.
  shards:
    description: After `plan`, a JSON array for a matrix. Each entry has an `id` and its `projects`.
  shard-count:
    description: After `plan`, the number of shards.

runs:
  using: node24
  main: dist/action.js
