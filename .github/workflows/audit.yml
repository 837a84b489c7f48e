# The audit as a reusable workflow, for a schedule: it tends the issues, and can open fix pull requests.
# It sets no permissions and so has the caller's: asking for more than those would stop the run.
name: QC audit

on:
  workflow_call:
    inputs:
      working-directory:
        description: 'The folder to audit.'
        type: string
        default: .
      categories:
        description: 'Only these categories, such as `security,reliability`.'
        type: string
      severity:
        description: 'The lowest level to file.'
        type: string
      config:
        description: 'A config file in place of `.qc-config.yaml`.'
        type: string
      file-issues:
        description: '`false` only reports.'
        type: boolean
        default: true
      max-issues:
        description: 'The most new issues in one run.'
        type: string
      dry-run:
        description: '`true` writes nothing to GitHub.'
        type: boolean
        default: false
      fix:
        description: '`true` adds a job that opens fix pull requests. It needs `contents: write`.'
        type: boolean
        default: false
      agent:
        description: '`claude`, `codex`, `copilot` or a command.'
        type: string
      agent-install:
        description: 'A command that installs the agent.'
        type: string
      runs-on:
        description: 'The label of the runner.'
        type: string
        default: ubuntu-latest
      node-version:
        description: 'The Node.js for the fix job. By default, the one on the runner.'
        type: string
      python-version:
        description: 'The Python for the fix job. By default, the one on the runner.'
        type: string
    secrets:
      fix-token:
        description: For pushing and opening pull requests. With the default token, their checks do not run by themselves.
      ANTHROPIC_API_KEY:
        description: For the agent.
      OPENAI_API_KEY:
        description: For the agent.
      COPILOT_GITHUB_TOKEN:
        description: For the agent.
    outputs:
      findings:
        description: The Action's `audit-findings` output.
        value: ${{ jobs.audit.outputs.findings }}
      master-issue:
        description: The Action's `master-issue` output.
        value: ${{ jobs.audit.outputs.master-issue }}
      pull-requests:
        description: The Action's `pull-requests` output.
        value: ${{ jobs.fix.outputs.pull-requests }}

jobs:
  audit:
    name: audit
    runs-on: ${{ inputs.runs-on }}
    # Two runs at once could both file the same issue.
    concurrency: qc-audit-issues-${{ github.repository }}
    outputs:
      findings: ${{ steps.qc.outputs.audit-findings }}
      master-issue: ${{ steps.qc.outputs.master-issue }}
      repository: ${{ steps.self.outputs.repository }}
      commit: ${{ steps.self.outputs.commit }}
    steps:
      # The age of a TODO and the pull requests in .qaignore come from the history.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          path: project
          fetch-depth: 0
          persist-credentials: false

      # The `github` context describes the caller; `job` names this workflow's own commit.
      - name: Find this workflow's commit
        id: self
        shell: bash
        env:
          REPOSITORY: ${{ fromJSON(toJSON(job)).workflow_repository }}
          COMMIT: ${{ fromJSON(toJSON(job)).workflow_sha }}
        run: |
          if [ -z "$REPOSITORY" ] || [ -z "$COMMIT" ]; then
            echo "::error::This GitHub does not tell a workflow its own commit. Use the Action as a step instead."
            exit 1
          fi
          printf 'repository=%s\ncommit=%s\n' "$REPOSITORY" "$COMMIT" >> "$GITHUB_OUTPUT"

      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ steps.self.outputs.repository }}
          ref: ${{ steps.self.outputs.commit }}
          path: qc-action
          sparse-checkout: dist
          persist-credentials: false

      - name: Install the agent
        if: inputs.agent-install != ''
        shell: bash
        env:
          INSTALL: ${{ inputs.agent-install }}
        run: bash -ec "$INSTALL"

      - id: qc
        uses: ./qc-action # zizmor: ignore[self-repository] `$/` cannot name a root action, and actionlint rejects it
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
          COPILOT_GITHUB_TOKEN: ${{ secrets.COPILOT_GITHUB_TOKEN }}
        with:
          command: audit
          gate: all
          file-issues: ${{ inputs.file-issues }}
          max-issues: ${{ inputs.max-issues }}
          working-directory: project/${{ inputs.working-directory }}
          categories: ${{ inputs.categories }}
          severity: ${{ inputs.severity }}
          config: ${{ inputs.config }}
          agent: ${{ inputs.agent }}
          dry-run: ${{ inputs.dry-run }}

      - if: ${{ !cancelled() && steps.qc.outputs.report-path != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        continue-on-error: true
        with:
          name: qc-audit
          path: |
            ${{ steps.qc.outputs.report-path }}
            ${{ steps.qc.outputs.result-path }}
          overwrite: true

  fix:
    name: fix
    needs: audit
    if: inputs.fix
    runs-on: ${{ inputs.runs-on }}
    concurrency: qc-audit-fixes-${{ github.repository }}
    outputs:
      pull-requests: ${{ steps.qc.outputs.pull-requests }}
    steps:
      # The age of a TODO and the pull requests in .qaignore come from the history.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          path: project
          fetch-depth: 0
          persist-credentials: false

      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ needs.audit.outputs.repository }}
          ref: ${{ needs.audit.outputs.commit }}
          path: qc-action
          sparse-checkout: dist
          persist-credentials: false

      - if: inputs.node-version != ''
        uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: ${{ inputs.node-version }}

      - if: inputs.python-version != ''
        uses: actions/setup-python@5fda3b95a4ea91299a34e894583c3862153e4b97 # v7.0.0
        with:
          python-version: ${{ inputs.python-version }}

      - name: Install the agent
        if: inputs.agent-install != ''
        shell: bash
        env:
          INSTALL: ${{ inputs.agent-install }}
        run: bash -ec "$INSTALL"

      - id: qc
        uses: ./qc-action # zizmor: ignore[self-repository] `$/` cannot name a root action, and actionlint rejects it
        env:
          ANTHROPIC_API_KEY: ${{ secrets.ANTHROPIC_API_KEY }}
          OPENAI_API_KEY: ${{ secrets.OPENAI_API_KEY }}
          COPILOT_GITHUB_TOKEN: ${{ secrets.COPILOT_GITHUB_TOKEN }}
        with:
          command: work
          from-audit: true
          push: true
          token: ${{ secrets.fix-token || github.token }}
          working-directory: project/${{ inputs.working-directory }}
          categories: ${{ inputs.categories }}
          severity: ${{ inputs.severity }}
          config: ${{ inputs.config }}
          agent: ${{ inputs.agent }}
          dry-run: ${{ inputs.dry-run }}

      - if: ${{ !cancelled() && steps.qc.outputs.report-path != '' }}
        uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a # v7.0.1
        continue-on-error: true
        with:
          name: qc-work
          path: |
            ${{ steps.qc.outputs.report-path }}
            ${{ steps.qc.outputs.result-path }}
          overwrite: true
