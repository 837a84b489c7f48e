import type { CheckContext } from '../../kit/check.js';
import { fromEach } from '../../kit/project-files.js';
import { readSource } from '../../kit/source-text.js';
import { lineOf, parserFor, type SyntaxNode } from '../../syntax/tree-sitter.js';
import type { GodotProject } from './project.js';

export interface Load {
  how: string;
  written: string;
  line: number;
}

/** What the imports, types and files phases need of one script, from one parse. */
export interface ScriptFacts {
  file: string;
  /** Whether tree-sitter's grammar takes the whole file. */
  parses: boolean;
  loads: Load[];
  /** Whether it asks if a resource is there, and so may load one that is not. */
  asksFirst: boolean;
  typed: number;
  declarations: number;
  ignoredWarnings: { text: string; line: number }[];
}

const LOADERS = /^(preload|load|change_scene(_to_file)?|load_threaded_request|load_interactive)$/;

function loadsIn(root: SyntaxNode): Load[] {
  return root.descendantsOfType(['call', 'attribute_call', 'extends_statement']).flatMap((node) => {
    const isExtends = node.type === 'extends_statement';
    const how = isExtends ? 'extends' : (node.firstNamedChild?.text ?? '');
    const target = (isExtends ? node : node.childForFieldName('arguments'))?.firstNamedChild;
    if (target?.type !== 'string' || !(isExtends || LOADERS.test(how))) return [];
    // Images and config files have a `load` of their own.
    const isOthersLoad =
      how === 'load' &&
      node.type === 'attribute_call' &&
      node.previousNamedSibling?.text !== 'ResourceLoader';
    const written = target.text.replace(/^r?["']+|["']+$/g, '');
    const isResource =
      /^(res|uid):\/\/./.test(written) ||
      (/^(preload|extends)$/.test(how) && /^[^:]+$/.test(written));
    return isResource && !isOthersLoad ? { how, written, line: lineOf(target) } : [];
  });
}

/** For each variable, parameter and return value, whether it has a type. Constants always do. */
function typedness(root: SyntaxNode): boolean[] {
  const variables = root.descendantsOfType([
    'variable_statement',
    'onready_variable_statement',
    'export_variable_statement',
  ]);
  const functions = root.descendantsOfType(['function_definition', 'constructor_definition']);
  return [
    ...variables.map((node) => node.childForFieldName('type') !== null),
    ...functions.flatMap((node) => [
      node.childForFieldName('return_type') !== null,
      ...(node.childForFieldName('parameters')?.namedChildren ?? [])
        .filter(({ type }) => type === 'identifier' || type.endsWith('parameter'))
        .map(
          ({ type, text }) =>
            type.startsWith('typed_') || (type === 'variadic_parameter' && text.includes(':')),
        ),
    ]),
  ];
}

function ignoredWarnings(root: SyntaxNode): ScriptFacts['ignoredWarnings'] {
  return root
    .descendantsOfType(['annotation', 'comment'])
    .filter(({ text }) => /^@warning_ignore(_start)?\b|^#\s*warning-ignore(-all)?:/.test(text))
    .map((node) => ({ text: node.text.replace(/\s+/g, ' '), line: lineOf(node) }));
}

export function scriptFacts(
  project: GodotProject,
  { toolbox, runner }: CheckContext,
): Promise<ScriptFacts[]> {
  return toolbox.once(`gdscript ${project.folder}`, async () => {
    const parse = await parserFor('gdscript');
    return fromEach(project.scripts, runner, 'Parsing the scripts', (file) => {
      const text = readSource(project, file) ?? '';
      return parse(`${text}\n`, (root) => {
        const typed = typedness(root);
        return {
          file,
          parses: !root.hasError,
          loads: loadsIn(root),
          asksFirst: /\b(ResourceLoader\.exists|file_exists)\(/.test(text),
          typed: typed.filter(Boolean).length,
          declarations: typed.length,
          ignoredWarnings: ignoredWarnings(root),
        };
      });
    });
  });
}
