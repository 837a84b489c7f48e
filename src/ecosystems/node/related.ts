import path from 'node:path';
import type { Step } from '../../kit/step.js';
import { isProse } from '../../scope/classify.js';
import { CodeLinks, textOf } from '../../scope/mentions.js';
import { isScript, languageOf } from '../../syntax/endings.js';
import { escapeRegExp } from '../../system/scrub.js';
import type { NodeProject } from './package-json.js';

const MOST_FILES = 200;
/** Ways to reach a file that a runner's import graph does not show. */
const UNTRACED =
  /["'](node:)?(fs|fs\/promises|child_process|worker_threads|cluster|vm|module)["']|["'](execa|cross-spawn|shelljs|zx|fs-extra|graceful-fs|glob|globby|fast-glob|tinyglobby|tinyexec|jiti|esbuild|rollup|webpack|vite)["']|\b__(dir|file)name\b|import\.meta\.(url|dirname|filename|resolve|glob)|process\.cwd|\bnew Worker\b|\b(import|require)\s*\(\s*(?!["'][^"']*["']\s*[,)])|require\.(resolve|context)|\bvi\.(importActual|importMock|mock|doMock)\b|FileSnapshot/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?(?:\/[^"'?]*)?)["'?]/g;
const SETTING = /config|setup|(^|\/)__mocks__\/|(^|\/)\.\w+rc|(^|\/)package\.json$/i;
const SHARES_STATE =
  /isolate["']?\s*[:=]\s*false|--no-isolate|single(Thread|Fork)|\bincludeSource\b/;

const withoutEnding = (file: string) => file.replace(/(\/index)?\.\w+$/, '');

/**
 * Under changed-only, the files to find tests for: the changed ones, and all that may reach them by
 * other means than an import, or by a way that is `unseen` by this runner. Null when all must run.
 */
export function relatedFiles(project: NodeProject, step: Step, unseen?: RegExp): string[] | null {
  const { focus, scope } = project;
  const picksFiles = step.args.some((word) => !word.startsWith('-') && word !== 'run');
  // Another step may build what the tests then load.
  const hasOtherSteps = project.packageScripts
    .steps('test')
    ?.some(({ program }) => program !== step.program);
  if (!focus?.narrowsTests || focus.files.size === 0 || picksFiles || hasOtherSteps) return null;

  const inRepository = (file: string) => path.posix.join(project.path, file);
  const changed = [...focus.files];
  const isTraceable = (file: string) =>
    scope.has(inRepository(file)) &&
    (isProse(file) ||
      (isScript(file) &&
        project.sources.includes(file) &&
        !SETTING.test(file) &&
        !project.classify(file).is('tooling') &&
        !/\bwriteFile|createWriteStream/.test(textOf(scope, inRepository(file)))));
  if (!changed.every(isTraceable)) return null;

  const settings = project.files.filter((file) => SETTING.test(file)).map(inRepository);
  const setUp = [...settings.map((file) => textOf(scope, file)), ...step.args];
  if (setUp.some((text) => SHARES_STATE.test(text))) return null;
  const loadedForAll = new CodeLinks(scope).from(settings.filter(languageOf));
  const manifest = textOf(scope, inRepository('package.json'));
  // As `<rootDir>/file`, in a runner's settings.
  const namedInManifest = (file: string) => manifest.includes(`>/${file}`);
  if (changed.some((file) => loadedForAll.has(inRepository(file)) || namedInManifest(file)))
    return null;

  const tracked = new Set(scope.all.flatMap((file) => [file, withoutEnding(file)]));
  const ownName = new RegExp(
    `(from|import|require)\\W+${escapeRegExp(String(project.manifest.fields.name))}["'/]`,
  );
  const mayReachAnything = (file: string) => {
    const text = textOf(scope, inRepository(file));
    const isBuilt = ([, place = '']: RegExpExecArray) => {
      const target = path.posix.join(project.path, path.posix.dirname(file), place);
      return !tracked.has(target.replace(/\/$/, '')) && !tracked.has(withoutEnding(target));
    };
    return (
      UNTRACED.test(text) ||
      ownName.test(text) ||
      unseen?.test(text) ||
      [...text.matchAll(RELATIVE_IMPORT)].some(isBuilt)
    );
  };
  const opaque = project.files.filter(
    (file) =>
      languageOf(file) === 'javascript' && !/\.config\.\w+$/.test(file) && mayReachAnything(file),
  );
  const files = [...new Set([...changed, ...opaque])];
  return files.length <= MOST_FILES ? files.map((file) => `./${file}`) : null;
}
