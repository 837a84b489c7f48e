import type { Project } from '../../kit/check.js';
import type { Source } from '../../kit/tool.js';
import { locateCargo, locateComponent } from './cargo.js';
import { rust } from './index.js';

/** The source of cargo's own commands. */
export const withCargo: Source<Project> = {
  ecosystem: rust,
  needsInstall: true,
  locate: locateCargo,
};

/** The source of a subcommand that a component of rustup adds. */
export const rustComponent = (subcommand: string, component: string): Source<Project> => ({
  ...withCargo,
  locate: (project, toolbox) => locateComponent(subcommand, component, project, toolbox),
});
