import type { Config } from '../../config/schema.js';
import type { Profile, Project } from '../../kit/check.js';
import { gdscriptDocs } from './docs.js';
import { gdformat } from './gdformat.js';
import { gdlint } from './gdlint.js';
import { gdparse } from './gdparse.js';
import { gdUnit } from './gdunit.js';
import { gut } from './gut.js';
import { readGodotProject } from './project.js';
import { references } from './references.js';
import { scenes } from './scenes.js';
import { godotTests } from './test-framework.js';
import { typedShare } from './typing.js';

export function godotProfile(detected: Project, config: Config): Profile {
  const project = readGodotProject(detected, config);
  const provided = config.install === 'auto' ? ', else one from the tool cache' : '';
  return {
    environment: {
      summary: `Godot ${project.major}: an installed gdtoolkit ${project.major}${provided}`,
      tried: [],
      install: [],
    },
    activate: () => Promise.resolve({}),
    checks: [
      ...[gut, gdUnit].map((framework) => godotTests(project, framework)),
      ...[references, gdlint, gdformat, typedShare, scenes, gdparse].map((check) => check(project)),
      gdscriptDocs(project, config.docs.require),
    ].filter((check) => check !== null),
    skips: {
      tests: 'no GUT or gdUnit4 tests found',
      lint: 'no GDScript files',
      types: 'no GDScript files',
      ui: 'no scenes',
    },
  };
}
