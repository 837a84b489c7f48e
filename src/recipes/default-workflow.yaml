name: default-workflow
description: Understand, test, implement and verify
context:
  plan: ''
steps:
  - id: understand
    condition: failed_step != 'verify'
    read_only: true
    output: plan
    prompt: |
      Read the code that this task concerns, and answer with a short plan. Change nothing yet.

      Task: {{task}}
      {{description}}
      {{findings}}

  - id: test
    condition: failed_step != 'verify'
    prompt: |
      Add tests that show whether this task is done, in the project's own style. If no test can show it, add none.
      Leave the rest of the code as it is, and answer with what you added.

      Task: {{task}}
      {{description}}
      {{findings}}

      The plan: {{plan}}

  - id: implement
    prompt: |
      Do this task with the smallest change that is right, and answer with what you changed.
      Do not weaken or delete tests, add suppressions, or change the tools' settings. Do not commit.

      Task: {{task}}
      {{description}}
      {{findings}}

      {{plan}}
      {{feedback}}

  - id: verify
    gate: check
