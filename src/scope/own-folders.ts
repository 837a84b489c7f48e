import path from 'node:path';
import { memoize } from '../model/memoize.js';
import { classify, isTest, type Classify } from './classify.js';
import { isManifest } from './names.js';
import type { Scope } from './scope.js';

/** Names that an application may as well give to a part of itself. */
const AMBIGUOUS =
  /^(vendors?|dist|fixtures?|specs?|examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz)$/i;
/** What comes along with other people's code, or with a build. */
const isForeignMark = (file: string) =>
  /(^|\/)(modules|vendor(ed)?)\.txt$|\.min\.\w+$|\.(js|css)\.map$|\.dist-info\//i.test(file) ||
  /(^|\/)(licen[cs]e|copying|notice)(-[\w.-]+)?(\.(txt|md|rst))?$/i.test(
    classify(file).language ? '' : file,
  );
const HOLDS_PROJECTS = /(^|\/)(apps?|packages|services|libs|crates|modules|projects)$/;
const SERVED_AS_IS = /(^|\/)(static|public|assets|wwwroot|www)\//i;
const APPLICATION_PART = /^[^/]*(models|views|urls|apps|routes|router|controller|service)[^/]*$/i;

/** Whether the tree shows that a folder, given from `start`, is the product's whatever its name says. */
function isOwn(scope: Scope, start: string, folder: string): boolean {
  const at = (name: string) => path.posix.join(start, name);
  const [parent, name] = [path.posix.dirname(folder), path.posix.basename(folder).toLowerCase()];
  const files = scope.below(at(folder)).map((file) => file.slice(at(folder).length + 1));
  if (isTest(`${parent}/`) || SERVED_AS_IS.test(`${parent}/`)) return false;
  const isProject = files.some(isManifest) && HOLDS_PROJECTS.test(parent);
  if (isProject && /^(vendor|fixture|spec)/.test(name)) return true;
  if (files.some(isForeignMark)) return false;
  const isInPackage = parent !== '.' && scope.has(at(`${parent}/__init__.py`));
  const isInSources = /(^|\/)(src|app|internal|pkg)\//.test(`${parent}/`);
  const code = files.filter((file) => classify(file).language);
  const isPython = code.length > 0 && code.every((file) => classify(file).language === 'python');
  const isApplication = code.some((file) => APPLICATION_PART.test(file));

  if (name === 'vendors') return parent !== '.' || isPython || isApplication;
  if (name === 'vendor') return isApplication || (isInSources && /(src|app)\/./.test(parent));
  if (name === 'dist') return isInPackage && isPython;
  // Beside an application's models, fixtures are the data that it starts with.
  if (name.startsWith('fixture'))
    return (isInPackage && isPython) || scope.has(at(`${parent}/models.py`));
  if (name.startsWith('spec'))
    return isInPackage && isPython && !code.some((file) => classify(file).is('testFile'));
  return isInPackage ? isPython && !/^(example|sample|demo|template)/.test(name) : isInSources;
}

/** `classify` for paths from `start`, with the names that the tree disproves left out of the guess. */
export function classifierFor(scope: Scope, start: string): Classify {
  const plainName: (folder: string) => string = memoize((folder) => {
    if (folder === '.') return '';
    const name = path.posix.basename(folder);
    const isMisleading = AMBIGUOUS.test(name) && isOwn(scope, start, folder);
    return `${plainName(path.posix.dirname(folder))}${isMisleading ? 'part' : name}/`;
  });
  return (file) => {
    const end = file.lastIndexOf('/');
    return classify(end < 1 ? file : plainName(file.slice(0, end)) + file.slice(end + 1));
  };
}
