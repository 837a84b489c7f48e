import type { Profile, Project } from '../check.js';
import { cargoCheck } from './check.js';
import { clippy } from './clippy.js';
import { rustfmt } from './rustfmt.js';
import { cargoTest } from './test.js';

export function rustProfile(project: Project, mayInstall: boolean): Profile {
  const hasCode = project.sources.some((file) => file.endsWith('.rs'));
  return {
    environment: {
      summary: `cargo on PATH; ${mayInstall ? 'it downloads missing crates' : 'nothing is downloaded'}`,
      tried: [],
      install: [],
    },
    activate: () => Promise.resolve({}),
    checks: hasCode ? [cargoTest, cargoCheck, clippy, rustfmt].map((check) => check(project)) : [],
    skips: {
      tests: 'no Rust files',
      imports: 'the compiler resolves imports',
      lint: 'no Rust files',
      types: 'no Rust files',
    },
  };
}
