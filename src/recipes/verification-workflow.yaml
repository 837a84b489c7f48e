name: verification-workflow
description: Make a small change and verify it
steps:
  - id: implement
    prompt: |
      Do this task with the smallest change that is right, and answer with what you changed.
      Do not weaken or delete tests, add suppressions, or change the tools' settings. Do not commit.

      Task: {{task}}
      {{description}}
      {{findings}}
      {{feedback}}

  - id: verify
    gate: check
