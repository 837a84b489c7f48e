import type { Grammar } from './tree-sitter.js';

/** `javascript` includes TypeScript. */
export const CODE_LANGUAGES = [
  'python',
  'javascript',
  'shell',
  'go',
  'rust',
  'csharp',
  'gdscript',
] as const;
export type CodeLanguage = (typeof CODE_LANGUAGES)[number];
/** The last two have no syntax tree. */
export type FileLanguage = CodeLanguage | 'markdown' | 'data';

export interface Kind {
  language: FileLanguage;
  grammar?: Grammar;
}

const ENDINGS: [endings: string, language: FileLanguage, grammar?: Grammar][] = [
  ['py pyw', 'python', 'python'],
  ['js jsx mjs cjs', 'javascript', 'javascript'],
  ['ts mts cts vue svelte', 'javascript', 'typescript'],
  ['tsx', 'javascript', 'tsx'],
  ['sh bash', 'shell', 'bash'],
  ['go', 'go', 'go'],
  ['rs', 'rust', 'rust'],
  ['cs', 'csharp', 'c_sharp'],
  ['gd', 'gdscript', 'gdscript'],
  ['md markdown mdx', 'markdown'],
  ['env json yaml yml toml ini cfg conf config properties tf tfvars pem key npmrc pypirc', 'data'],
];
const BY_ENDING = new Map(
  ENDINGS.flatMap(([endings, language, grammar]) =>
    endings.split(' ').map((ending): [string, Kind] => [ending, { language, grammar }]),
  ),
);
const INTERPRETERS: [RegExp, ending: string][] = [
  [/^#!.*\b(ba|da|k)?sh\b/, 'sh'],
  [/^#!.*\bpython/, 'py'],
  [/^#!.*\bnode\b/, 'js'],
];

export function kindByName(file: string): Kind | undefined {
  const name = file.slice(file.lastIndexOf('/') + 1);
  const ending = /^(\.env\.|Dockerfile|id_(rsa|ecdsa|ed25519)$)/.test(name)
    ? 'env'
    : /\.(\w+)$/.exec(name)?.[1];
  return BY_ENDING.get(ending?.toLowerCase() ?? '');
}

/** A file with no ending may be a script. */
export const mayBeScript = (file: string) => !/\.[^/]*$/.test(file);

export const mayHaveKind = (file: string) => Boolean(kindByName(file)) || mayBeScript(file);

/** Of the files that have a kind, those with a syntax tree. */
export const isCode = (file: string) => Boolean(kindByName(file)?.grammar ?? !kindByName(file));

export function kindOf(file: string, text: string): Kind | undefined {
  const interpreter = mayBeScript(file) && INTERPRETERS.find(([line]) => line.test(text));
  return interpreter ? BY_ENDING.get(interpreter[1]) : kindByName(file);
}

export const isComponent = (file: string) => /\.(vue|svelte)$/.test(file);

/** It describes a part of a page. */
export const isView = (file: string) => /\.[jt]sx$/.test(file) || isComponent(file);

export const isTypeDeclaration = (file: string) => /\.d\.[cm]?ts$/.test(file);

/** A Vue or Svelte file with all but its scripts blanked, so that positions stay. */
export function scriptsOf(component: string): string {
  const blank = (text: string) => text.replace(/[^\n]/g, ' ');
  let kept = '';
  for (const { 0: tag, index } of component.matchAll(/^<script\b(?:"[^"]*"|[^>"])*>/gm)) {
    const start = index + tag.length;
    const end = component.indexOf('</script>', start);
    if (end !== -1 && start >= kept.length)
      kept += blank(component.slice(kept.length, start)) + component.slice(start, end);
  }
  return kept;
}
