import type { Tool } from '../kit/tool.js';
import { actionlint } from './actionlint.js';
import { biome } from './biome.js';
import { black } from './black.js';
import { c8 } from './c8.js';
import { cargoCheck } from './cargo-check.js';
import { cargoLlvmCov } from './cargo-llvm-cov.js';
import { cargoTest } from './cargo-test.js';
import { clippy } from './clippy.js';
import { coverage } from './coverage.js';
import { eslintDefaults } from './eslint-defaults.js';
import { eslint } from './eslint.js';
import { flake8 } from './flake8.js';
import { gdformat } from './gdformat.js';
import { gdlint } from './gdlint.js';
import { gdparse } from './gdparse.js';
import { gdUnit } from './gdunit.js';
import { goBuild } from './go-build.js';
import { goTest } from './go-test.js';
import { goVet } from './go-vet.js';
import { gofmt } from './gofmt.js';
import { gut } from './gut.js';
import { jest } from './jest.js';
import { mocha } from './mocha.js';
import { mypy } from './mypy.js';
import { nodeTest } from './node-test.js';
import { nyc } from './nyc.js';
import { oxlint } from './oxlint.js';
import { prettier } from './prettier.js';
import { pyright } from './pyright.js';
import { pytestCov } from './pytest-cov.js';
import { pytestDjango } from './pytest-django.js';
import { pytest } from './pytest.js';
import { ruffFormat } from './ruff-format.js';
import { ruff } from './ruff.js';
import { rustfmt } from './rustfmt.js';
import { shellcheck } from './shellcheck.js';
import { tsc } from './tsc.js';
import { vitest } from './vitest.js';
import { vueTsc } from './vue-tsc.js';

/** Every tool. Within a phase this is the order of checks, of fixes and of those that stand in. */
export const TOOLS: readonly Tool[] = [
  // Python
  pytest,
  pytestCov,
  pytestDjango,
  coverage,
  pyright,
  mypy,
  ruff,
  flake8,
  black,
  ruffFormat,
  // JavaScript and TypeScript
  jest,
  vitest,
  mocha,
  nodeTest,
  c8,
  nyc,
  vueTsc,
  tsc,
  eslint,
  biome,
  oxlint,
  eslintDefaults,
  // Go
  goTest,
  goBuild,
  goVet,
  gofmt,
  // Rust
  cargoTest,
  cargoLlvmCov,
  cargoCheck,
  clippy,
  rustfmt,
  // Godot
  gut,
  gdUnit,
  gdlint,
  gdformat,
  gdparse,
  // Any project
  shellcheck,
  actionlint,
  prettier,
];
