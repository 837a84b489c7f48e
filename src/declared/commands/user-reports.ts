import path from 'node:path';
import {
  mergeCoverage,
  parseCobertura,
  parseLcov,
  type Cobertura,
} from '../../formats/coverage.js';
import { requireText } from '../../formats/json.js';
import { foldRetries, markLoadFailures } from '../../formats/junit-runners.js';
import { parseJunitSuites } from '../../formats/junit.js';
import { parseSarif } from '../../formats/sarif.js';
import { testOutcome } from '../../formats/test-run.js';
import type { Project } from '../../kit/check.js';
import { messageOf } from '../../model/errors.js';
import { groupBy } from '../../model/groups.js';
import { RULES, type FileCoverage, type Observation, type Outcome } from '../../model/outcome.js';
import type { Phase } from '../../model/phase.js';
import { firstLine, listSome } from '../../model/words.js';
import { readText } from '../../system/files.js';
import { ReportPaths } from './report-paths.js';

export interface Report {
  /** Absolute. */
  file: string;
  /** As the config would name it. */
  name: string;
}

function readEach<T>(reports: Report[], read: (text: string, report: Report) => T[]): T[] {
  return reports.flatMap((report) => {
    try {
      return read(requireText(readText(report.file), 'report'), report);
    } catch (cause) {
      throw new Error(`${report.name}: ${firstLine(messageOf(cause))}`, { cause });
    }
  });
}

/** Reads what one run of a user's command wrote. Each method throws on a report it cannot read whole. */
export class UserReports {
  private readonly paths: ReportPaths;

  constructor(
    private readonly phase: Phase,
    private readonly project: Project,
    private readonly notify: (message: string) => void,
  ) {
    this.paths = new ReportPaths(project);
  }

  /** `hasPassed` is the runner's own word on the run. */
  junit(reports: Report[], hasPassed: boolean): Outcome {
    const isTests = this.phase === 'tests';
    const suites = readEach(reports, (text, { file }) =>
      parseJunitSuites(text).map((suite) =>
        suite.map((test) => {
          const guess = () => (isTests ? this.paths.ofTest(test.origins, file) : null);
          return { ...test, path: test.path ? this.paths.locate(test.path, file) : guess() };
        }),
      ),
    );
    if (isTests)
      return testOutcome(markLoadFailures(hasPassed ? foldRetries(suites) : suites.flat()));
    const cases = suites.flat().map((test) => ({ ...test, fileBroken: false }));
    if (this.phase !== 'lint' && this.phase !== 'types') return testOutcome(cases);
    const each = cases.flatMap((test) => [
      test,
      ...test.further.map((more) => ({ ...test, ...more })),
    ]);
    return { ...testOutcome(cases), findings: testOutcome(each).findings };
  }

  sarif(reports: Report[]): Observation[] {
    const findings = readEach(reports, (text, { file }) =>
      parseSarif(text).map(({ base, ...found }): Observation => {
        if (found.path === null) return found;
        if (/^[a-z][\w+.-]+:\/\//i.test(found.path))
          return { ...found, path: null, message: `${found.path}: ${found.message}` };
        return { ...found, path: this.paths.locate(found.path, file, base ? [base] : []) };
      }),
    );
    // The verdict of this phase counts tests, and would pass over any other rule.
    return findings.map((found) =>
      this.phase === 'tests' && found.severity === 'error'
        ? { ...found, rule: RULES.commandFailed, message: `${found.rule}: ${found.message}` }
        : found,
    );
  }

  coverage(lcov: Report[], cobertura: Report[]): FileCoverage[] {
    const files = mergeCoverage([
      ...readEach(lcov, (text, report) =>
        this.placed({ sources: [], files: parseLcov(text) }, report),
      ),
      ...readEach(cobertura, (text, report) => this.placed(parseCobertura(text), report)),
    ]);
    const names = listSome([...lcov, ...cobertura].map(({ name }) => name));
    const inside = files.flatMap((file) => this.paths.inRepository(file.path) ?? []);
    const [first] = files;
    if (!first)
      this.notify(`${names} holds the coverage of no line. Check what the command measures.`);
    else if (inside.length === 0)
      throw new Error(`${names} covers only files outside the repository, such as ${first.path}`);
    else if (!inside.some((file) => this.project.scope.has(file)))
      this.notify(
        `${names} covers only files that the repository does not have, such as ${inside[0]}, so changed lines count as not run.`,
      );
    return files;
  }

  private placed({ sources, files }: Cobertura, report: Report): FileCoverage[] {
    const named = [...groupBy(files, (file) => file.path)].map(([name, entries]) => {
      const exact = this.paths.exactly(name, report.file, sources);
      return { name, entries, exact, found: exact ?? this.paths.byEnding(name, sources) };
    });
    const claims = groupBy(named, ({ found }) => found);
    return named.flatMap(({ name, entries, exact, found }) => {
      const candidates = this.paths
        .under(sources, name)
        .flatMap((file) => this.paths.inRepository(file) ?? []);
      if (new Set(candidates).size > 1) return this.toldApart(entries, candidates.sort(), report);
      // Of two names that end alike, at most one is this file.
      const file = exact ?? (claims.get(found)?.length === 1 ? found : undefined);
      return entries.map((entry) => ({ ...entry, path: file ?? this.paths.asStated(name) }));
    });
  }

  /** With two source folders, coverage.py calls both `a/x.py` and `b/x.py` "x.py"; older ones keep only one. */
  private toldApart(entries: FileCoverage[], files: string[], report: Report): FileCoverage[] {
    const { scope } = this.project;
    const texts = new Map(files.map((file) => [file, scope.read(file)?.split('\n') ?? []]));
    const isCode = (line = '') => /^\s*(?!#|\/\/)\S/.test(line);
    const fits = ({ ran, missed }: FileCoverage, file = '') =>
      [...ran, ...missed].every((line) => line === 0 || isCode(texts.get(file)?.[line - 1]));
    const isInOrder =
      entries.length === files.length && entries.every((entry, at) => fits(entry, files[at]));
    const remedy = 'Measure from one folder, or write lcov';
    const placed = entries.flatMap((entry, at) => {
      if (entry.total === 0) return [];
      const [file, another] = isInOrder ? [files[at]] : files.filter((each) => fits(entry, each));
      if (!file || another)
        throw new Error(
          `its Cobertura report does not say whether ${entry.path} is ${files.join(' or ')}. ${remedy}`,
        );
      return { ...entry, path: file };
    });
    const lost = files.filter(
      (file) =>
        !placed.some((entry) => entry.path === file) &&
        texts.get(file)?.some((line) => isCode(line)),
    );
    if (lost.length > 0 && entries.length < files.length)
      this.notify(
        `${report.name} has no coverage of ${listSome(lost)}, since another source folder has a file of that name. ${remedy}.`,
      );
    return placed.map((entry) => ({ ...entry, path: path.join(scope.root, entry.path) }));
  }
}
