# A part of oxidizer-workflow.
name: oxidizer-tests
context:
  ported: ''
steps:
  - id: port-tests
    prompt: |
      The Python package in {{python_package_path}} is being ported to the crate in {{rust_target_path}}.
      Port its tests first: for each test below, write a #[test] function of the same name that asserts the same.
      Declare each public name with the same name and a body of todo!(), so that the tests compile without warnings.
      Implement nothing yet, leave the Python as it is, and answer with what you added.

      Tests:
      {{tests}}

      Public names:
      {{api}}

      {{ported}}

  - id: count-tests
    gate: rust-tests-ported
    output: ported
    may_fail: true
