import path from 'node:path';
import { npmProgram, ownPackage } from '../ecosystems/node/from-npm.js';
import { mirrorTree, outOfMirror } from '../ecosystems/node/mirror.js';
import { dependsOn, type NodeProject } from '../ecosystems/node/package-json.js';
import { inScriptComment } from '../ecosystems/node/toolchain.js';
import {
  findTsconfigs,
  startsFrom,
  strictnessFindings,
  type Tsconfig,
} from '../ecosystems/node/tsconfigs.js';
import { findingsIn } from '../formats/diagnostics.js';
import type { ToolCommand } from '../kit/command.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { findConfig } from '../kit/tool-config.js';
import { defineTool, type Given, type Usage } from '../kit/tool.js';
import type { Observation } from '../model/outcome.js';
import { isTypeScript } from '../syntax/endings.js';
import { isAtLeast } from '../system/text.js';
import { digest } from '../system/tool-cache.js';

const COMPILERS = ['tsc', 'vue-tsc'];

export const tsc = defineTool({
  name: 'tsc',
  phase: 'types',
  about: 'In a project with a tsconfig.json, on the configs that its type-check script names.',
  versions: { oldest: '4.7.4', newest: '7.1.2' },
  from: npmProgram('tsc', 'typescript'),
  settings: ['tsconfig*.json'],
  scripts: /^((check|test|lint):)?(type-?check|check-?types|types?|tsc)$/,
  programs: COMPILERS,
  silencers: inScriptComment(/@ts-(?:ignore|expect-error|nocheck)/),
  repeatsFindings: true,
  // One that runs before the tests may be building them.
  covers: (step, later, given) =>
    (step.args.includes('--noEmit') || later.every(({ program }) => COMPILERS.includes(program))) &&
    startsFrom(given, step),
  plan(given) {
    const usage = hasUnreadableComponents(given.project)
      ? null
      : compilerUsage(given, (version) => isAtLeast(version, '4'));
    return usage && { ...usage, standsIn: true };
  },
  whyNot: ({ project }) =>
    project.language === 'typescript' && hasUnreadableComponents(project)
      ? 'tsc cannot read its components; add vue-tsc or set commands.types'
      : undefined,
});

/** Plain tsc cannot read components, and would call every import of one an error. */
function hasUnreadableComponents({ sources, manifest }: NodeProject): boolean {
  const runsTsc = Object.values(manifest.scripts).some((script) =>
    /(?<![\w-])tsc\b/.test(script ?? ''),
  );
  return (
    !runsTsc &&
    sources.some((file) => /^(src\/|app\/|[^/]+$)/.test(file) && /\.(vue|svelte|astro)$/.test(file))
  );
}

/** One command for each tsconfig that holds the project's code. */
export function compilerUsage(
  given: Given<NodeProject>,
  isIncremental: (version: string | null) => boolean,
): Usage | null {
  const [{ project }, { configs, reason }] = [given, findTsconfigs(given)];
  const hasOwnCode = project.sources.some((file) => isTypeScript(file) || file.endsWith('.vue'));
  if (!hasOwnCode && (project.hasMembers || !dependsOn(project, 'typescript'))) return null;
  const parts = configs.map((config) => commandFor(config, isIncremental));
  const builds = configs.some(({ needsBuild }) => needsBuild);
  if (!parts[0]) return null;
  return {
    ...parts[0],
    parts,
    reason: builds ? `${reason}; references are built in a copy` : reason,
    origin: given.declared[0]?.origin ?? findConfig(project, ['tsconfig.json']),
    byHandIn: project.folder,
    ran: [0, 1, 2],
    read: parseTsc,
    async run(run, { scratch, config, toolbox }) {
      const mirror = path.join(scratch, 'mirror');
      if (builds) mirrorTree(project.scope.root, mirror);
      const findings: Observation[] = [];
      for (const [index, { needsBuild }] of configs.entries()) {
        const cwd = needsBuild ? path.join(mirror, project.path) : project.folder;
        const outcome = await run({ ...parts[index], cwd });
        for (const found of outcome.findings) findings.push(outOfMirror(found, mirror, project));
      }
      if (!config.languages.typescript.strict_mode) return { findings };
      const compiler = await ownPackage(
        project,
        { packageName: 'typescript', bin: 'tsc' },
        toolbox,
      );
      const lax = await strictnessFindings(project, configs, compiler?.version ?? null);
      return { findings: [...findings, ...lax] };
    },
  };
}

function commandFor(
  { file, needsBuild }: Tsconfig,
  isIncremental: (version: string | null) => boolean,
): Pick<ToolCommand, 'args' | 'byHand' | 'cache'> {
  const incremental = (state: string) => [
    ...['--incremental', '--emitDeclarationOnly', 'false'],
    ...['--tsBuildInfoFile', path.join(state, `${digest(file)}.tsbuildinfo`)],
  ];
  return {
    args: ({ program, state }) => [
      ...(needsBuild ? ['--build', file, '--force'] : ['--project', file, '--noEmit']),
      // A clean run prints nothing; the list of files proves that it looked.
      ...['--pretty', 'false', '--listFiles'],
      ...(!needsBuild && isIncremental(program.version) ? incremental(state) : []),
    ],
    byHand: () => (needsBuild ? ['--build', file] : ['--project', file, '--noEmit']),
    cache: needsBuild ? undefined : 'by place',
  };
}

const DIAGNOSTIC =
  /^(?:(?<path>\S.*)\((?<line>\d+),(?<column>\d+)\): )?(?<severity>error|warning) (?<rule>TS\d+): (?<message>.*(?:\n {2}.*)*)/gm;
/** Errors in the options or the list of inputs, after which no code is checked. */
const SETUP_ERROR = /^TS(5\d{3}|6046|6053|6202|18002|18003|2688)$/;

export function parseTsc({ stdout }: ToolOutput): Parsed {
  const findings = findingsIn(stdout, DIAGNOSTIC, { rule: 'tsc' });
  const isSetupError = ({ rule, path: file }: Observation) =>
    SETUP_ERROR.test(rule) && (file === null || file.endsWith('.json'));
  // With its settings lost, what it says about the code is not true.
  const setupErrors = findings.filter(isSetupError);
  if (setupErrors.length > 0) {
    const excerpt = setupErrors.map(({ rule, message }) => `${rule}: ${message}`).join('\n');
    return {
      findings: setupErrors,
      excerpt,
      stopped: 'could not check the code with this tsconfig',
    };
  }
  const listed = stdout
    .split('\n')
    .some((row) => /^(\/|[A-Za-z]:)/.test(row) && !row.includes('/node_modules/'));
  if (findings.length === 0 && !listed) throw new Error('it checked no file');
  return { findings };
}
