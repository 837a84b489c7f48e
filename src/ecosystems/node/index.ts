import path from 'node:path';
import type { Language } from '../../config/schema.js';
import type { Candidate, Ecosystem, Refusal } from '../../kit/ecosystem.js';
import { filesBelow } from '../../kit/project-files.js';
import { classify, isOwnSmokeTest, isSetAside, isTest } from '../../scope/classify.js';
import type { Scope } from '../../scope/scope.js';
import { isScript, isTypeScript } from '../../syntax/endings.js';
import type { NodeProject } from './package-json.js';
import { BERRY, inScriptComment, MANAGERS, NODE } from './toolchain.js';

function languageAt(scope: Scope, folder: string): Language {
  const code = filesBelow(scope, folder).filter(
    (file) => isScript(file) && !isSetAside(classify(file)) && !/\.(test-)?d\.[cm]?ts$/.test(file),
  );
  const typed = code.filter(isTypeScript).length;
  const hasConfig = scope.has(path.posix.join(folder, 'tsconfig.json'));
  return (hasConfig && code.some((file) => isTypeScript(file) && !isTest(file))) ||
    typed * 2 > code.length
    ? 'typescript'
    : 'javascript';
}

function whyNoProject({
  scope,
  path: folder,
  outer,
  isMember,
  isNested,
}: Candidate): Refusal | undefined {
  const place = `${path.posix.relative(scope.folder, folder)}/`;
  if (/(^|\/)(templates?|playground|src\/.*)\/$/.test(place) && !isMember && outer.length > 0)
    return { reason: 'a template or playground inside another project', goesUnchecked: true };
  const manifest = scope.read(path.posix.join(folder, 'package.json')) ?? '';
  return isNested && !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(manifest)
    ? { reason: 'only sets the module type' }
    : undefined;
}

export const node: Ecosystem<NodeProject> = {
  name: 'javascript',
  languages: ['javascript', 'typescript'],
  manifests: /^package\.json$/,
  governing:
    /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|\.?babel(rc|\.config).*|\.npmrc|\.nvmrc)$/,
  variables: /^(TS_|NODE_(ENV|OPTIONS|PATH)$)/,
  silencers: inScriptComment(/(?:istanbul|v8) ignore|node:coverage (?:ignore|disable)/),
  toolchain: [NODE, ...Object.values(MANAGERS), BERRY],
  // Its linters can lint Markdown.
  readsOnlyItsOwn: 'code and prose',
  hasScripts: true,
  languageAt,
  isTyped: (file, language) => language !== 'typescript' || isTypeScript(file),
  isMember: async (scope, folder) =>
    (await import('./project.js')).workspaceRootOf(scope, folder) !== undefined,
  whyNoProject,
  links: async (project) => (await import('./links.js')).nodeLinks(project),
  open: async (project, setting) => (await import('./profile.js')).nodeProfile(project, setting),
  async anywhere(project, { config }) {
    if (!project.files.some(isScript)) return [];
    const { scriptDocs, scriptSyntax } = await import('./sources.js');
    const hasStrays =
      project.family !== 'javascript' &&
      project.files.some((file) => isOwnSmokeTest(file) && isScript(file));
    return [
      scriptSyntax(project),
      scriptDocs(project, config.docs.require),
      hasStrays ? (await import('./profile.js')).straySmokeTests(project) : null,
    ];
  },
};
