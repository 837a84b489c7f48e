import path from 'node:path';
import type { Language } from '../config/schema.js';
import { classify, isSetAside, isTest, type FileClass } from '../scope/classify.js';
import { isPython, isScript, isTypeScript } from '../syntax/endings.js';
import { classifierFor } from '../scope/own-folders.js';
import type { Scope } from '../scope/scope.js';
import { isUnder } from '../system/paths.js';

export interface Detected {
  /** From the repository root. */
  path: string;
  language: Language;
  reasons: string[];
}

export interface Detection {
  projects: Detected[];
  /** Manifests that make no project, and why; with the folder, where its code then goes unchecked. */
  passedOver: { path: string; reason: string; unchecked?: string }[];
}

const MANIFESTS: [RegExp, Language][] = [
  [
    /^(pyproject\.toml|setup\.py|setup\.cfg|Pipfile|requirements[\w.-]*\.txt|environment\.ya?ml)$/,
    'python',
  ],
  [/^package\.json$/, 'javascript'],
  [/^Cargo\.toml$/, 'rust'],
  [/^go\.mod$/, 'go'],
  [/^project\.godot$/, 'gdscript'],
];
const ASIDE = "among another project's tests, examples, docs or tools";
const VENDORED = 'vendored or built';
const TEMPLATE = 'a template or playground inside another project';

const below = (folder: string, file: string) => path.posix.relative(folder, file);

export function filesBelow(scope: Scope, folder: string): string[] {
  const start = folder === '.' ? 0 : folder.length + 1;
  return scope.below(folder).map((file) => file.slice(start));
}

/** Manifests by folder and language, outermost first. */
function candidates(scope: Scope): (Detected & { manifests: string[] })[] {
  const found = new Map<string, Detected & { manifests: string[] }>();
  for (const file of scope.files) {
    const { dir, base } = path.posix.parse(file);
    const language = MANIFESTS.find(([pattern]) => pattern.test(base))?.[1];
    if (!language) continue;
    const manifests = [...(found.get(`${dir} ${language}`)?.manifests ?? []), base];
    found.set(`${dir} ${language}`, {
      path: dir || '.',
      language,
      manifests,
      reasons: [`has ${manifests.join(', ')}`],
    });
  }
  const depth = (folder: string) => (folder === '.' ? 0 : folder.split('/').length);
  return [...found.values()].sort((a, b) => depth(a.path) - depth(b.path));
}

