import type { Tool } from '../kit/tool.js';

/**
 * Every tool, under the name of its ecosystem, so that a run loads only those of its own languages.
 * Within a phase this is the order of checks, of fixes and of those that stand in.
 */
const REGISTRY: Record<string, (() => Promise<Tool[]>) | undefined> = {
  python: async () => [
    (await import('./pytest.js')).pytest,
    (await import('./pytest-cov.js')).pytestCov,
    (await import('./pytest-django.js')).pytestDjango,
    (await import('./coverage.js')).coverage,
    (await import('./pyright.js')).pyright,
    (await import('./mypy.js')).mypy,
    (await import('./ruff.js')).ruff,
    (await import('./flake8.js')).flake8,
    (await import('./black.js')).black,
    (await import('./ruff-format.js')).ruffFormat,
  ],
  javascript: async () => [
    (await import('./jest.js')).jest,
    (await import('./vitest.js')).vitest,
    (await import('./mocha.js')).mocha,
    (await import('./node-test.js')).nodeTest,
    (await import('./c8.js')).c8,
    (await import('./nyc.js')).nyc,
    (await import('./vue-tsc.js')).vueTsc,
    (await import('./tsc.js')).tsc,
    (await import('./eslint.js')).eslint,
    (await import('./biome.js')).biome,
    (await import('./oxlint.js')).oxlint,
    (await import('./eslint-defaults.js')).eslintDefaults,
  ],
  go: async () => [
    (await import('./go-test.js')).goTest,
    (await import('./go-build.js')).goBuild,
    (await import('./go-vet.js')).goVet,
    (await import('./gofmt.js')).gofmt,
  ],
  rust: async () => [
    (await import('./cargo-test.js')).cargoTest,
    (await import('./cargo-llvm-cov.js')).cargoLlvmCov,
    (await import('./cargo-check.js')).cargoCheck,
    (await import('./clippy.js')).clippy,
    (await import('./rustfmt.js')).rustfmt,
  ],
  gdscript: async () => [
    (await import('./gut.js')).gut,
    (await import('./gdunit.js')).gdUnit,
    (await import('./gdlint.js')).gdlint,
    (await import('./gdformat.js')).gdformat,
    (await import('./gdparse.js')).gdparse,
  ],
  anyProject: async () => [
    (await import('./shellcheck.js')).shellcheck,
    (await import('./actionlint.js')).actionlint,
    (await import('./prettier.js')).prettier,
  ],
};

const load = async (shelves: string[]) =>
  (
    await Promise.all([...new Set(shelves)].map(async (name) => (await REGISTRY[name]?.()) ?? []))
  ).flat();

/** Those that may run in a project of this ecosystem. */
export const toolsOf = (ecosystem: string) => load([ecosystem, 'anyProject']);

export const allTools = () => load(Object.keys(REGISTRY));
