import type { Config } from '../config/schema.js';
import { NOTHING_TO_PROBE, type Phase } from '../model/phase.js';
import { isOwnSmokeTest } from '../scope/classify.js';
import { isPython, isScript } from '../syntax/endings.js';
import type { Variables } from '../system/environment.js';
import type { Profile, Project } from '../kit/check.js';
import { documents } from './general/docs.js';
import { fileIntegrity } from './general/files.js';

interface Setting {
  config: Config;
  env: Variables;
  /** The outermost project answers for the README. */
  isOutermost: boolean;
  /** Those of this run. A check that is costly to plan may be left out of the others. */
  phases: readonly Phase[];
}

/** Each language's code is loaded only when a project needs it. */
async function languageProfile(
  project: Project,
  { config, env, phases }: Setting,
): Promise<Profile> {
  const mayInstall = config.install === 'auto';
  if (project.language === 'python')
    return (await import('./python/profile.js')).pythonProfile(project, env, mayInstall, phases);
  if (project.language === 'javascript' || project.language === 'typescript') {
    return (await import('./node/profile.js')).nodeProfile(project, mayInstall);
  }
  if (project.language === 'rust')
    return (await import('./rust/profile.js')).rustProfile(project, config);
  if (project.language === 'go')
    return (await import('./go/profile.js')).goProfile(project, config);
  if (project.language === 'gdscript')
    return (await import('./godot/profile.js')).godotProfile(project, config);
  return {
    environment: null,
    activate: () => Promise.resolve({}),
    checks: [],
    skips: Object.fromEntries(
      ['tests', 'imports', 'lint', 'types'].map((phase) => [
        phase,
        `no project that qc has tools for; set commands.${phase}`,
      ]),
    ),
  };
}

/** The language's own checks, and those that every project gets. */
export async function profileOf(project: Project, setting: Setting): Promise<Profile> {
  const profile = await languageProfile(project, setting);
  const general = [fileIntegrity(project), documents(project, setting.isOutermost)];
  if (project.files.some(isScript)) {
    const { scriptDocs, scriptSyntax } = await import('./node/sources.js');
    general.push(scriptSyntax(project), scriptDocs(project, setting.config.docs.require));
  }
  const isNode = project.language === 'javascript' || project.language === 'typescript';
  if (!isNode && project.files.some((file) => isOwnSmokeTest(file) && isScript(file))) {
    general.push((await import('./node/profile.js')).straySmokeTests(project));
  }
  if (project.language !== 'python' && project.sources.some(isPython)) {
    general.push(...(await import('./python/profile.js')).strayPython(project));
  }
  return {
    ...profile,
    checks: [...profile.checks, ...general.filter((check) => check !== null)],
    skips: {
      smoke: NOTHING_TO_PROBE.smoke,
      ui: NOTHING_TO_PROBE.ui,
      docs: 'no docs',
      ...profile.skips,
    },
  };
}
