name: investigation-workflow
description: Investigate and report
report: true
steps:
  - id: explore
    read_only: true
    output: notes
    prompt: |
      Read the code that bears on this, and answer with notes that name files and lines. Change nothing.

      {{task}}
      {{description}}
      {{findings}}

  - id: report
    read_only: true
    prompt: |
      Check these notes against the code, then write the report: the answer first, the evidence with
      files and lines, and what is still uncertain. Change nothing.

      {{task}}

      The notes: {{notes}}
