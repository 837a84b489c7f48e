// A tool owns every fact about itself, so no code outside src/tools/ names one. Comments may.
// Only TypeScript is read: helpers/ holds the tools' own plugins, and recipes/ an agent's prompts.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { TOOLS } from '../../src/tools/all.js';
import { read } from '../support/project.js';
import { ROOT } from './locations.js';

/** Places in src/ that may name any tool. */
const FREE = {
  'audit/reading/': "The audit reads other people's comments.",
  'audit/rules/': "The audit reads other people's comments, imports and commands.",
  'formats/': "A report is read by its producer, which a user's own command may start too.",
  'work/fixers.ts': "It reads the words of a user's task.",
};

/** Files that may name some, and why. */
const EXCEPTED = {
  'change/copy/ignored-files.ts': ['nyc', 'a folder that any run of it leaves behind'],
  'engine/reuse/contents.ts': ['nyc', 'a folder that any run of it leaves behind'],
  'scope/names.ts': ['jest, mypy, pytest, ruff, vitest', 'cache folders and test set-up files'],
  'system/tree-copy.ts': ['mypy, pytest, ruff', 'cache folders'],
  'scope/readers.ts': ['pytest', 'a config file that may name other files'],
  'system/environment.ts': ['node --test', 'a variable that no process may inherit from qc'],
  'system/runtimes.ts': ['pytest', "a variable that counts for a user's own command too"],
  'declared/commands/beyond-report.ts': ['jest, mocha', "the words of a user's command"],
  'declared/commands/user-command.ts': ['jest', "jest-junit's variables, for a user's command"],
  'ecosystems/general/data-syntax.ts': ['biome', 'a JSON file that may hold comments'],
  'ecosystems/go/index.ts': ['go build', "the language's go:build directive"],
  'ecosystems/go/resume.ts': ['go test', "reads the language's own test runner"],
  'ecosystems/go/test-events.ts': ['go test', "reads the language's own test runner"],
  'ecosystems/go/toolchain.ts': ['go build', 'the work folder of every go command'],
  'ecosystems/godot/profile.ts': ['GUT, gdUnit4', 'the reason why no tests ran'],
  'ecosystems/node/package-json.ts': ['vitest', 'a dependency that shows a bundler'],
  'ecosystems/node/probe-errors.ts': ['jest', 'a global that only a test file has'],
  'ecosystems/node/toolchain.ts': ['eslint', 'a script name that every linter follows'],
  'ecosystems/python/manifest.ts': ['mypy, pytest', 'the names of dependency groups'],
  'ecosystems/python/project.ts': ['pytest', 'settings that also give the import path'],
  'ecosystems/rust/resume.ts': ['cargo test', "reads the language's own test runner"],
  'ecosystems/rust/test-output.ts': ['cargo test', "reads the language's own test runner"],
  'work/port/crate.ts': ['cargo test, clippy', 'the commands that judge a port to Rust'],
};

/** Also the name of what it measures. */
const COMMON_WORDS = ['coverage'];

/** `goVet`, `GO_VET` and `/\bgo vet/` all become " go vet ". */
const wordsOf = (text) =>
  ` ${text
    .replace(/\\[a-z]/g, ' ')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, ' ')} `;

function namesIn(source) {
  const pieces = [];
  traverseFast(parse(source, { sourceType: 'module', plugins: ['typescript'] }), (node) => {
    const text = node.name ?? node.pattern ?? node.value?.raw ?? node.value;
    if (typeof text === 'string') pieces.push(wordsOf(text));
  });
  const code = pieces.join('\n');
  return TOOLS.map(({ name }) => name)
    .filter((name) => !COMMON_WORDS.includes(name) && code.includes(wordsOf(name)))
    .sort();
}

test('a name is seen in a string, a pattern, a template and an identifier, but not in a comment', () => {
  const source = "const runGoVet = ['ruff', /\\bmypy/, `${1} jest`, 'tsconfig']; // eslint";
  expect(namesIn(source)).toEqual(['go vet', 'jest', 'mypy', 'ruff']);
});

test('only the excepted files name a tool, and each exception is still needed', () => {
  const files = fs
    .readdirSync(path.join(ROOT, 'src'), { recursive: true })
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => file.endsWith('.ts'))
    .filter((file) => !['tools/', ...Object.keys(FREE)].some((place) => file.startsWith(place)));
  const naming = files
    .map((file) => [file, namesIn(read(ROOT, `src/${file}`)).join(', ')])
    .filter(([, names]) => names);
  expect(Object.fromEntries(naming)).toEqual(
    Object.fromEntries(Object.entries(EXCEPTED).map(([file, [names]]) => [file, names])),
  );
});
