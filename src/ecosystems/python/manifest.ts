import { parse as parseToml } from 'smol-toml';
import { asList, asString, asStrings, asTable, dig } from '../../formats/json.js';
import type { Project } from '../../kit/check.js';
import { hasOwn, readOwn } from '../../kit/project-files.js';
import { messageOf } from '../../model/errors.js';
import { firstLine } from '../../model/words.js';
import {
  iniSection,
  iniValue,
  normalName,
  readRequirements,
  requirementLines,
  requirementName,
} from './requirements.js';

export type Purpose = 'runtime' | 'test' | 'check' | 'dev' | 'other';

/** One named list of dependencies, wherever the project keeps it. */
export interface DependencySet {
  kind: 'project' | 'extra' | 'group' | 'poetry-group' | 'file' | 'list';
  name: string;
  purpose: Purpose;
  requirements: string[];
}

export interface Manifest {
  pyproject: Record<string, unknown>;
  /** Why pyproject.toml cannot be read. */
  broken: string | null;
  name: string | null;
  requiresPython: string | null;
  /** Whether it builds into a package, as opposed to an application that runs from its folder. */
  installable: boolean;
  sets: DependencySet[];
}

const REQUIREMENTS_FILE =
  /^((requirements|tests?)\/)?[\w.-]*requirements[\w.-]*\.txt$|^requirements\/[\w.-]+\.txt$/;

function purposeOf(name: string): Purpose {
  if (/^(tests?|testing|pytest|hatch-test)$/.test(name)) return 'test';
  if (/^(lint(ing|ers?)?|typ(es?|ing)|type-?check(ing)?|mypy)$/.test(name)) return 'check';
  return /^(dev(el|elop|elopment)?|default|local)$/.test(name) ? 'dev' : 'other';
}

