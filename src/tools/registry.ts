import type { Tool } from '../kit/tool.js';

/**
 * Every tool, under the name of its ecosystem, so that a run loads only those of its own languages.
 * The comments make each language's tools one file of the bundle.
 * Within a phase this is the order of checks, of fixes and of those that stand in.
 */
const REGISTRY: Record<string, (() => Promise<Tool[]>) | undefined> = {
  python: async () => [
    (await import(/* webpackChunkName: 'python' */ './pytest.js')).pytest,
    (await import(/* webpackChunkName: 'python' */ './pytest-cov.js')).pytestCov,
    (await import(/* webpackChunkName: 'python' */ './pytest-django.js')).pytestDjango,
    (await import(/* webpackChunkName: 'python' */ './coverage.js')).coverage,
    (await import(/* webpackChunkName: 'python' */ './pyright.js')).pyright,
    (await import(/* webpackChunkName: 'python' */ './mypy.js')).mypy,
    (await import(/* webpackChunkName: 'python' */ './ruff.js')).ruff,
    (await import(/* webpackChunkName: 'python' */ './black.js')).black,
    (await import(/* webpackChunkName: 'python' */ './ruff-format.js')).ruffFormat,
  ],
  javascript: async () => [
    (await import(/* webpackChunkName: 'javascript' */ './jest.js')).jest,
    (await import(/* webpackChunkName: 'javascript' */ './vitest.js')).vitest,
    (await import(/* webpackChunkName: 'javascript' */ './mocha.js')).mocha,
    (await import(/* webpackChunkName: 'javascript' */ './node-test.js')).nodeTest,
    (await import(/* webpackChunkName: 'javascript' */ './c8.js')).c8,
    (await import(/* webpackChunkName: 'javascript' */ './nyc.js')).nyc,
    (await import(/* webpackChunkName: 'javascript' */ './vue-tsc.js')).vueTsc,
    (await import(/* webpackChunkName: 'javascript' */ './tsc.js')).tsc,
    (await import(/* webpackChunkName: 'javascript' */ './eslint.js')).eslint,
    (await import(/* webpackChunkName: 'javascript' */ './biome.js')).biome,
    (await import(/* webpackChunkName: 'javascript' */ './oxlint.js')).oxlint,
    (await import(/* webpackChunkName: 'javascript' */ './eslint-defaults.js')).eslintDefaults,
  ],
  go: async () => [
    (await import(/* webpackChunkName: 'go' */ './go-test.js')).goTest,
    (await import(/* webpackChunkName: 'go' */ './go-build.js')).goBuild,
    (await import(/* webpackChunkName: 'go' */ './go-vet.js')).goVet,
    (await import(/* webpackChunkName: 'go' */ './gofmt.js')).gofmt,
  ],
  rust: async () => [
    (await import(/* webpackChunkName: 'rust' */ './cargo-test.js')).cargoTest,
    (await import(/* webpackChunkName: 'rust' */ './cargo-llvm-cov.js')).cargoLlvmCov,
    (await import(/* webpackChunkName: 'rust' */ './cargo-check.js')).cargoCheck,
    (await import(/* webpackChunkName: 'rust' */ './clippy.js')).clippy,
    (await import(/* webpackChunkName: 'rust' */ './rustfmt.js')).rustfmt,
  ],
  gdscript: async () => [
    (await import(/* webpackChunkName: 'gdscript' */ './gut.js')).gut,
    (await import(/* webpackChunkName: 'gdscript' */ './gdunit.js')).gdUnit,
    (await import(/* webpackChunkName: 'gdscript' */ './gdlint.js')).gdlint,
    (await import(/* webpackChunkName: 'gdscript' */ './gdformat.js')).gdformat,
    (await import(/* webpackChunkName: 'gdscript' */ './gdparse.js')).gdparse,
  ],
  anyProject: async () => [
    (await import(/* webpackChunkName: 'anyProject' */ './shellcheck.js')).shellcheck,
    (await import(/* webpackChunkName: 'anyProject' */ './actionlint.js')).actionlint,
    (await import(/* webpackChunkName: 'anyProject' */ './flake8.js')).flake8,
    (await import(/* webpackChunkName: 'anyProject' */ './prettier.js')).prettier,
  ],
};

async function load(names: string[]): Promise<Tool[]> {
  const tools: Tool[] = [];
  for (const name of names) tools.push(...((await REGISTRY[name]?.()) ?? []));
  return tools;
}

/** Those that may run in a project of this ecosystem. */
export const toolsOf = (ecosystem: string) => load([ecosystem, 'anyProject']);

export const allTools = () => load(Object.keys(REGISTRY));
