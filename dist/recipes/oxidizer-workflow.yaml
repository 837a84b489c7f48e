name: oxidizer-workflow
description: Port a Python package to Rust
requires: [python_package_path, rust_target_path]
# It repeats its own steps, and a package that misses the coverage gets one try only.
rounds: 1
context:
  max_iterations: 30
  min_coverage: 80
steps:
  - id: list-api
    gate: python-api
    output: api

  - id: measure-coverage
    gate: python-coverage
    output: coverage
    may_fail: true

  - id: add-python-tests
    condition: not coverage.passed
    prompt: |
      Add pytest tests for the package in {{python_package_path}}, so that they cover at least {{min_coverage}}% of it.
      Leave the package as it is, and answer with what you added.

      {{coverage}}

  - id: require-coverage
    condition: not coverage.passed
    gate: python-coverage

  - id: scaffold
    command: |
      test -f {{rust_target_path}}/Cargo.toml && exit
      mkdir -p -- {{rust_target_path}} && cd -- {{rust_target_path}} && cargo init --lib --vcs none --quiet || exit
      echo '//! Ported from Python.' > src/lib.rs
      echo /target >> .gitignore

  - id: tests
    recipe: oxidizer-tests
    until: ported.passed
    max_iterations: '{{max_iterations}}'

  - id: modules
    for_each: modules
    recipe: oxidizer-module
    until: crate.passed and safety.passed
    max_iterations: '{{max_iterations}}'

  - id: parity
    gate: parity
