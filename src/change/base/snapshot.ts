import * as z from 'zod';
import type { CheckRun } from '../../engine/execute.js';
import type { Identity } from '../../engine/options.js';
import type { Plan } from '../../engine/plan.js';
import type { ResultStore } from '../../engine/session.js';
import { coverageOf } from '../../model/counts.js';
import { messageOf } from '../../model/errors.js';
import { RULES, TEST_STATUSES } from '../../model/outcome.js';
import { PHASES, type Phase } from '../../model/phase.js';
import type { Notify } from '../../model/progress.js';
import type { CheckRecord, Result } from '../../model/result.js';
import { observationSchema } from '../../model/stored-observation.js';
import { languageOf } from '../../syntax/endings.js';
import { buildId } from '../../system/build-id.js';
import { isUnder } from '../../system/paths.js';
import { describeMachine } from '../../system/runtimes.js';
import { digest } from '../../system/tool-cache.js';

const entrySchema = z.object({
  path: z.string(),
  language: z.string(),
  phase: z.enum(PHASES),
  tool: z.string(),
  version: z.string().nullable(),
  runtime: z.string().optional(),
  findings: z.array(observationSchema),
  cases: z
    .array(
      z.object({
        name: z.string(),
        title: z.string().optional(),
        suite: z.string().optional(),
        path: z.string().nullable(),
        status: z.enum(TEST_STATUSES),
        faults: z.number().optional(),
      }),
    )
    .optional(),
  coverage: z.number().nullable(),
  skipped: z.string().optional(),
  error: z.string().optional(),
  /** The end of what a broken tool printed. */
  output: z.string().optional(),
});

const snapshotSchema = z.object({
  commit: z.string(),
  setting: z.string(),
  /** The folders of its projects, when it is of only some. */
  projects: z.array(z.string()).optional(),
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

/** Which check an entry is of, and what it ran with. */
const identityOf = (
  { path, language }: Pick<Entry, 'path' | 'language'>,
  { phase, tool, version, runtime }: CheckRecord,
) => ({ path, language, phase, tool, version, runtime });

export function entryOf({ project, record, unsifted, evidence: sifted }: CheckRun): Entry {
  const evidence = unsifted ?? sifted;
  return {
    ...identityOf(project, record),
    findings: evidence.findings.filter(({ rule }) => rule !== RULES.flakyTest),
    cases: evidence.cases,
    coverage: coverageOf([evidence]),
    skipped: evidence.skipped,
    error: evidence.error,
    output: record.output,
  };
}

/** Everything but the commit and each check's tool and runtime that decides what the checks find. */
async function settingOf({ scope, config }: Plan, { key, matrix }: Identity): Promise<string> {
  const machine = await describeMachine(scope.files.map(languageOf));
  const { exclude, languages, commands, projects, docs } = config;
  const settings = { exclude, languages, commands, projects, docs, ignore: scope.ignore?.identity };
  return digest(buildId(), machine, key, matrix, scope.folder, settings);
}

type Stored = z.infer<typeof snapshotSchema>;

export interface SnapshotText {
  key: string;
  content: string;
}

type StoredUnder = Pick<Stored, 'setting' | 'commit' | 'projects'>;

const keyPrefix = ({ setting, commit, projects }: StoredUnder) =>
  `qc-result-${projects ? digest(setting, projects) : setting}-${commit}-`;

const asText = (snapshot: Stored): SnapshotText => ({
  key: `${keyPrefix(snapshot)}${digest(snapshot.phases)}-${Date.now()}`,
  content: JSON.stringify(snapshot),
});

const chosenProjects = (plan: Plan) =>
  plan.isPart ? plan.projects.map(({ project }) => project.path) : undefined;

export async function snapshotToSave(
  plan: Plan,
  identity: Identity,
  runs: CheckRun[],
): Promise<SnapshotText> {
  return asText(
    snapshotSchema.parse({
      commit: plan.commit,
      setting: await settingOf(plan, identity),
      projects: chosenProjects(plan),
      phases: plan.phases,
      entries: runs.map(entryOf),
    }),
  );
}

/** The snapshots of all shards as that of one run. Null when a shard made none, or ran on another kind of machine. */
export function joinSnapshots(texts: (string | null)[]): SnapshotText | null {
  const parts = texts.flatMap((text) => (text ? snapshotSchema.parse(JSON.parse(text)) : []));
  return parts[0] &&
    parts.length === texts.length &&
    new Set(parts.map(({ setting }) => setting)).size === 1
    ? asText({ ...parts[0], projects: undefined, entries: parts.flatMap(({ entries }) => entries) })
    : null;
}

/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
export async function restoreSnapshot(
  store: ResultStore,
  plan: Plan,
  identity: Identity,
  commit: string,
  notify: Notify,
): Promise<Snapshot | null> {
  const [setting, chosen] = [await settingOf(plan, identity), chosenProjects(plan)];
  // A result of the whole tree serves a run on some projects too.
  const prefixes = [undefined, ...(chosen ? [chosen] : [])].map((projects) =>
    keyPrefix({ setting, commit, projects }),
  );
  try {
    const text = await store.restore(
      ...prefixes.map((prefix) => prefix + digest(plan.phases)),
      ...prefixes,
    );
    if (text === null) return null;
    const parsed = snapshotSchema.safeParse(JSON.parse(text));
    if (!parsed.success) throw new Error('it is damaged');
    if (!prefixes.includes(keyPrefix(parsed.data)))
      throw new Error('it is of another commit or setting');
    return { ...parsed.data, source: 'cache' };
  } catch (error) {
    notify(`The cached result of the base was not used: ${messageOf(error)}`);
    return null;
  }
}

/** A result file names the tests that failed, but not how often, nor those that passed. */
export function snapshotOfResult({ projects, findings, phases, config }: Result): Snapshot {
  const entries = projects.flatMap((project) =>
    project.checks.map((check): Entry => ({
      ...identityOf(project, check),
      findings: [],
      coverage: check.phase === 'tests' ? project.phases.tests.coverage : null,
      skipped: check.status === 'skip' ? check.reason : undefined,
      error: check.status === 'error' ? check.reason : undefined,
    })),
  );
  for (const finding of findings) {
    const sameTool = entries.filter(
      ({ phase, tool }) => phase === finding.phase && tool === finding.tool,
    );
    const entry = sameTool.findLast(({ path }) => isUnder(path, finding.path ?? '')) ?? sameTool[0];
    entry?.findings.push(finding);
    if (entry && finding.test && finding.severity === 'error')
      (entry.cases ??= []).push({
        name: finding.test,
        path: finding.path,
        status: 'failed',
        faults: Infinity,
      });
  }
  const isWhole = (phase: Phase) =>
    !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
  return { source: 'file', phases: PHASES.filter(isWhole), entries };
}
