import { piecesOf, withHoles } from '../../reading/built-text.js';
import { nameOf, Trace, worstOf } from '../../reading/origins.js';
import { isChecked } from '../../reading/value-checks.js';
import type { Call, FileLanguage, FileRule, Hit, Node, SourceFile } from '../../rule.js';
import { classify, CODE_LANGUAGES, perFile } from '../../rule.js';

const LAUNCHERS: Partial<Record<FileLanguage, string[]>> = {
  python: [
    'system',
    'popen',
    'getoutput',
    'getstatusoutput',
    'create_subprocess_shell',
    'run',
    'call',
    'check_call',
    'check_output',
    'Popen',
    'exec_command',
  ],
  javascript: ['exec', 'execSync', 'spawn', 'spawnSync', 'execFile', 'execFileSync'],
  shell: ['eval', 'sh', 'bash', 'su'],
  go: ['Command', 'CommandContext'],
  rust: ['arg', 'args'],
  csharp: ['Start', 'ProcessStartInfo'],
  gdscript: ['execute', 'create_process'],
};
const ALWAYS_A_SHELL =
  /^(os\.(system|popen)|subprocess\.get(status)?output|asyncio\.create_subprocess_shell|(child_process|shelljs|require\(.(node:)?child_process.\))\.exec(Sync)?)$/;
const SHELL = /["'/](sh|bash|zsh|cmd|powershell|pwsh)(\.exe)?["']/i;
const COMMAND_FLAG = /^["']?(-l?c|\/c|-Command)["']?$/i;
const LIST_TYPE = /^(list|array|array_expression)$/;
/** A caller who hands over a command means it to run. */
const IS_COMMAND = /^\W*(\w+\.)*\w*(cmd|command|script|editor|pager|executable\w*)\W*$|^\$\{?[@*]/i;

const SETTING = /^(self\.|this\.)?_?(options|config|settings)\b/i;

/** The names that `promisify(exec)` is given. */
const promisedNames = perFile(({ text }) =>
  text.includes('promisify(')
    ? [...text.matchAll(/\b(\w+) = [\w.:'"()]{0,30}promisify\([\w.:'"()]{0,40}exec\)/g)].flatMap(
        ([, name]) => name ?? [],
      )
    : [],
);

/** The arguments that a shell will read as commands. */
function commandsOf(file: SourceFile, call: Call): readonly Node[] {
  const { name, receiver, node } = call;
  const args = call.args.flatMap((arg) => (LIST_TYPE.test(arg.type) ? arg.children : arg));
  const afterFlag = args.filter((_, index) => COMMAND_FLAG.test(args[index - 1]?.text ?? ''));
  if (file.language === 'shell') return name === 'eval' ? args : afterFlag;
  const isPromised = !receiver && promisedNames(file).includes(name);
  if (isPromised || name === 'exec_command' || ALWAYS_A_SHELL.test(file.qualifiedName(call)))
    return call.args.slice(0, 1);
  if (/^true$/i.test(call.option('shell')?.text ?? ''))
    return file.language === 'python'
      ? call.args.slice(0, 1)
      : args.filter(({ type }) => type !== 'object');
  if (!SHELL.test(node.text)) return [];
  if (file.language === 'csharp') return [...args.slice(1), ...initialized(node, 'Arguments')];
  return /\.arg\("(-c|\/C)"\)$/.test(receiver?.text ?? '') ? args : afterFlag;
}

const initialized = (creation: Node, property: string) =>
  creation
    .find('assignment_expression')
    .flatMap((each) => (each.child('left')?.text === property && each.child('right')) || []);

function judge(file: SourceFile, call: Call, command: Node): Hit | undefined {
  const { text, holes } = withHoles(piecesOf(file, command));
  const open = holes
    .map(({ value }) => ({ value, trace: new Trace(file, value) }))
    .filter(
      ({ value, trace }) =>
        !isChecked(file, call.node, trace) &&
        (trace.origin === 'request' || !IS_COMMAND.test(value.text)),
    );
  const origin = worstOf(open.map(({ trace }) => trace.origin));
  const value = open.find(({ trace }) => trace.origin === origin)?.value;
  const isInterpolated = /\w/.test(text);
  if (!value || origin === 'safe' || (!isInterpolated && origin !== 'request')) return undefined;
  const choosesProgram = value === holes[0]?.value && /^["']?$/.test(holes[0].before);
  if (origin === 'unknown' && (choosesProgram || file.language === 'shell')) return undefined;
  // A shell function gets its arguments from the script itself.
  const isInternal = file.language === 'shell' && file.functionAround(call.node);
  const caller =
    choosesProgram || isInternal || SETTING.test(value.text) || classify(file.path).is('tooling')
      ? 'low'
      : 'high';
  const level = ({ request: 'critical', caller, unknown: 'low' } as const)[origin];
  const source = origin === 'request' ? ', which comes from the request,' : '';
  return {
    at: call.node,
    level,
    message: `The shell command of \`${call.name}\` has ${nameOf(value)}${source} put into it unescaped`,
  };
}

export const shellInjection: FileRule = {
  id: 'shell-injection',
  level: 'high',
  highest: 'critical',
  languages: CODE_LANGUAGES,
  description:
    'A value put into a command line that a shell reads: critical when it comes from a request, high from a parameter, the command line or a folder listing, else low, as also for settings and in build and release scripts. Argument lists, constants, numbers, quoted or checked values, and wrappers that are handed a whole command are left alone.',
  recommendation:
    'Run the program with a list of arguments and no shell. Where a shell is needed, quote each value, or pass it as a positional argument or environment variable.',
  check: (file) =>
    file.callsNamed(...(LAUNCHERS[file.language] ?? []), ...promisedNames(file)).flatMap((call) =>
      commandsOf(file, call)
        .flatMap((command) => judge(file, call, command) ?? [])
        .slice(0, 1),
    ),
};
