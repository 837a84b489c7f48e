import path from 'node:path';
import type { Check } from '../../kit/check.js';
import { errorAt, noteAt, RULES, warningAt, type Observation } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import { classify } from '../../scope/classify.js';
import { isJavaScript } from '../../syntax/endings.js';
import { isFile } from '../../system/files.js';
import { isIgnoredByGit } from '../../system/git.js';
import { relativeInside } from '../../system/paths.js';
import { runsUnbundled, type NodeProject } from './package-json.js';
import { scriptFacts, type Import } from './script-facts.js';

const ENDINGS = [
  'js',
  'json',
  'node',
  'mjs',
  'cjs',
  'jsx',
  'ts',
  'tsx',
  'mts',
  'cts',
  'd.ts',
  'vue',
  'svelte',
  'coffee',
  'css',
  'scss',
  'less',
  'wasm',
].flatMap((ending) =>
  ['', '.ios', '.android', '.native', '.web'].map((platform) => `${platform}.${ending}`),
);
const BUILD_OUTPUT = /(^|\/)(dist|build|out|node_modules)(\/|$)/;

/** As `require` and bundlers do it, trying endings and index files. */
function resolvesLoosely(target: string): boolean {
  const stems = [target, target.replace(/\.[cm]?jsx?$/, ''), path.join(target, 'index')];
  return (
    isFile(target) ||
    isFile(path.join(target, 'package.json')) ||
    stems.some((stem) => ENDINGS.some((ending) => isFile(stem + ending)))
  );
}

async function judgeImport(
  project: NodeProject,
  file: string,
  { specifier, line, kind, guarded }: Import,
): Promise<Observation | null> {
  const target = path.resolve(project.folder, path.dirname(file), specifier.replace(/[?#].*/, ''));
  const inRepository = relativeInside(project.scope.root, target);
  const isNativeModule = file.endsWith('.mjs') || project.manifest.fields.type === 'module';
  const needsExactPath = kind === 'import' && isNativeModule && runsUnbundled(project);
  if (guarded || inRepository === null || isFile(target)) return null;
  const isNearMiss = resolvesLoosely(target);
  if (isNearMiss && !needsExactPath) return null;

  const place = { path: file, line };
  const forms = [inRepository, `${inRepository}.js`, `${inRepository}/`];
  const isBuilt =
    BUILD_OUTPUT.test(inRepository) ||
    (project.scope.isGit && (await isIgnoredByGit(project.scope.root, forms)));
  if (!isNearMiss && isBuilt)
    return noteAt(
      place,
      RULES.notChecked,
      `Not resolved: "${specifier}" exists only after a build`,
    );
  const message = isNearMiss
    ? `"${specifier}" does not resolve: Node's import needs the full file name`
    : `"${specifier}" does not resolve to a file`;
  const folder = `${path.posix.relative(project.scope.folder, project.path)}/`;
  const isOptional =
    project.classify(file).is('testFile', 'testFolder', 'support') ||
    classify(folder).is('testFolder', 'support');
  return isOptional
    ? warningAt(place, 'optional-import', message)
    : errorAt(place, 'critical-import', message);
}

export function nodeImports(project: NodeProject): Check | null {
  const count = project.sources.filter(isJavaScript).length;
  if (count === 0) return null;
  return {
    phase: 'imports',
    tool: 'javascript',
    reason: 'no compiler checks the imports of untyped JavaScript',
    preview: [`resolve the relative imports of <${plural(count, 'file')}>`],
    async run(context) {
      const modules = (await scriptFacts(project, context)).filter(
        ({ file, error, tooLarge }) => isJavaScript(file) && !error && !tooLarge,
      );
      const findings: Observation[] = [];
      for (const { file, imports } of modules) {
        let counted = false;
        for (const entry of imports) {
          const found = await judgeImport(project, file, entry);
          // The counts are of modules, however many of a module's imports fail.
          if (found) findings.push({ ...found, count: counted ? 0 : 1 });
          counted ||= found !== null && found.severity !== 'note';
        }
      }
      return {
        findings,
        modules: modules.length,
        ...(modules.length === 0 && { skipped: 'no JavaScript file parses' }),
      };
    },
  };
}