export function readManifest(project: Project): Manifest {
  let pyproject = {};
  let broken = null;
  try {
    pyproject = parseToml(readOwn(project, 'pyproject.toml') ?? '', {
      integersAsBigInt: 'asNeeded',
    });
  } catch (error) {
    broken = firstLine(messageOf(error));
  }
  const setupCfg = readOwn(project, 'setup.cfg') ?? '';
  const setupPy = readOwn(project, 'setup.py') ?? '';
  const keyword = (name: string) =>
    new RegExp(`\\b${name}\\s*=\\s*["']([^"']+)["']`).exec(setupPy)?.[1];
  const name =
    asString(dig(pyproject, 'project', 'name') ?? dig(pyproject, 'tool', 'poetry', 'name')) ??
    iniValue(setupCfg, 'metadata', 'name') ??
    keyword('name');
  const optsOut = [
    dig(pyproject, 'tool', 'poetry', 'package-mode'),
    dig(pyproject, 'tool', 'uv', 'package'),
  ].includes(false);
  return {
    pyproject,
    broken,
    name: name ? normalName(name) : null,
    requiresPython:
      asString(dig(pyproject, 'project', 'requires-python')) ??
      poetryPython(pyproject) ??
      iniValue(setupCfg, 'options', 'python_requires') ??
      keyword('python_requires') ??
      null,
    installable: !optsOut && ('build-system' in pyproject || /\bsetup\s*\(/.test(setupPy)),
    sets: [
      ...pyprojectSets(pyproject),
      ...poetrySets(pyproject),
      ...setuptoolsSets(setupCfg, setupPy),
      ...fileSets(project),
      ...taskRunnerSets(project, pyproject),
    ],
  };
}

const named = (
  kind: DependencySet['kind'],
  name: string,
  requirements: string[],
): DependencySet => ({
  kind,
  name,
  purpose: kind === 'project' ? 'runtime' : purposeOf(normalName(name)),
  requirements,
});

/** A set for each entry of a table. */
const eachNamed = (kind: DependencySet['kind'], table: unknown, read = asStrings) =>
  Object.entries(asTable(table)).map(([name, entry]) => named(kind, name, read(entry)));

function pyprojectSets(pyproject: unknown): DependencySet[] {
  const groups = asTable(dig(pyproject, 'dependency-groups'));
  const expand = (group: string, seen: string[]): string[] =>
    asList(seen.includes(group) ? [] : groups[group]).flatMap(
      (item) =>
        asString(item) ?? expand(asString(dig(item, 'include-group')) ?? '', [...seen, group]),
    );
  const forUv = dig(pyproject, 'tool', 'uv', 'dev-dependencies');
  return [
    named('project', 'dependencies', asStrings(dig(pyproject, 'project', 'dependencies'))),
    ...eachNamed('extra', dig(pyproject, 'project', 'optional-dependencies')),
    ...Object.keys(groups).map((name) => named('group', name, expand(name, []))),
    ...eachNamed('group', dig(pyproject, 'tool', 'pdm', 'dev-dependencies')),
    ...(forUv === undefined ? [] : [named('group', 'dev', asStrings(forUv))]),
  ];
}

function poetryPython(pyproject: unknown): string | null {
  const minimum = /^(?:\^|~|>=)\s*(\d+\.\d+)/.exec(
    asString(dig(pyproject, 'tool', 'poetry', 'dependencies', 'python')) ?? '',
  );
  return minimum && `>=${minimum[1]}`;
}

/** Names only: Poetry's constraints are not pip's, and Poetry installs these itself. */
function poetrySets(pyproject: unknown): DependencySet[] {
  const poetry = asTable(dig(pyproject, 'tool', 'poetry'));
  const always = (table: unknown) =>
    Object.entries(asTable(table))
      .filter(([name, spec]) => name !== 'python' && !Array.isArray(spec))
      .filter(
        ([, spec]) => !['optional', 'markers', 'python', 'platform'].some((key) => dig(spec, key)),
      )
      .map(([name]) => name);
  return [
    named('project', 'dependencies', always(poetry.dependencies)),
    named('list', 'dev', always(poetry['dev-dependencies'])),
    ...eachNamed('extra', poetry.extras),
    ...eachNamed('poetry-group', poetry.group, (group) => always(dig(group, 'dependencies'))),
  ];
}

function setuptoolsSets(setupCfg: string, setupPy: string): DependencySet[] {
  const list = '\\[((?:[^[\\]]|\\[[^\\]]*\\])*)\\]';
  const quoted = (text = '') =>
    [...text.replace(/#.*/g, '').matchAll(/"([^"]+)"|'([^']+)'/g)].map(
      (match) => match[1] ?? match[2] ?? '',
    );
  const literalList = (key: string) =>
    quoted(new RegExp(`\\b${key}\\s*=\\s*${list}`).exec(setupPy)?.[1]);
  const required = [
    ...requirementLines(iniValue(setupCfg, 'options', 'install_requires') ?? ''),
    ...literalList('install_requires'),
  ];
  const extras = /\bextras(?:_require)?\s*=\s*\{[^}]*\}/i.exec(setupPy)?.[0] ?? '';
  return [
    named('project', 'install_requires', required.filter(requirementName)),
    named('list', 'test', literalList('tests_require').filter(requirementName)),
    ...[...iniSection(setupCfg, 'options.extras_require')].map(([name, value]) =>
      named('extra', name, requirementLines(value)),
    ),
    ...[...extras.matchAll(new RegExp(`["']([\\w.-]+)["']\\s*:\\s*(?:${list})?`, 'g'))].map(
      ([, name = '', items]) => named('extra', name, quoted(items)),
    ),
  ];
}

function fileSets(project: Project): DependencySet[] {
  return project.files
    .filter((file) => REQUIREMENTS_FILE.test(file))
    .map((file) => {
      const label = file.replace(/\.txt$|requirements/g, '').replace(/^[-_./]+|[-_./]+$/g, '');
      return {
        kind: 'file',
        name: file,
        purpose: /^(|base|common|main)$/.test(label) ? 'runtime' : purposeOf(label),
        requirements: readRequirements(file, (name) => readOwn(project, name)),
      };
    });
}

/** Test dependencies that only tox, Hatch or Pipenv know of. */
function taskRunnerSets(project: Project, pyproject: unknown): DependencySet[] {
  const plain = (lines: string[]) =>
    lines.filter((line) => requirementName(line) && !line.includes('{'));
  const tox = requirementLines(
    iniValue(readOwn(project, 'tox.ini') ?? '', 'testenv', 'deps') ?? '',
  );
  const hatch = eachNamed('list', dig(pyproject, 'tool', 'hatch', 'envs'), (env) =>
    plain(['dependencies', 'extra-dependencies'].flatMap((key) => asStrings(dig(env, key)))),
  );
  return [named('list', 'test', plain(tox)), ...hatch, ...pipenvSets(project)];
}

function pipenvSets(project: Project): DependencySet[] {
  if (!hasOwn(project, 'Pipfile')) return [];
  const pipfile = readOwn(project, 'Pipfile') ?? '';
  const lock = readOwn(project, 'Pipfile.lock') ?? '';
  const pinned = (section: string) =>
    [...iniSection(pipfile.replace(/^"([^"]+)"/gm, '$1'), section).keys()].map((name) => {
      const entry = new RegExp(`"${normalName(name)}": \\{[^}]*"version": "(==[^"]+)"`);
      return name + (entry.exec(lock)?.[1] ?? '');
    });
  return [
    named('project', 'packages', pinned('packages')),
    named('list', 'dev', pinned('dev-packages')),
  ];
}

export function setsFor({ sets }: Manifest, ...purposes: Purpose[]): DependencySet[] {
  return sets.filter(
    ({ purpose, kind, requirements }) =>
      purposes.includes(purpose) &&
      (requirements.length > 0 || kind === 'extra' || kind === 'file'),
  );
}

/** What running the tests takes: the test sets, or the development sets where there are none. */
export function setsForTests(manifest: Manifest): DependencySet[] {
  return setsFor(manifest, 'runtime', setsFor(manifest, 'test').length > 0 ? 'test' : 'dev');
}

export function declaredRequirement(manifest: Manifest, name: string): string | undefined {
  return manifest.sets
    .flatMap((set) => set.requirements)
    .find((line) => requirementName(line) === name);
}

export function optionalDistributions(manifest: Manifest): string[] {
  return setsFor(manifest, 'other', 'dev', 'check', 'test').flatMap(({ requirements }) =>
    requirements.flatMap((line) => requirementName(line) ?? []),
  );
}
