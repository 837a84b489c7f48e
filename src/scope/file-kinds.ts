/** Installed or cached by tools. Nothing inside is ever the project's. */
export const TOOL_FOLDERS = [
  '.git',
  '.hg',
  'node_modules',
  'bower_components',
  '.yarn',
  '.pnpm-store',
  '.venv',
  'site-packages',
  '__pycache__',
  '__pypackages__',
  '.tox',
  '.nox',
  '.eggs',
  '*.egg-info',
  '.mypy_cache',
  '.ruff_cache',
  '.pytest_cache',
  '.next',
  '.nuxt',
  '.svelte-kit',
  '.turbo',
  '.godot',
];

const inFolder = (names: string) => new RegExp(`(^|/)(${names})/`, 'i');

const VENDORED = inFolder('_?vendor(ed|s)?|third[_-]?party|dist|htmlcov');
const GENERATED = /\.min\.(js|css|mjs)$|(^|\/)\.pnp\.[\w.]+$/;
const FIXTURE = inFolder('_*(test[_-]?)?fixtures?_*|test[_-]?data|__snapshots__|__testfixtures__');
const TEMPLATE = /\{\{.*\}\}/;
const TEST_FOLDER = inFolder('tests?|__tests__|__mocks__|specs?|e2e');
const TEST_DATA =
  /(^|\/)(tests?|__tests__|specs?)\/(.*\/)?(data|cases|samples?|resources|assets|inputs?|golden)\//i;
const TEST_FILE =
  /(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest)\.py$|[./-](test|spec)(-d)?\.[cm]?[jt]sx?$|^test\.[cm]?[jt]s$|_test\.go$/;
const GODOT_TEST = /((^|\/)test[-_][^/]*|_test|Test)\.gd$/;
const SUPPORT_FOLDER = inFolder(
  'examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz|\\.[^/]+',
);

/** Somebody else's code, or built from ours. */
export const isVendored = (file: string) => VENDORED.test(file) || GENERATED.test(file);

/** From a Godot project's folder: somebody else's plugin. */
export const isAddon = (file: string) => file.startsWith('addons/');

/** Test input or a project template, which may be broken on purpose. */
export const isFixture = (file: string) =>
  FIXTURE.test(file) || (TEST_DATA.test(file) && !GODOT_TEST.test(file)) || TEMPLATE.test(file);

export const isTest = (file: string) =>
  TEST_FILE.test(file) || GODOT_TEST.test(file) || TEST_FOLDER.test(file);

/** Examples, scripts, tools and docs: around the product, not in it. */
export const isSupport = (file: string) => SUPPORT_FOLDER.test(file);

export const isOwnSmokeTest = (file: string) => file.startsWith('.qc/smoke/');

export const isPython = (file: string) => file.endsWith('.py');
export const isJavaScript = (file: string) => /\.([cm]?js|jsx)$/.test(file);
export const isTypeScript = (file: string) => /\.([cm]?ts|tsx)$/.test(file);
export const isScript = (file: string) => isJavaScript(file) || isTypeScript(file);
export const isMarkdown = (file: string) => /\.(md|markdown)$/i.test(file);

/** Docs, pictures and repository housekeeping, which no linter, compiler or test is expected to read. */
export const isProse = (file: string) =>
  /\.(md|rst|adoc|png|svg|jpe?g|gif)$|(^|\/)(LICEN[CS]E|\.git\w+)[^/]*$|^\.github\/.*\.ya?ml$/i.test(
    file,
  );
