name: CI

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    name: test (${{ matrix.os }})
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          # The last one is the default; test/tools/versions runs the others.
          python-version: |
            3.8
            3.9
            3.10
            3.15
            3.12
      - uses: actions/setup-go@b7ad1dad31e06c5925ef5d2fc7ad053ef454303e # v7.0.0
        with:
          go-version: stable
          cache: false
      - if: runner.os == 'Linux'
        run: .ci/run install tests
      # These need Linux: a packaged Godot 3, its process table, the filter on connections,
      # names that are not UTF-8, and old releases that were built for it alone.
      - if: runner.os != 'Linux'
        shell: bash
        run: |
          rustup component add llvm-tools
          npm ci
          npm test -- --testPathIgnorePatterns godot/tests python-limits scale/ file-names versions/

  static:
    name: linters, types and dist
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - run: .ci/run install lint types dist workflows

  action:
    name: the Action on itself
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
      - run: .ci/run install
      - uses: ./ # zizmor: ignore[self-repository] `$/` cannot name a root action, and actionlint rejects it

  workflow:
    name: the workflow on itself
    uses: ./.github/workflows/qc.yml # zizmor: ignore[self-repository] actionlint rejects `$/`
    with:
      phases: lint,types,files,docs
      node-version: '24'
