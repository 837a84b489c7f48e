import type { Config } from '../../config/schema.js';
import type { Profile, Project } from '../../kit/check.js';
import { goBuild } from './build.js';
import { goDocs } from './docs.js';
import { gofmt } from './gofmt.js';
import { goTest } from './test.js';
import { goVet } from './vet.js';

export function goProfile(project: Project, { install, docs }: Config): Profile {
  const hasCode = project.sources.some((file) => file.endsWith('.go'));
  return {
    environment: {
      summary: `go on PATH; ${install === 'auto' ? 'it downloads missing modules' : 'nothing is downloaded'}`,
      tried: [],
      install: [],
    },
    activate: () => Promise.resolve({}),
    checks: hasCode
      ? [
          goTest(project),
          goBuild(project),
          goVet(project),
          gofmt(project),
          goDocs(project, docs.require),
        ].filter((check) => check !== null)
      : [],
    skips: {
      tests: 'no tests found',
      imports: 'the compiler resolves imports',
      lint: 'no Go files',
      types: 'no Go files',
    },
  };
}
