import fs from 'node:fs';
import path from 'node:path';
import type { Observation } from '../../model/outcome.js';
import { batches } from '../../system/command-line.js';
import { asArgument, upFrom } from '../../system/paths.js';
import { escapeRegExp } from '../../system/scrub.js';
import { exitCodes, toCheck, type Parsed, type ToolOutput } from '../../kit/adapter.js';
import type { Check } from '../../kit/check.js';
import { absolute, findUp } from '../../kit/project-files.js';
import { installedPackages, prepareEnvironment } from './environment.js';
import type { PythonProject } from './project.js';
import { moduleTool } from './provide.js';

const CONFIG_NAMES = ['mypy.ini', '.mypy.ini', 'pyproject.toml', 'setup.cfg'];
const MAIN_SECTION = /^\[(?:tool\.)?mypy\]([\s\S]*?)(?=^\[|(?![\s\S]))/m;
const BLOCKED = 2;

export function mypyConfig(project: PythonProject): string | null {
  return findUp(project, CONFIG_NAMES, (text) => /^\[+(tool\.)?mypy[.\]]/m.test(text));
}

export function mypy(project: PythonProject): Check | null {
  const config = mypyConfig(project);
  const isOwn = config !== null && path.posix.dirname(config) === project.path;
  const section = MAIN_SECTION.exec((config && project.scope.read(config)) ?? '')?.[1] ?? '';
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
  const settings = [
    ...(config
      ? ['--config-file', path.relative(project.folder, absolute(project, config))]
      : ['--config-file=', '--ignore-missing-imports']),
    ...(hasNamespaces ? ['--explicit-package-bases'] : []),
  ];
  const checked = [
    // It crashes on a name that is not UTF-8, whose stray bytes Python holds as these code points.
    ...(project.scope.misnamed.length > 0 ? ['--exclude=[\\udc80-\\udcff]'] : []),
    ...leftOut.map((other) => `--exclude=^${escapeRegExp(other)}(/|$)`),
    ...targets.map(asArgument),
  ];

  return toCheck({
    tool: 'mypy',
    phase: 'types',
    reason: config
      ? `configured in ${config}`
      : 'no type checker is configured, so libraries without types are let be',
    cwd: project.folder,
    async locate({ toolbox }) {
      const environment = await prepareEnvironment(project, toolbox);
      // mypy keeps quiet about code on PYTHONPATH, which it takes for a library.
      const env = { ...environment.env, PYTHONPATH: environment.libraryPath };
      const tool = await moduleTool('mypy', project, { ...environment, env }, toolbox);
      const isOutside = tool.argv[0] !== environment.python.executable;
      return {
        ...tool,
        argv: [
          ...tool.argv,
          ...(isOutside ? ['--python-executable', environment.python.executable] : []),
        ],
      };
    },
    args: ({ state, scratch }) => [
      ...settings,
      // The text form ends in a count that proves the run; the JSON form prints nothing when clean.
      ...[
        '--no-pretty',
        '--no-color-output',
        '--show-column-numbers',
        '--show-error-codes',
        '--error-summary',
      ],
      `--cache-dir=${state}`,
      ...inArgumentFile(checked, scratch),
    ],
    byHand: () => [...settings, ...checked],
    env: () => ({ ...(hasNamespaces && project.layout.hasSrc && { MYPYPATH: 'src' }) }),
    installed: (toolbox) => installedPackages(project, toolbox),
    keepsCache: true,
    ran: exitCodes(0, 1, BLOCKED),
    parse: parseMypy,
  });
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
  /^(.+?)(?::(\d+))?(?::(\d+))?(?::\d+:\d+)?: (error|warning): (.*?)(?: {2}\[([\w-]+)\])?$/;

export function parseMypy({ code, stdout, stderr }: ToolOutput): Parsed {
  const findings = `${stdout}\n${stderr}`.split('\n').flatMap((row): Observation[] => {
    const [, file, line, column, severity, message = '', rule = 'mypy'] =
      DIAGNOSTIC.exec(row) ?? [];
    if (!file || file === 'mypy' || row.includes(': note: ')) return [];
    return [
      {
        rule,
        severity: severity === 'error' ? 'error' : 'warning',
        path: file,
        line: Number(line) || null,
        column: Number(column) || null,
        message,
      },
    ];
  });
  if (code === BLOCKED) return { findings, stopped: 'stopped before it had checked the code' };
  const summary = /^(?:Found (\d+) errors? in|Success: no issues found in [1-9])/m.exec(stdout);
  if (!summary) throw new Error('it did not say how many files it checked');
  const read = findings.filter(({ severity }) => severity === 'error').length;
  if (read !== Number(summary[1] ?? 0))
    throw new Error(`it counts ${summary[1] ?? 0} errors, but ${read} could be read`);
  return { findings };
}
