/** The endings of program code, by language. `javascript` includes TypeScript and components. */
const CODE_ENDINGS = {
  python: 'py pyi pyw ipynb',
  javascript: 'js jsx mjs cjs ts tsx mts cts vue svelte astro',
  go: 'go',
  rust: 'rs',
  gdscript: 'gd',
  shell: 'sh bash zsh bats',
  powershell: 'ps1 psm1',
  c: 'c h',
  'c++': 'cc cpp cxx hh hpp cu',
  'c#': 'cs',
  'f#': 'fs fsx',
  'objective-c': 'm mm',
  cython: 'pyx pxd',
  java: 'java',
  kotlin: 'kt',
  scala: 'scala',
  groovy: 'groovy',
  clojure: 'clj cljs cljc',
  swift: 'swift',
  ruby: 'rb',
  php: 'php',
  perl: 'pl pm',
  lua: 'lua',
  dart: 'dart',
  elixir: 'ex exs',
  erlang: 'erl',
  haskell: 'hs',
  ocaml: 'ml mli',
  julia: 'jl',
  r: 'r R',
  zig: 'zig',
  nim: 'nim',
  fortran: 'f90 f95 F90',
  solidity: 'sol',
  terraform: 'tf',
};

export type CodeLanguage = keyof typeof CODE_ENDINGS;

const BY_ENDING = new Map(
  Object.entries(CODE_ENDINGS).flatMap(([language, endings]) =>
    endings.split(' ').map((ending) => [ending, language as CodeLanguage] as const),
  ),
);

export const languageOf = (file: string): CodeLanguage | null =>
  BY_ENDING.get(file.slice(file.lastIndexOf('.') + 1 || file.length)) ?? null;

/** The language whose tools read the file, which need not be code: a scene is GDScript's. */
export const readerOf = (file: string): CodeLanguage | null =>
  /\.(tscn|tres|import|uid)$/.test(file) ? 'gdscript' : languageOf(file);

export const isPython = (file: string) => file.endsWith('.py');
export const isJavaScript = (file: string) => /\.([cm]?js|jsx)$/.test(file);
export const isTypeScript = (file: string) => /\.([cm]?ts|tsx)$/.test(file);
export const isScript = (file: string) => isJavaScript(file) || isTypeScript(file);
export const isMarkdown = (file: string) => /\.(md|markdown)$/i.test(file);
