import { basename, dirname, join } from 'node:path/posix';
import { closure } from '../../../model/search.js';
import { linksOf, type Link } from '../../reading/import-links.js';
import type { Codebase, CodebaseRule, FileLanguage, SourceFile } from '../../rule.js';
import { classify, groupBy, inlineTests, isView, roleOfPath } from '../../rule.js';

interface Facts {
  language: FileLanguage;
  holdsTests: boolean;
  holdsLogic: boolean;
  links: Link[];
  /** Where no import names a file, the names by which others reach it, and those it uses. */
  declares: string[];
  mentions: string[];
}

const RUN_BY_A_TOOL =
  /(^|\/)(\w*migrations?|alembic|bin)\/|(^|\/)(setup|manage|noxfile|__main__|[aw]sgi|main|build|Program|gulpfile|Gruntfile)\.\w+$|\.(config|conf|d)\.\w+$/i;
const BROWSER_DRIVER = /playwright|puppeteer|cypress|selenium|webdriver/;
const DECLARED_TYPE = /\b(?:class|class_name|struct|record|interface|enum|trait) +([A-Z]\w*)/g;

const OFFERS_NAMES: Partial<Record<FileLanguage, RegExp>> = {
  rust: /\bpub\b/,
  javascript: /\bexports?\b|^\s*import /m,
  go: /^package (?!main\b)/m,
};
/** A browser reaches these by their address. */
const isServed = (file: string) =>
  isView(file) || /(^|\/)(pages|routes)\/|\/route\.[jt]s$/.test(file);

/** Code that a test could call by name. */
function isCallable({ path: file, text, language, functions }: SourceFile): boolean {
  if (classify(file).is('support') || RUN_BY_A_TOOL.test(file) || text.startsWith('#!/'))
    return false;
  if (OFFERS_NAMES[language]?.test(text) === false) return false;
  return functions.some(({ name, body }) => name && body?.children.length);
}

/** The name that a module and its test file share. */
const subjectOf = (file: string) =>
  basename(file)
    .replace(/\..*/, '')
    .replace(/^test[-_]|[-_]tests?$|Tests?$/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();

function namesOf({ language, text, path: file, imports }: SourceFile) {
  if (language === 'python' || language === 'javascript') return { declares: [], mentions: [] };
  if (language === 'go') {
    const own = basename(dirname(file));
    return { declares: [own], mentions: [own, ...imports.map(({ module }) => basename(module))] };
  }
  const types = [...text.matchAll(DECLARED_TYPE)].map(([, name = '']) => name);
  const extensions =
    language === 'csharp' && /\(\s*this /.test(text)
      ? (text.match(/\b\w+(?=(<[\w, ]+>)?\(\s*this )/g) ?? [])
      : [];
  // A test that uses `IStore` is probably handed a `Store`.
  const interfaces = types.map((name) => `I${name}`);
  return {
    declares: [...types, ...interfaces, ...extensions, basename(file).replace(/\..*/, '')],
    mentions: [...new Set(text.match(/\b[A-Z]\w+|\b\w+(?=::|\.gd\b|\.tscn\b)/g))],
  };
}

function reachedFrom(starts: string[], facts: ReadonlyMap<string, Facts>, { modules }: Codebase) {
  const declared = [...facts].flatMap(([file, { declares }]) =>
    declares.map((name) => ({ name, file })),
  );
  const unreached = groupBy(declared, ({ name }) => name);
  return closure(starts, function* (file) {
    const { links = [], mentions = [] } = facts.get(file) ?? {};
    for (const { module, name } of links) yield modules.resolve(file, module, name) ?? file;
    if (file.endsWith('.py')) yield join(dirname(file), '__init__.py');
    for (const name of mentions) {
      for (const each of unreached.get(name) ?? []) yield each.file;
      unreached.delete(name);
    }
  });
}

/** Of one language. */
function untested(facts: ReadonlyMap<string, Facts>, codebase: Codebase): string[] {
  const files = [...facts.keys()];
  const tests = files.filter((file) => facts.get(file)?.holdsTests);
  const subjects = new Set(tests.map(subjectOf));
  const drivesBrowser = tests.some(
    (file) =>
      BROWSER_DRIVER.test(file) ||
      facts.get(file)?.links.some(({ module }) => BROWSER_DRIVER.test(module)),
  );
  const starts = files.filter(
    (file) => subjects.has(subjectOf(file)) || (drivesBrowser && isServed(file)),
  );
  const reached = reachedFrom(starts, facts, codebase);
  const modules = files.filter((file) => facts.get(file)?.holdsLogic);
  // Tests that import nothing run the product from outside, where their reach cannot be seen.
  if (tests.length > 0 && !modules.some((file) => reached.has(file))) return [];
  return modules.filter((file) => !reached.has(file));
}

export const untestedModule: CodebaseRule<Facts> = {
  id: 'untested-module',
  level: 'low',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  description:
    'A module with functions that no test imports or names, directly or through other modules; where tests drive a browser, pages and routes count as reached. Scripts, entry points, configuration and migrations are left alone. It cannot see what is loaded by name or tested from outside the process.',
  recommendation: 'Add a test for the module, or delete it if nothing uses it.',
  collect(file) {
    const role = roleOfPath(file.path);
    return {
      language: file.language,
      holdsTests: role === 'tests' || inlineTests(file).length > 0,
      holdsLogic: role === 'product' && isCallable(file),
      links: file.language === 'go' ? [] : linksOf(file),
      ...namesOf(file),
    };
  },
  *conclude(facts, codebase) {
    for (const entries of groupBy([...facts], ([, { language }]) => language).values())
      for (const file of untested(new Map(entries), codebase))
        yield { path: file, at: { line: 1 }, message: `No test reaches ${basename(file)}` };
  },
};
