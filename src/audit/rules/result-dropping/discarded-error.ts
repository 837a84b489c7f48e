import {
  holderOf,
  isExcused,
  isStatement,
  labelOf,
  memberOn,
  resultOf,
} from '../../reading/results.js';
import { byLanguage, type Call, type FileRule, type SourceFile } from '../../rule.js';

const GO_COSTLY =
  /^((os|ioutil)\.(WriteFile|ReadFile|Rename|Create|Open|OpenFile|Mkdir|MkdirAll|Chdir)|(json|yaml|xml)\.Unmarshal|json\.NewDecoder\(.*\)\.Decode|(.*\.)?(db|DB|tx)\.(Exec|ExecContext|Query|QueryContext|Commit|Begin))$/;
const GO_DOUBTFUL =
  /^(strconv\.(Atoi|Parse(Int|Uint|Float))|(io|ioutil)\.ReadAll|(time|url)\.Parse\w*)$/;
const RUST_COSTLY =
  /(^|\.)fs\.(write|rename|copy|create_dir_all|set_permissions)$|(file|writer|^f)\.(write_all|sync_all)$|\.commit$/;
const GODOT_SAVES = /^(save(_(png|jpg|webp|exr))?|(copy|rename)_absolute)$/;
const GODOT_COSTLY =
  /^ResourceSaver\.save$|\.save_(png|jpg|webp|exr)$|^DirAccess\.(copy|rename)_absolute$/;
const WRITES = /^(save|write|store|persist|commit|insert|update|upload)/i;

interface Discard {
  call: Call;
  isSure: boolean;
}

/** The file's own functions of that name all return an error. */
function isFallible(file: SourceFile, { name, receiver }: Call): boolean {
  const namesakes = file.functionsNamed(name);
  return (
    namesakes.length > 0 &&
    namesakes.every(({ node, owner }) => {
      const type = (node.child('result') ?? node.child('return_type'))?.text ?? '';
      const self = /\w+/.exec(node.child('receiver')?.text ?? 'self')?.[0];
      return (
        /\berror\)?$|^[\w:]*Result\b/.test(type) && receiver?.text === (owner ? self : undefined)
      );
    })
  );
}

/** The zero value that a failure leaves is tested at once. */
function isTestedNext({ node }: Call): boolean {
  const holder = holderOf(node);
  const test = node.parent?.parent?.next;
  const condition = test?.type === 'if_statement' ? test.child('condition') : test;
  return condition?.field === 'condition' && condition.text.includes(holder?.text ?? '_');
}

function* inGo(file: SourceFile): Iterable<Discard> {
  for (const call of file.calls) {
    const { node } = call;
    const isBlank =
      node.parent?.children.length === 1 && holderOf(node)?.parent?.children.at(-1)?.text === '_';
    if (!isBlank && !isStatement(node)) continue;
    if (/^(Close|close|Remove|Rollback)/.test(call.name)) continue;
    // Blanks for every result are how Go says "on purpose"; beside a value that is kept, they are a short cut.
    const isWaived = /^_(, _)* = /.test(node.closest('assignment_statement')?.text ?? '');
    if (GO_COSTLY.test(call.callee))
      yield { call, isSure: !isWaived && !/DROP \w+ IF EXISTS/i.test(node.text) };
    else if (isBlank && GO_DOUBTFUL.test(call.callee) && !isTestedNext(call))
      yield { call, isSure: false };
    else if (isFallible(file, call)) yield { call, isSure: !isWaived && WRITES.test(call.name) };
  }
}

function* inRust(file: SourceFile): Iterable<Discard> {
  for (const call of file.calls) {
    const { node } = call;
    const value = node.parent?.type === 'await_expression' ? node.parent : node;
    const outer = value.parent;
    const isBlank = outer?.type === 'let_declaration' && !outer.child('pattern');
    const isSilenced = memberOn(value) === 'ok' && outer?.parent && isStatement(outer.parent);
    if (!isBlank && !isSilenced) continue;
    // A logger has nowhere to report its own failure.
    if (/log_?(file|writer)/.test(call.callee)) continue;
    // Rust makes people spell out that they drop an error, so only lost data counts.
    if (RUST_COSTLY.test(call.callee))
      yield { call, isSure: /^(write|commit|sync)/.test(call.name) };
    else if (isFallible(file, call)) yield { call, isSure: WRITES.test(call.name) };
  }
}

function* inGodot(file: SourceFile): Iterable<Discard> {
  for (const call of file.calls.filter(({ name }) => GODOT_SAVES.test(name))) {
    if (!isStatement(resultOf(call.node))) continue;
    const isConfig = file
      .callsNamed('new')
      .some(
        ({ callee, node }) =>
          callee === 'ConfigFile.new' &&
          node.parent?.parent?.child('name')?.text === call.receiver?.text,
      );
    if (!isConfig && !GODOT_COSTLY.test(call.callee)) continue;
    const owner = file.functionAround(call.node)?.name ?? '';
    const isTool = /^(@tool|extends EditorScript)/m.test(file.text);
    // Pictures are often a by-product: a screenshot, a preview, a dump.
    const isWanted = !call.name.startsWith('save_') || /save|export|confirm/i.test(owner);
    if (!/debug|dump|thumb|cache/i.test(`${owner} ${call.node.text}`))
      yield { call, isSure: isWanted && !isTool };
  }
}

const discards = byLanguage({ go: inGo, rust: inRust, gdscript: inGodot });

export const discardedError: FileRule = {
  id: 'discarded-error',
  level: 'medium',
  languages: discards.languages,
  description:
    "An error value that is dropped or assigned to `_`, from a call that opens, decodes or saves data. Parsing, editor tools, a Go call with all its results blanked, and the file's other fallible functions are `low`. Closing, removing and other clean-up is left alone.",
  recommendation: 'Return or report the error, or say in a comment why it can be ignored.',
  check: (file) =>
    discards
      .check(file)
      .filter(({ call }) => !isExcused(file, call))
      .map(({ call, isSure }) => ({
        at: call.node,
        message: `The error from ${labelOf(call)} is thrown away`,
        level: isSure ? 'medium' : 'low',
      })),
};
