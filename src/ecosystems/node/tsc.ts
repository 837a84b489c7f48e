import path from 'node:path';
import { parseTsconfig } from 'get-tsconfig';
import { mergeOutcomes, RULES, type Observation, type Outcome } from '../../model/outcome.js';
import { isTypeScript } from '../../syntax/endings.js';
import { relativeInside } from '../../system/paths.js';
import { isAtLeast } from '../../system/text.js';
import { digest } from '../../system/tool-cache.js';
import {
  exitCodes,
  runAdapter,
  toCheck,
  type Adapter,
  type Parsed,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, CheckContext } from '../../kit/check.js';
import { locateTool, ownTool } from './environment.js';
import { installedPackages } from './installed.js';
import { mirrorTree } from './mirror.js';
import { dependsOn, type NodeProject } from './project.js';
import { findTsconfigs, type Tsconfig } from './tsconfigs.js';

const STRICT_FLAGS = [
  'noImplicitAny',
  'noImplicitThis',
  'strictNullChecks',
  'strictFunctionTypes',
  'strictBindCallApply',
] as const;

/** Plain tsc cannot read components, and would call every import of one an error. */
export function needsComponentChecker({ sources, manifest }: NodeProject): boolean {
  const runsTsc = Object.values(manifest.scripts).some((script) =>
    /(?<![\w-])tsc\b/.test(script ?? ''),
  );
  return (
    !runsTsc &&
    sources.some((file) => /^(src\/|app\/|[^/]+$)/.test(file) && /\.(vue|svelte|astro)$/.test(file))
  );
}

export function tsc(project: NodeProject): Check | null {
  const { configs, reason } = findTsconfigs(project);
  const hasOwnCode = project.sources.some((file) => isTypeScript(file) || file.endsWith('.vue'));
  if (
    configs.length === 0 ||
    (!hasOwnCode && (project.hasMembers || !dependsOn(project, 'typescript')))
  )
    return null;
  const tool = dependsOn(project, 'vue-tsc') ? 'vue-tsc' : 'tsc';
  if (tool === 'tsc' && needsComponentChecker(project)) return null;

  const adapterFor = ({ file, needsBuild }: Tsconfig, cwd = project.folder): Adapter => ({
    tool,
    phase: 'types',
    reason,
    cwd,
    locate: ({ toolbox }) =>
      locateTool(
        project,
        { packageName: tool === 'tsc' ? 'typescript' : tool, bin: tool },
        toolbox,
      ),
    args: ({ tool: { version }, state }) => [
      ...(needsBuild ? ['--build', file, '--force'] : ['--project', file, '--noEmit']),
      // A clean run prints nothing; the list of files proves that it looked.
      ...['--pretty', 'false', '--listFiles'],
      ...(!needsBuild && (tool !== 'tsc' || isAtLeast(version, '4'))
        ? [
            '--incremental',
            '--emitDeclarationOnly',
            'false',
            '--tsBuildInfoFile',
            path.join(state, `${digest(file)}.tsbuildinfo`),
          ]
        : []),
    ],
    byHand: () => (needsBuild ? ['--build', file] : ['--project', file, '--noEmit']),
    byHandIn: project.folder,
    installed: (toolbox) => installedPackages(project, toolbox),
    keepsCache: !needsBuild,
    ran: exitCodes(0, 1, 2),
    parse: parseTsc,
  });

  return {
    phase: 'types',
    tool,
    reason: configs.some(({ needsBuild }) => needsBuild)
      ? `${reason}; references are built in a copy`
      : reason,
    preview: configs.flatMap((config) => toCheck(adapterFor(config)).preview),
    async identify(context) {
      // Each config adds its own line to run by hand; they share one identity.
      const all = configs.map(async (config) => toCheck(adapterFor(config)).identify?.(context));
      return (await Promise.all(all))[0] ?? { version: null, installed: null };
    },
    async run(context) {
      const compiler = await ownTool(
        project,
        { packageName: 'typescript', bin: 'tsc' },
        context.toolbox,
      );
      const mirror = path.join(context.scratch, 'mirror');
      if (configs.some(({ needsBuild }) => needsBuild)) mirrorTree(project.scope.root, mirror);
      const outcomes: Outcome[] = [];
      for (const config of configs) {
        const outcome = await runAdapter(
          adapterFor(config, config.needsBuild ? path.join(mirror, project.path) : undefined),
          context,
        );
        outcomes.push({
          findings: outcome.findings.map((found) => outOfMirror(found, mirror, project)),
        });
      }
      return mergeOutcomes([
        ...outcomes,
        { findings: strictnessFindings(project, configs, compiler?.version ?? null, context) },
      ]);
    },
  };
}

function outOfMirror(found: Observation, mirror: string, project: NodeProject): Observation {
  const inside = found.path && relativeInside(mirror, path.resolve(project.folder, found.path));
  return {
    ...found,
    path: inside ? path.join(project.scope.root, inside) : found.path,
    message: found.message.replaceAll(mirror, project.scope.root),
  };
}

function strictnessFindings(
  project: NodeProject,
  configs: Tsconfig[],
  version: string | null,
  { config }: CheckContext,
): Observation[] {
  if (!config.languages.typescript.strict_mode) return [];
  return configs.flatMap(({ file }): Observation[] => {
    const options = parseTsconfig(path.join(project.folder, file)).compilerOptions ?? {};
    // Since TypeScript 6, strict is on unless it is turned off.
    const isStrict = options.strict ?? (version !== null && isAtLeast(version, '6'));
    const off = isStrict ? STRICT_FLAGS.find((flag) => options[flag] === false) : 'strict';
    const message = `strict_mode is required, but ${path.posix.join(project.path, file)} does not have "${off}" on`;
    return off ? [{ rule: RULES.strictMode, severity: 'error', path: file, message }] : [];
  });
}

const DIAGNOSTIC = /^(?:(\S.*)\((\d+),(\d+)\): )?(error|warning) (TS\d+): (.*(?:\n {2}.*)*)/gm;
/** Errors in the options or the list of inputs, after which no code is checked. */
const SETUP_ERROR = /^TS(5\d{3}|6046|6053|6202|18002|18003|2688)$/;

export function parseTsc({ stdout }: ToolOutput): Parsed {
  const findings = [...stdout.matchAll(DIAGNOSTIC)].map(
    ([, file, line, column, severity, rule = '', message = '']): Observation => ({
      rule,
      severity: severity === 'error' ? 'error' : 'warning',
      path: file ?? null,
      line: Number(line) || null,
      column: Number(column) || null,
      message,
    }),
  );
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
