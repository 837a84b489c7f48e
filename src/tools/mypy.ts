import fs from 'node:fs';
import path from 'node:path';
import { prepareEnvironment } from '../ecosystems/python/environment.js';
import { pypiModule } from '../ecosystems/python/from-pypi.js';
import { locateModule } from '../ecosystems/python/locate.js';
import type { PythonProject } from '../ecosystems/python/project.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import { findingsIn } from '../formats/diagnostics.js';
import type { Toolbox } from '../kit/check.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import type { Program } from '../kit/program.js';
import { absolute } from '../kit/project-files.js';
import type { Origin } from '../kit/tool-facts.js';
import { defineTool } from '../kit/tool.js';
import { batches } from '../system/command-line.js';
import { asArgument, upFrom } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';

const MYPY = onPypi('mypy', '2.5.0', {
  hook: 'mirrors-mypy',
  olderPins: { '3.9': '1.19.1' },
  mayBeAbsent: true,
});
const MAIN_SECTION = /^\[(?:tool\.)?mypy\]([\s\S]*?)(?=^\[|(?![\s\S]))/m;
const BLOCKED = 2;
// The text form ends in a count that proves the run; the JSON form prints nothing when clean.
const OUTPUT = [
  '--no-pretty',
  '--no-color-output',
  '--show-column-numbers',
  '--show-error-codes',
  '--error-summary',
];

export const mypy = defineTool({
  name: 'mypy',
  phase: 'types',
  about: 'Where it is configured, and in a Python project that configures no type checker.',
  versions: { oldest: '1.0.0', newest: '2.5.0' },
  from: { ...pypiModule(MYPY), locate },
  config: ['{,.}mypy.ini#mypy', 'pyproject.toml#tool.mypy', 'setup.cfg#mypy'],
  settings: ['{,.}mypy.ini', 'tox.ini#mypy'],
  variables: /^MYPY/,
  silencers:
    /#\s*(type: ?(?:ignore|disable)(?:\[[^\]]*\])?|mypy: ?(?:ignore-errors|disable-error-code))/gi,
  plan({ project, config }) {
    const scope = scopeOfCheck(project, config);
    if (!scope) return null;
    const { checked, hasNamespaces } = scope;
    const settings = [
      ...(config
        ? ['--config-file', path.relative(project.folder, absolute(project, config.file))]
        : ['--config-file=', '--ignore-missing-imports']),
      ...(hasNamespaces ? ['--explicit-package-bases'] : []),
    ];
    return {
      standsIn: !config,
      reason: config
        ? undefined
        : 'no type checker is configured, so libraries without types are let be',
      args: ({ state, scratch }) => [
        ...settings,
        ...OUTPUT,
        `--cache-dir=${state}`,
        ...inArgumentFile(checked, scratch),
      ],
      byHand: () => [...settings, ...checked],
      env: () => ({ ...(hasNamespaces && project.layout.hasSrc && { MYPYPATH: 'src' }) }),
      cache: 'by content',
      ran: [0, 1, BLOCKED],
      read: parseMypy,
    };
  },
});

async function locate(project: PythonProject, toolbox: Toolbox): Promise<Program> {
  const { python, env, libraryPath } = await prepareEnvironment(project, toolbox);
  // mypy keeps quiet about code on PYTHONPATH, which it takes for a library.
  const environment = { python, env: { ...env, PYTHONPATH: libraryPath } };
  const program = await locateModule(MYPY, project, environment, toolbox);
  const isOutside = program.argv[0] !== python.executable;
  return {
    ...program,
    argv: [...program.argv, ...(isOutside ? ['--python-executable', python.executable] : [])],
  };
}

/** The arguments that say what to check. Null when there is nothing. */
function scopeOfCheck(project: PythonProject, config?: Origin) {
  const isOwn = config !== undefined && path.posix.dirname(config.file) === project.path;
  const section = MAIN_SECTION.exec((config && project.scope.read(config.file)) ?? '')?.[1] ?? '';
  const namesTargets = isOwn && /^(files|packages|modules)\s*=/m.test(section);
  // A script under a folder such as my-tool/ has no module name, and would clash with its namesakes.
  const nameable = project.layout.targets.filter((target) => /^(\w+\/)*[^/]+$/.test(target));
  const targets = namesTargets ? [] : nameable.length > 0 ? nameable : project.layout.targets;
  if (!namesTargets && targets.length === 0) return null;
  const hasNamespaces = targets.some(
    (target) => target.endsWith('.py') && !/^(src\/)?[^/]+$/.test(target),
  );
  const [sources, targeted] = [new Set(project.sources), new Set(targets)];
  const fixtures = project.files.filter((file) => file.endsWith('.py') && !sources.has(file));
  const leftOut = namesTargets
    ? project.outside
    : [...project.outside, ...fixtures].filter((other) =>
        upFrom(other)
          .slice(1)
          .some((folder) => targeted.has(folder)),
      );
  const checked = [
    // It crashes on a name that is not UTF-8, whose stray bytes Python holds as these code points.
    ...(project.scope.misnamed.length > 0 ? ['--exclude=[\\udc80-\\udcff]'] : []),
    ...leftOut.map((other) => `--exclude=^${escapeRegExp(other)}(/|$)`),
    ...targets.map(asArgument),
  ];
  return { checked, hasNamespaces };
}

/** mypy must see all files at once, and reads more than a command line holds from a file. */
function inArgumentFile(args: string[], scratch: string): string[] {
  if (batches(args).length <= 1) return args;
  const file = path.join(scratch, 'arguments.txt');
  // A plan's preview has no scratch folder.
  if (path.isAbsolute(scratch)) fs.writeFileSync(file, args.join('\n'));
  return [`@${file}`];
}

const DIAGNOSTIC =
  /^(?!mypy:|.*: note: )(?<path>.+?)(?::(?<line>\d+))?(?::(?<column>\d+))?(?::\d+:\d+)?: (?<severity>error|warning): (?<message>.*?)(?: {2}\[(?<rule>[\w-]+)\])?$/gm;

export function parseMypy({ code, stdout, stderr }: ToolOutput): Parsed {
  const findings = findingsIn(`${stdout}\n${stderr}`, DIAGNOSTIC, { rule: 'mypy' });
  if (code === BLOCKED) return { findings, stopped: 'stopped before it had checked the code' };
  const summary = /^(?:Found (\d+) errors? in|Success: no issues found in [1-9])/m.exec(stdout);
  if (!summary) throw new Error('it did not say how many files it checked');
  const read = findings.filter(({ severity }) => severity === 'error').length;
  if (read !== Number(summary[1] ?? 0))
    throw new Error(`it counts ${summary[1] ?? 0} errors, but ${read} could be read`);
  return { findings };
}
