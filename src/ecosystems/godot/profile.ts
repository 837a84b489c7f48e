import type { Project } from '../../kit/check.js';
import type { Profile, Setting } from '../../kit/ecosystem.js';
import { gdscriptDocs } from './docs.js';
import { readGodotProject, type GodotProject } from './project.js';
import { references } from './references.js';
import { scenes } from './scenes.js';
import { typedShare } from './typing.js';

export function godotProfile(detected: Project, { config }: Setting): Profile<GodotProject> {
  const project = readGodotProject(detected, config);
  const provided = config.install === 'auto' ? ', else one from the tool cache' : '';
  return {
    project,
    environment: {
      summary: `Godot ${project.major}: an installed gdtoolkit ${project.major}${provided}`,
      tried: [],
      install: [],
    },
    ownChecks: () => [
      references(project),
      typedShare(project),
      scenes(project),
      gdscriptDocs(project, config.docs.require),
    ],
    skips: {
      tests: 'no GUT or gdUnit4 tests found',
      lint: 'no GDScript files',
      types: 'no GDScript files',
      ui: 'no scenes',
    },
  };
}
