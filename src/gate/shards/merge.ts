import type { Config } from '../../config/schema.js';
import { orderFindings, renumberFingerprints } from '../../engine/findings.js';
import { prepareOutputFolder } from '../../engine/output-files.js';
import { firstOfItsKind } from '../../engine/repeats.js';
import { auditPartOf, withAudit } from '../../model/audit-verdict.js';
import type { Baseline } from '../../model/baseline.js';
import { UsageError } from '../../model/errors.js';
import { groupBy, uniqueBy } from '../../model/groups.js';
import { extendHistory } from '../../model/history.js';
import { sumIgnored } from '../../model/ignored.js';
import type { Judged } from '../../model/judged.js';
import { bareEvidence, type Evidence, type Observation } from '../../model/outcome.js';
import { claimKey } from '../../model/part.js';
import type { Policy } from '../../model/phase-rules.js';
import type { Finding, Result } from '../../model/result.js';
import { judge, passes } from '../../model/verdict.js';
import { TOOLS } from '../../tools/all.js';
import { WHOLE_RUN } from '../assemble.js';
import { chooseBaseline, readGivenBaseline } from '../baseline.js';
import { readParts, resultFolders, type PartialResult } from './read-parts.js';
import { fromTally } from './tally.js';

export interface MergeOptions {
  /** Absolute. */
  folders: string[];
  outputDir: string;
  failOn?: Config['fail_on'];
  baseline?: string;
}

type Located = Evidence & { tool: string };

const asObservation = (found: Finding): Observation => ({
  ...found,
  change: found.change ?? undefined,
});

function evidenceOf({ findings, part, folder }: PartialResult): Located[] {
  const byFingerprint = new Map(findings.map((found) => [found.fingerprint, found]));
  const lookUp = (fingerprint: string): Observation => {
    const found = byFingerprint.get(fingerprint);
    if (!found)
      throw new UsageError(`The result in ${folder} has lost a finding. Run its projects again.`);
    return asObservation(found);
  };
  return part.tallies.map((tally) => ({ ...fromTally(tally, lookUp), tool: tally.tool }));
}

type Parts = ReturnType<typeof readParts>;

const projectKey = ({ path, language }: { path: string; language: string }) =>
  `${path}\0${language}`;

/** A planned project with no result is an error in each of its phases. */
function joinEvidence(parts: Parts): Located[] {
  const { planned, phases } = parts[0].part;
  const present = new Set(parts.flatMap(({ projects }) => projects.map(projectKey)));
  const byProject = groupBy(parts.flatMap(evidenceOf), ({ project }) => project);
  const ofProjects = planned.flatMap((project): Located[] => {
    const error = `The project ${project.id} was planned, but has no result`;
    const missing = present.has(projectKey(project))
      ? []
      : phases.map((phase) => ({ ...bareEvidence(project.id, phase, { error }), tool: 'qc' }));
    return [...(byProject.get(project.id) ?? []), ...missing];
  });
  const ofWholeRun = uniqueBy(byProject.get(WHOLE_RUN) ?? [], (each) =>
    JSON.stringify(each),
  ).filter(({ skipped }) => !skipped || planned.length === 0);
  const evidence = [...ofProjects, ...ofWholeRun];
  const isFirst = firstOfItsKind(TOOLS);
  for (const each of evidence)
    each.findings = each.findings.filter((found) => isFirst(each.tool, found));
  return evidence;
}

/** Judges the runs' evidence as one run would have, so thresholds apply to the sums. */
function judgeParts(parts: Parts) {
  const { part, config } = parts[0];
  const policy: Policy = {
    thresholds: config.thresholds,
    gate: config.gate,
    minCoverage: new Map(parts.flatMap((each) => each.part.minCoverage)),
  };
  const evidence = joinEvidence(parts);
  const guard = uniqueBy(
    parts.flatMap(({ findings }) => findings.filter(({ phase }) => phase === 'guard')),
    ({ rule, path, line, message }) => JSON.stringify([rule, path, line, message]),
  ).map(asObservation);
  const batches = [...evidence, { phase: 'guard' as const, tool: 'qc', findings: guard }];
  renumberFingerprints(batches);

  const results = new Map(
    parts.flatMap(({ projects }) => projects.map((each) => [projectKey(each), each])),
  );
  const byProject = groupBy(evidence, ({ project }) => project);
  const claimed = new Set(parts.flatMap((each) => each.part.claimed));
  const warnings = parts.flatMap((each) => each.part.warnings);
  const judged = {
    ...judge(evidence, policy, guard, warnings),
    unchecked: parts.find((each) => each.unchecked)?.unchecked,
    overall_verdict: judge(evidence, { ...policy, gate: 'all' }, [], warnings).verdict,
    projects: part.planned.map(({ id, path, language }) => ({
      ...(results.get(projectKey({ path, language })) ?? { path, language, tools: {}, checks: [] }),
      phases: judge(byProject.get(id) ?? [], policy).phases,
    })),
    findings: orderFindings(batches),
    fixed: parts.flatMap(({ fixed }) => fixed).filter((found) => !claimed.has(claimKey(found))),
    ignored: sumIgnored(parts.flatMap((each) => each.ignored)),
  };
  return withAudit(judged, parts.map(auditPartOf).find(Boolean) ?? null);
}

export async function mergeResults(
  options: MergeOptions,
  cached: Baseline | null = null,
): Promise<Judged & { folders: string[] }> {
  const notices = new Set<string>();
  const notify = (message: string) => void notices.add(message);
  const folders = resultFolders(options.folders);
  const parts = readParts(folders, notify);
  prepareOutputFolder(options.outputDir);
  const { part, schema, commit, config, base } = parts[0];
  for (const notice of parts.flatMap((each) => each.notices)) notify(notice);
  const given = options.baseline ? await readGivenBaseline(options.baseline) : null;
  // A shard's own result is no earlier one.
  const replacedIn = folders.includes(options.outputDir) ? undefined : options.outputDir;
  const baseline = chooseBaseline({ given, cached, replacedIn }, notify);
  const result: Result = {
    schema,
    timestamp: new Date().toISOString(),
    commit,
    ...judgeParts(parts),
    duration: Math.max(...parts.map(({ duration }) => duration)),
    notices: [...notices],
    config,
    base: parts.find((each) => each.base?.source === 'computed')?.base ?? base,
    history: [],
  };
  result.history = extendHistory(baseline, result);
  return {
    result,
    baseline,
    passed: passes(result.verdict, options.failOn ?? part.failOn),
    outputFolder: options.outputDir,
    folders: parts.map(({ folder }) => folder),
  };
}
