# yaml-language-server: $schema=docs/config.schema.json
thresholds:
  test_failure_rate: 0
  lint_warnings_max: 0

exclude:
  dirs: [/test/captured]

timeouts:
  tests: 30m

languages:
  typescript:
    strict_mode: true

projects:
  - path: .
    language: typescript
  - path: src/helpers
    language: python
