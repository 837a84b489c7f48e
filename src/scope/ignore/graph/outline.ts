// What the call graph keeps of a file once its tree is gone.
import { roleAt } from '../../roles.js';
import { testCasesIn } from '../../../syntax/test-cases.js';
import type { FunctionInfo } from '../../../syntax/functions.js';
import { isComponent, type FileLanguage } from '../../../syntax/languages.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Node } from '../../../syntax/tree.js';
import type { Span } from '../rules.js';
import { commandsIn, type Declared } from './declared-commands.js';
import { classMadeBy, useAt, usesIn, type Use } from './uses.js';

/** A function, or with no parent the code of a file outside any. */
export interface Unit extends Span {
  outline: Outline;
  parent?: Unit;
  name: string;
  owner: string;
  isTestCode: boolean;
  /** A framework calls it, or the module offers it to others. */
  isEntry: boolean;
  uses: Use[];
  /** Its parameters and variables, each with its class where the code shows that. */
  variables: Map<string, string | undefined>;
}

export interface Imported {
  module: string;
  local: string;
  imported: string;
  /** The name under which `export { a as b } from` passes it on. */
  offeredAs?: string;
}

export interface Outline {
  path: string;
  language: FileLanguage;
  units: Unit[];
  imports: Imported[];
  defaultExport?: string;
  commands: (Omit<Declared, 'handler'> & { handler?: Unit | Use })[];
}

const ASSIGNMENTS = [
  'assignment',
  'variable_declarator',
  'short_var_declaration',
  'let_declaration',
  'variable_statement',
];
const DEFAULT_EXPORT =
  /^(?:export default|module\.exports =)\s+(?:async |function\*? ?|class )*([\w$]+)/m;
const REGISTERING_MARK = /^@(?!(functools|abc|typing|contextlib)\.)\w+\.(?!setter|getter)/;

const decorated = (node: Node) =>
  node.parent?.type === 'decorated_definition' ? node.parent : node;

function parametersOf({ parameters }: FunctionInfo): Unit['variables'] {
  return new Map(
    parameters.map(({ text }) => {
      const [, name = '', type] =
        /^\W*(?:mut )?([\w$]+)\??[:\s]*[&*]?([A-Z]\w*$)?/.exec(text) ?? [];
      return [name, type];
    }),
  );
}

function noteVariables(file: SourceFile, unitAround: (node: Node) => Unit): void {
  const bound = new Set(file.imports.flatMap(({ bindings }) => bindings.map(({ local }) => local)));
  for (const { children, parent } of file.nodes(...ASSIGNMENTS)) {
    const [target, value] = [children[0], children.at(-1)];
    if (!target || !value || !parent || /function|lambda|^class/.test(value.type)) continue;
    const { variables } = unitAround(parent);
    const name = target.text;
    if (!bound.has(name)) variables.set(name, variables.has(name) ? undefined : classMadeBy(value));
  }
}

function importsOf({ imports }: SourceFile): Imported[] {
  return imports.flatMap(({ module, bindings }) =>
    bindings.map(({ local, imported, node }) => ({
      module,
      local,
      imported,
      offeredAs: local || imported === '*' ? undefined : node.children.at(-1)?.text,
    })),
  );
}

/** `written` is the whole file, with a component's template. */
export function outlineOf(file: SourceFile, written: string): Outline {
  const { path, language, text } = file;
  const [imports, defaultExport] = [importsOf(file), DEFAULT_EXPORT.exec(text)?.[1]];
  const outline: Outline = { path, language, units: [], imports, defaultExport, commands: [] };
  const add = (node: Node, rest: Partial<Unit>): Unit => {
    const { line: first, endLine: last } = decorated(node);
    const isTestCode = roleAt(file, first) === 'tests';
    const blank = { name: '', owner: '', isEntry: false, uses: [], variables: new Map() };
    outline.units.push({ outline, first, last, isTestCode, ...blank, ...rest });
    return outline.units.at(-1) as Unit;
  };
  const top = add(file.tree.root, {});
  const units = new Map<Node, Unit>();
  const unitAround = (node: Node) =>
    units.get(node) ?? units.get(file.functionAround(node)?.node ?? node) ?? top;

  const declared = commandsIn(file);
  const titles = new Map(testCasesIn(file).map(({ info, title }) => [info, title]));
  const offered = /^__all__\s*=\s*[[(]([^\])]*)/m.exec(text)?.[1]?.split(/\W+/) ?? [];
  for (const info of file.functions) {
    const { node, name, owner } = info;
    const [parent, testTitle] = [unitAround(node), titles.get(info)];
    const isRegistered = decorated(node).children.some(
      (each) => each.type === 'decorator' && REGISTERING_MARK.test(each.text),
    );
    const isEntry = offered.includes(name) || isRegistered;
    const standsAlone = name || testTitle || declared.some(({ handler }) => handler === node);
    const own = { parent, name, owner, testTitle, isEntry };
    units.set(node, standsAlone ? add(node, { ...own, variables: parametersOf(info) }) : parent);
  }
  noteVariables(file, unitAround);
  for (const [node, use] of usesIn(file)) unitAround(node).uses.push(use);
  if (isComponent(path)) {
    const template = written.replace(/<script\b.*?<\/script>/gs, '');
    for (const name of new Set(template.match(/[\w$]+/g))) top.uses.push({ name });
  }
  outline.commands = declared.map(({ handler, ...command }) => ({
    ...command,
    handler:
      handler && (units.get(handler) ?? useAt(handler.children.at(-1) ?? handler) ?? undefined),
  }));
  return outline;
}