function isCargoMember(scope: Scope, root: string, folder: string): boolean {
  const workspaceOf = (at: string) =>
    /^\[workspace\][\s\S]*?(?=^\[|(?![\s\S]))/m.exec(
      scope.read(path.posix.join(at, 'Cargo.toml')) ?? '',
    )?.[0];
  const workspace = workspaceOf(root);
  const excluded =
    /^exclude\s*=\s*\[([^\]]*)/m.exec(workspace ?? '')?.[1]?.match(/[^"',\s]+/g) ?? [];
  return (
    workspace !== undefined &&
    !workspaceOf(folder) &&
    !excluded.some((other) => isUnder(path.posix.join(root, other), folder))
  );
}

function whyNoPythonProject(
  { path: folder, manifests }: Detected & { manifests: string[] },
  outer: Detected[],
  scope: Scope,
): string | null {
  if (!filesBelow(scope, folder).some(isPython)) return 'no Python files beside it';
  const isPackage = manifests.some((name) =>
    /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(
      scope.read(path.posix.join(folder, name)) ?? '',
    ),
  );
  const hasPythonAbove = outer.some((other) => other.language === 'python');
  const isSubpackage =
    scope.has(`${folder}/__init__.py`) ||
    !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
  return hasPythonAbove && !isPackage && isSubpackage
    ? 'part of the Python project above it'
    : null;
}

/** A project under tools/ or scripts/ is real if it has tests, or code that must compile. */
function isToolOfItsOwn({ path: folder, language }: Detected, place: FileClass, scope: Scope) {
  if (!place.is('tooling') || place.is('testFolder', 'example')) return false;
  return filesBelow(scope, folder).some((file) => {
    const found = classify(file);
    if (found.language !== language || isSetAside(found)) return false;
    if (found.is('testFile') || language === 'rust') return true;
    // A file behind a build tag only pins the versions of tools.
    const text = () => scope.read(path.posix.join(folder, file)) ?? '';
    return language === 'go' && !/^\/\/ ?(go:|\+)build /m.test(text());
  });
}

function whyNoProject(
  candidate: Detected & { manifests: string[] },
  accepted: Detected[],
  scope: Scope,
  isMember: boolean,
): string | null {
  const { path: folder, language } = candidate;
  const place = `${below(scope.folder, folder)}/`;
  const read = (name: string) => scope.read(path.posix.join(folder, name)) ?? '';
  const named = classifierFor(scope, scope.folder)(place);
  if (named.is('vendored', 'built')) return VENDORED;
  if (named.is('fixture')) return 'a fixture or template';

  const outer = accepted.filter((other) => other.path !== folder && isUnder(other.path, folder));
  const from = (other: Detected) =>
    classifierFor(scope, other.path)(`${below(other.path, folder)}/`);
  if (outer.some((other) => other.language === 'gdscript' && from(other).is('addon')))
    return 'a Godot addon';
  if (
    language === 'rust' &&
    outer.some((other) => other.language === 'rust' && isCargoMember(scope, other.path, folder))
  ) {
    return 'checked with its Cargo workspace';
  }
  const isAside = (other: Detected) =>
    from(other).is('testFolder', 'support') && !isToolOfItsOwn(candidate, from(other), scope);
  if (!isMember && outer.some(isAside)) return ASIDE;
  const isTemplate = /(^|\/)(templates?|playground|src\/.*)\/$/.test(place);
  if (
    isTemplate &&
    !isMember &&
    language === 'javascript' &&
    outer.some(({ language: other }) => other.endsWith('script'))
  ) {
    return TEMPLATE;
  }
  if (language === 'python') return whyNoPythonProject(candidate, outer, scope);
  const onlySetsType =
    language === 'javascript' &&
    !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(read('package.json'));
  return onlySetsType && outer.length > 0 ? 'only sets the module type' : null;
}

export function nodeLanguage(scope: Scope, folder: string): Language {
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

/** Python needs no manifest: a folder that is mostly Python files is a project. */
export function isBarePython(scope: Scope, folder: string, nested: Detected[]): boolean {
  const named = classifierFor(scope, folder);
  const loose = filesBelow(scope, folder).filter(
    (file) =>
      !nested.some((other) => isUnder(other.path, path.posix.join(folder, file))) &&
      !isSetAside(named(file)) &&
      !named(file).is('support'),
  );
  const python = loose.filter(isPython).length;
  const isOtherCode = (file: string) =>
    ![null, 'python', 'cython'].includes(classify(file).language) && !file.endsWith('.h');
  return python > 0 && python >= loose.filter(isOtherCode).length;
}

export async function detectProjects(scope: Scope): Promise<Detection> {
  const projects: Detected[] = [];
  const passedOver: Detection['passedOver'] = [];
  for (const { manifests, ...candidate } of candidates(scope)) {
    const isMember =
      candidate.language === 'javascript' &&
      (await import('./node/project.js')).workspaceRootOf(scope, candidate.path) !== undefined;
    const reason = whyNoProject({ ...candidate, manifests }, projects, scope, isMember);
    if (reason)
      passedOver.push({
        path: path.posix.join(candidate.path, manifests[0] ?? ''),
        reason,
        ...([ASIDE, TEMPLATE, VENDORED].includes(reason) && { unchecked: candidate.path }),
      });
    else
      projects.push({
        ...candidate,
        language:
          candidate.language === 'javascript'
            ? nodeLanguage(scope, candidate.path)
            : candidate.language,
      });
  }
  if (
    !projects.some((project) => project.path === scope.folder) &&
    isBarePython(scope, scope.folder, projects)
  ) {
    projects.unshift({
      path: scope.folder,
      language: 'python',
      reasons: ['has Python files and no manifest'],
    });
  }
  return { projects, passedOver };
}

/** For a folder that the config names as a project. */
export function detectAt(scope: Scope, folder: string): Language[] {
  const languages = candidates(scope)
    .filter((candidate) => candidate.path === folder)
    .map(({ language }) => (language === 'javascript' ? nodeLanguage(scope, folder) : language));
  return languages.length > 0
    ? languages
    : [isBarePython(scope, folder, []) ? 'python' : 'general'];
}
