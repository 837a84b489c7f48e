import path from 'node:path';
import type { Language } from '../config/schema.js';
import {
  isAddon,
  isFixture,
  isPython,
  isScript,
  isSupport,
  isTest,
  isTypeScript,
  isVendored,
} from '../scope/file-kinds.js';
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
  /** Manifests that make no project, and why. */
  passedOver: { path: string; reason: string }[];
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
const OTHER_SOURCE =
  /\.(c|cc|cpp|cs|java|kt|swift|rb|php|scala|ex|lua|dart|go|rs|gd|[jt]sx?|sh|tf)$/;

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

function whyNoProject(
  candidate: Detected & { manifests: string[] },
  accepted: Detected[],
  scope: Scope,
  isMember: boolean,
): string | null {
  const { path: folder, language } = candidate;
  const place = `${below(scope.folder, folder)}/`;
  const read = (name: string) => scope.read(path.posix.join(folder, name)) ?? '';
  if (isVendored(place)) return 'vendored or built';
  if (isFixture(place)) return 'a fixture or template';

  const outer = accepted.filter((other) => other.path !== folder && isUnder(other.path, folder));
  if (
    outer.some((other) => other.language === 'gdscript' && isAddon(`${below(other.path, folder)}/`))
  )
    return 'a Godot addon';
  if (
    !isMember &&
    outer.some((other) => [isTest, isSupport].some((is) => is(`${below(other.path, folder)}/`)))
  ) {
    return "among another project's tests, examples, docs or tools";
  }
  if (
    language === 'rust' &&
    outer.some((other) => other.language === 'rust' && isCargoMember(scope, other.path, folder))
  ) {
    return 'checked with its Cargo workspace';
  }
  const isTemplate = /(^|\/)(templates?|playground|src\/.*)\/$/.test(place);
  if (
    isTemplate &&
    !isMember &&
    language === 'javascript' &&
    outer.some(({ language: other }) => other.endsWith('script'))
  ) {
    return 'a template or playground inside another project';
  }
  if (language === 'python') return whyNoPythonProject(candidate, outer, scope);
  const onlySetsType =
    language === 'javascript' &&
    !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(read('package.json'));
  return onlySetsType && outer.length > 0 ? 'only sets the module type' : null;
}

export function nodeLanguage(scope: Scope, folder: string): Language {
  const code = filesBelow(scope, folder).filter(
    (file) =>
      isScript(file) &&
      !isFixture(file) &&
      !isVendored(file) &&
      !/\.(test-)?d\.[cm]?ts$/.test(file),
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
  const loose = filesBelow(scope, folder).filter(
    (file) =>
      !nested.some((other) => isUnder(other.path, path.posix.join(folder, file))) &&
      !isFixture(file) &&
      !isVendored(file) &&
      !isSupport(file),
  );
  const python = loose.filter(isPython).length;
  return python > 0 && python >= loose.filter((file) => OTHER_SOURCE.test(file)).length;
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
      passedOver.push({ path: path.posix.join(candidate.path, manifests[0] ?? ''), reason });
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
