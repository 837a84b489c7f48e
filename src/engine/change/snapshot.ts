import * as z from 'zod';
import type { Config } from '../../config/schema.js';
import { coverageOf } from '../../model/counts.js';
import { messageOf } from '../../model/errors.js';
import { RULES } from '../../model/outcome.js';
import { PHASES, type Phase } from '../../model/phase.js';
import type { Result } from '../../model/result.js';
import { VERSION } from '../../model/version.js';
import { isUnder } from '../../system/paths.js';
import { digest } from '../../system/tool-cache.js';
import type { CheckRun } from '../execute.js';
import type { Plan } from '../plan.js';

/** Where the results of pushes are kept for the pull requests that follow. */
export interface ResultStore {
  /** The newest entry under the first prefix that has one. */
  restore(...prefixes: string[]): Promise<string | null>;
  save(key: string, content: string): Promise<boolean>;
}

const entrySchema = z.object({
  path: z.string(),
  language: z.string(),
  phase: z.enum(PHASES),
  tool: z.string(),
  version: z.string().nullable(),
  findings: z.array(
    z.object({
      rule: z.string(),
      severity: z.enum(['error', 'warning', 'note']),
      path: z.string().nullable(),
      line: z.number().nullish(),
      column: z.number().nullish(),
      message: z.string(),
      test: z.string().optional(),
      affects: z.array(z.string()).optional(),
      fingerprint: z.string().optional(),
    }),
  ),
  cases: z
    .array(
      z.object({
        name: z.string(),
        title: z.string().optional(),
        path: z.string().nullable(),
        status: z.enum(['passed', 'failed', 'error', 'skipped']),
      }),
    )
    .optional(),
  coverage: z.number().nullable(),
  skipped: z.string().optional(),
  error: z.string().optional(),
});

const snapshotSchema = z.object({
  commit: z.string(),
  setting: z.string(),
  phases: z.array(z.enum(PHASES)),
  entries: z.array(entrySchema),
});

/** What one check found on the base. */
export type Entry = z.infer<typeof entrySchema>;

export interface Snapshot {
  source: 'cache' | 'file';
  /** The phases of which it holds every check. */
  phases: Phase[];
  entries: Entry[];
}

export function entryOf({ project, record: { phase, tool, version }, evidence }: CheckRun): Entry {
  const { cases, skipped, error } = evidence;
  const findings = evidence.findings.filter(({ rule }) => rule !== RULES.flakyTest);
  return {
    path: project.path,
    language: project.language,
    phase,
    tool,
    version,
    findings,
    cases,
    coverage: coverageOf([evidence]),
    skipped,
    error,
  };
}

/** Everything but the commit and the tools' versions that decides what the checks find. */
function settingOf({ scope, config }: Plan, project: string | undefined): string {
  const { exclude, languages, commands, projects, docs }: Config = config;
  return digest(VERSION, process.platform, process.arch, scope.folder, project, {
    exclude,
    languages,
    commands,
    projects,
    docs,
  });
}

const keyPrefix = (setting: string, commit: string) => `qc-result-${setting}-${commit}-`;

export function snapshotToSave(
  plan: Plan,
  project: string | undefined,
  runs: CheckRun[],
): { key: string; content: string } {
  const setting = settingOf(plan, project);
  const snapshot = snapshotSchema.parse({
    commit: plan.commit,
    setting,
    phases: plan.phases,
    entries: runs.map(entryOf),
  });
  return {
    key: `${keyPrefix(setting, snapshot.commit)}${digest(plan.phases)}-${Date.now()}`,
    content: JSON.stringify(snapshot),
  };
}

/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
export async function restoreSnapshot(
  store: ResultStore,
  plan: Plan,
  project: string | undefined,
  commit: string,
  notify: (message: string) => void,
): Promise<Snapshot | null> {
  const setting = settingOf(plan, project);
  const prefix = keyPrefix(setting, commit);
  try {
    const text = await store.restore(prefix + digest(plan.phases), prefix);
    if (text === null) return null;
    const parsed = snapshotSchema.safeParse(JSON.parse(text));
    if (!parsed.success) throw new Error('it is damaged');
    if (parsed.data.commit !== commit || parsed.data.setting !== setting)
      throw new Error('it is of another commit or setting');
    return { ...parsed.data, source: 'cache' };
  } catch (error) {
    notify(`The cached result of the base was not used: ${messageOf(error)}`);
    return null;
  }
}

/** A result file names the tests that failed, but not those that passed. */
export function snapshotOfResult({ projects, findings, phases, config }: Result): Snapshot {
  const checks = projects.flatMap((project) => project.checks.map((check) => ({ project, check })));
  const entries = checks.map(
    ({
      project: { path, language, phases: own },
      check: { phase, tool, version, status, reason },
    }): Entry => ({
      ...{ path, language, phase, tool, version, findings: [] },
      coverage: phase === 'tests' ? own.tests.coverage : null,
      ...(status !== 'ran' && { [status === 'skip' ? 'skipped' : 'error']: reason }),
    }),
  );
  for (const finding of findings) {
    const sameTool = entries.filter(
      ({ phase, tool }) => phase === finding.phase && tool === finding.tool,
    );
    const entry = sameTool.findLast(({ path }) => isUnder(path, finding.path ?? '')) ?? sameTool[0];
    entry?.findings.push(finding);
    if (entry && finding.test && finding.severity === 'error')
      (entry.cases ??= []).push({ name: finding.test, path: finding.path, status: 'failed' });
  }
  const isWhole = (phase: Phase) =>
    !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
  return { source: 'file', phases: PHASES.filter(isWhole), entries };
}
