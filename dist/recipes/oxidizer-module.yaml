# A part of oxidizer-workflow.
name: oxidizer-module
context:
  crate: ''
  safety: ''
steps:
  - id: implement
    prompt: |
      Implement the Python module {{item}} in the crate in {{rust_target_path}}. Each public name needs a pub item
      of the same name, and the module's ported tests must pass. Keep rustfmt and clippy, with warnings denied, content.
      Return errors; never hide one behind a default. Avoid unsafe. Do not weaken tests, add suppressions or change the Python.
      Answer with what you changed.

      The last measurements:
      {{crate}}
      {{safety}}

  - id: audit
    gate: rust-audit
    output: safety
    may_fail: true

  - id: check
    gate: rust-module
    output: crate
    may_fail: true
