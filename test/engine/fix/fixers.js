// For each fixer, a project in which it has many files to rewrite.
import { nodeRepository, repository } from '../../support/project.js';

const many = (count, name, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [name(n), content(n)]));
const rows = (count, row) => Array.from({ length: count }, (_, n) => row(n));

const python = (count) =>
  many(
    count,
    (n) => `m${n}.py`,
    () => ['import os', ...rows(30, (n) => `v${n}=[ ${n} ]`)],
  );
const scripts = (count) =>
  many(
    count,
    (n) => `src/m${n}.js`,
    () => ['let a = 1;', ...rows(30, (n) => `export const v${n} = [  a, !!!a  ];`)],
  );
const MODULE = { type: 'module' };

export const FIXERS = {
  ruff: () => repository(python(300)),
  black: () => repository({ 'pyproject.toml': '[tool.black]\nline-length = 99\n', ...python(40) }),
  'ESLint and Prettier': () =>
    nodeRepository(
      { ...MODULE, tools: ['eslint', 'prettier'] },
      {
        'eslint.config.js': "export default [{ rules: { 'prefer-const': 'error' } }];\n",
        ...scripts(60),
      },
    ),
  "ESLint's defaults": () => repository({ 'package.json': MODULE, ...scripts(100) }),
  Biome: () =>
    nodeRepository({ ...MODULE, tools: ['@biomejs/biome'] }, { 'biome.json': {}, ...scripts(100) }),
  oxlint: () =>
    nodeRepository(
      { ...MODULE, tools: ['oxlint'] },
      { '.oxlintrc.json': { rules: { 'prefer-const': 'error' } }, ...scripts(200) },
    ),
  gofmt: () =>
    repository({
      'go.mod': 'module example.invalid/shop\n\ngo 1.21\n',
      ...many(
        200,
        (n) => `m${n}.go`,
        (file) => ['package  shop', ...rows(30, (n) => `var  V${file}x${n}=${n}`)],
      ),
    }),
  'clippy and rustfmt': () =>
    repository({
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
      'src/lib.rs': rows(60, (n) => `pub mod m${n};`),
      ...many(
        60,
        (n) => `src/m${n}.rs`,
        () => ['pub fn  one()->u8 { return 1; }'],
      ),
    }),
  gdformat: () =>
    repository({
      'project.godot': 'config_version=5\n',
      ...many(
        30,
        (n) => `m${n}.gd`,
        () => ['extends Node', ...rows(10, (n) => `var v${n}:int=${n}`)],
      ),
    }),
};
