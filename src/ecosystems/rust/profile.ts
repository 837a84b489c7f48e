import type { Config } from '../../config/schema.js';
import type { Profile, Project } from '../../kit/check.js';
import { cargoCheck } from './check.js';
import { clippy } from './clippy.js';
import { rustDocs } from './docs.js';
import { rustfmt } from './rustfmt.js';
import { cargoTest } from './test.js';

export function rustProfile(project: Project, { install, docs }: Config): Profile {
  const hasCode = project.sources.some((file) => file.endsWith('.rs'));
  return {
    environment: {
      summary: `cargo on PATH; ${install === 'auto' ? 'it downloads missing crates' : 'nothing is downloaded'}`,
      tried: [],
      install: [],
    },
    activate: () => Promise.resolve({}),
    checks: hasCode
      ? [
          cargoTest(project),
          cargoCheck(project),
          clippy(project),
          rustfmt(project),
          rustDocs(project, docs.require),
        ].filter((check) => check !== null)
      : [],
    skips: {
      tests: 'no Rust files',
      imports: 'the compiler resolves imports',
      lint: 'no Rust files',
      types: 'no Rust files',
    },
  };
}
