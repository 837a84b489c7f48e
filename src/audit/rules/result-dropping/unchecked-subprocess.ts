import { numberValue } from '../../reading/code.js';
import {
  holderOf,
  isExcused,
  isStatement,
  labelOf,
  memberOn,
  resultOf,
  usesIn,
  usesOf,
} from '../../reading/results.js';
import { byLanguage, type Call, type FileRule, type Node, type SourceFile } from '../../rule.js';

/** Commands whose failure changes nothing: terminal upkeep, viewers, formatters, and ending a process. */
const BEST_EFFORT =
  /["'`](cls|clear|pause|color|title|chcp|stty|tput|reset|open|xdg-open|start|explorer|say|notify-send|ping|rundll32|osascript|p?kill|killall|taskkill|pre-commit)\b|\b(black|ruff|isort|prettier|(go|rust)fmt)\b|\(["']{2}\)|editor|pager|\bman(\b|_)/i;
const RUNS_AND_WAITS = /^(subprocess\.(run|call)|os\.system)$/;

function isUnread(file: SourceFile, { node }: Call): boolean {
  const uses = usesOf(file, resultOf(node));
  return uses.every((use) => memberOn(use) === 'stdout');
}

/** A local process that is waited for, and whose status nothing asks for. */
function isOnlyWaitedFor(file: SourceFile, call: Call): boolean {
  if (!/^(subprocess|asyncio)\./.test(file.qualifiedName(call))) return false;
  const uses = usesOf(file, resultOf(call.node));
  const waits = uses.filter((use) => {
    const outer = use.parent?.parent;
    if (memberOn(use) === 'wait') return outer && isStatement(resultOf(outer));
    return memberOn(use) === 'communicate';
  });
  const isPlumbing = (use: Node) => /^std(in|out)$/.test(memberOn(use) ?? '');
  return waits.length > 0 && uses.every((use) => waits.includes(use) || isPlumbing(use));
}

function python(file: SourceFile): Call[] {
  const started = file
    .callsNamed('Popen', 'create_subprocess_exec', 'create_subprocess_shell')
    .filter((call) => isOnlyWaitedFor(file, call));
  const run = file.callsTo(RUNS_AND_WAITS, 'run', 'call', 'system').filter((call) => {
    if (call.args.some(({ type }) => type === 'dictionary_splat')) return false;
    const check = call.option('check');
    return (!check || check.text === 'False') && isUnread(file, call);
  });
  return [...started, ...run];
}

/** The child is dropped, and no callback reads its error. */
function isUnwatched(file: SourceFile, call: Call): boolean {
  if (!isStatement(call.node) || call.option('detached')) return false;
  if (!file.qualifiedName(call).startsWith('child_process.')) return false;
  const last = call.args.at(-1);
  const callback = file.functions.find(({ node }) => node === last);
  if (!callback) return call.args.length === 1 || /^(array|object)$/.test(last?.type ?? '');
  const [error] = callback.parameters;
  return !error || usesIn(file, callback.node, /\w+/.exec(error.text)?.[0] ?? '').length < 2;
}

const javascript = (file: SourceFile) => [
  ...file.callsNamed('exec', 'execFile', 'spawn').filter((call) => isUnwatched(file, call)),
  ...file
    .callsNamed('spawnSync')
    .filter(
      (call) => isUnread(file, call) || /^\{\s*stdout\s*\}$/.test(holderOf(call.node)?.text ?? ''),
    ),
];

function go(file: SourceFile): Call[] {
  if (!file.text.includes('"os/exec"')) return [];
  const commands = file
    .callsNamed('Command', 'CommandContext')
    .map(({ node }) => holderOf(node)?.text ?? node.text);
  return file.callsNamed('Run', 'Output', 'CombinedOutput').filter(({ node, receiver }) => {
    const error = holderOf(node)?.parent?.children.at(-1);
    return commands.includes(receiver?.text ?? '') && (isStatement(node) || error?.text === '_');
  });
}

const rust = (file: SourceFile) =>
  file.callsNamed('status', 'output').filter((call) => {
    if (!/^[\w.]*Command\.new\(/.test(call.callee)) return false;
    const result = resultOf(call.node);
    const isIgnored = result.parent?.type === 'let_declaration' && !holderOf(result);
    return isIgnored || isUnread(file, call);
  });

const csharp = (file: SourceFile) =>
  file
    .callsNamed('WaitForExit', 'WaitForExitAsync')
    .filter(
      ({ node, args }) =>
        numberValue(args[0]) === undefined &&
        !file.text.includes('ExitCode') &&
        !/\.Kill\(|GetProcess/.test(file.scopeOf(node).text),
    );

const gdscript = (file: SourceFile) =>
  file
    .callsNamed('execute')
    .filter(
      ({ callee, node, args }) =>
        callee === 'OS.execute' && isStatement(resultOf(node)) && args[2]?.text !== 'false',
    );

/** The code goes on to use the output, to let its user read it, or to look for what the process should have made. */
function judgesByOutcome(file: SourceFile, { node, args }: Call): boolean {
  if (file.language === 'gdscript' && args[2]?.type === 'identifier') return true;
  if (/StandardOutput\.Read|BeginOutputReadLine/.test(file.scopeOf(node).text)) return true;
  const after = file.textAfter(node, 250);
  return (
    (holderOf(node) !== undefined && node.text.includes('capture_output')) ||
    /exists|is_?file/i.test(after) ||
    /\bif \(!?stdout|\bgit\W+(config|rev-parse|describe)\b/.test(node.text) ||
    /\.stdout\b|= *[\w.]+\.communicate\(|^\s*\)?\s*\.communicate\(|\binput\(/.test(after)
  );
}

const processes = byLanguage({ python, javascript, go, rust, csharp, gdscript });

export const uncheckedSubprocess: FileRule = {
  id: 'unchecked-subprocess',
  level: 'medium',
  languages: processes.languages,
  description:
    'A child process whose exit status nothing reads. Clean-up, formatters, commands such as `clear` or `open`, and results that are returned or passed on are left alone. It is `low` with an explicit `check=False`, or where the code goes on to use the output.',
  recommendation: 'Pass `check=True`, or read the exit status and report a failure.',
  check: (file) =>
    processes
      .check(file)
      .filter((call) => !BEST_EFFORT.test(call.node.text) && !isExcused(file, call))
      .filter(({ node }) => !/pager|editor/i.test(file.functionAround(node)?.name ?? ''))
      .map((call) => ({
        at: call.node,
        message: `The exit status of the process behind ${labelOf(call)} is never checked`,
        level: call.option('check') || judgesByOutcome(file, call) ? 'low' : 'medium',
      })),
};
