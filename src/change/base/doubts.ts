import path from 'node:path';
import type { Lack } from '../copy/base-copy.js';
import { changedRows, type Diff } from '../diff/diff.js';
import { messageKey } from '../../model/sameness.js';
import { SharedDatabase } from './shared-database.js';
import { isTestFailure } from '../matching/test-cases.js';
import type { Project } from '../../kit/check.js';
import { isOpaque, RULES, type Observation } from '../../model/outcome.js';
import type { Phase } from '../../model/phase.js';
import { anyOf, stemOf } from '../../scope/mentions.js';
import type { Scope } from '../../scope/scope.js';
import type { Variables } from '../../system/environment.js';

/** Failures that come of a tree lacking something, and so say nothing about its code. */
export const SOMETHING_MISSING =
  /ModuleNotFoundError|No module named|FileNotFoundError|No such file|cannot import name|Cannot find (module|package|implementation)|ENOENT|Failed to (resolve|load)|could not be resolved|no required module|couldn't read|file not found/i;

const RUNS_THE_CODE: Phase[] = ['tests', 'smoke', 'ui', 'imports'];
const SET_UP =
  'so that each side has its own: make that set-up a first step of the test script or of the entry under "commands". In the Action, a result that a push to the base branch has cached settles it too';

function explain(lack: Lack): string {
  switch (lack.kind) {
    case 'submodule':
      return `the base's commit of the submodule ${lack.path} could not be had. Fetch it in the submodule before qc runs`;
    case 'large file':
      return `the base's version of ${lack.path} is not in the local Git LFS store. Run "git lfs fetch" for the base before qc`;
    default:
      return `git ignores ${lack.path}, and the change to ${lack.source} may have altered it, so the base ran without it. ${lack.kind === 'built' ? 'Build' : 'Generate'} it within the check, ${SET_UP}`;
  }
}

/** All that it says, in any order of lines. */
export const wholeKey = ({ message }: Observation) =>
  message.split('\n').map(messageKey).sort().join('\n');

const isNamedIn = (message: string, { path: lacking }: Lack) =>
  anyOf([stemOf(lacking.replace(/\/$/, ''))]).test(message);

/** Why a copy of the base may fail for a reason that is the change's own. Each answer is a sentence, or nothing. */
export class Doubts {
  lacks: Lack[] = [];
  private readonly withHeadsPackages = new Set<string>();
  private readonly database: SharedDatabase;

  constructor(
    scope: Scope,
    private readonly diff: Diff,
    env: Variables,
  ) {
    this.database = new SharedDatabase(scope, diff, env);
  }

  noteHeadsPackages(project: Project): void {
    this.withHeadsPackages.add(project.id);
  }

  /** For a finding that the base has too. */
  ofMatch(found: Observation, before: Observation, phase: Phase, project: Project) {
    if (phase === 'files' || phase === 'docs') return undefined;
    if (this.withHeadsPackages.has(project.id))
      return `the change alters the dependencies of ${project.id}, and with "install: never" the base ran with the new ones. Set install to auto`;
    const migration = RUNS_THE_CODE.includes(phase) && this.database.alteredBy(found);
    if (migration)
      return `the base reaches the same database, which the change to ${migration} may have altered. Create and migrate a database within the check, ${SET_UP}`;
    const lack = this.lackBehind(found, before);
    return lack ? explain(lack) : this.ofInstalledClient(found);
  }

  /** For what the base has no counterpart of, given the base's own findings and its error. */
  ofBase(complaints: string[]): string | undefined {
    const missing = complaints.filter((message) => SOMETHING_MISSING.test(message));
    const lack =
      this.lacks.find((each) => missing.some((message) => isNamedIn(message, each))) ??
      this.lacks.find(({ kind }) => kind !== 'built' && missing.length > 0);
    return lack && explain(lack);
  }

  /** Whether a finding of the base is only there because of what its copy lacks. */
  comesOfLack({ message }: Observation): boolean {
    return SOMETHING_MISSING.test(message) && this.lacks.some((lack) => isNamedIn(message, lack));
  }

  private lackBehind(found: Observation, before: Observation): Lack | undefined {
    const isMissing = SOMETHING_MISSING.test(before.message);
    const named = this.lacks.find((lack) => isNamedIn(before.message, lack));
    if (isMissing && named) return named;
    if (!isOpaque(found) && !isTestFailure(found) && found.rule !== RULES.testFileBroken)
      return undefined;
    const differs = isOpaque(found)
      ? wholeKey(found) !== wholeKey(before)
      : causeKey(found) !== causeKey(before);
    // Code that the copy lacks may be missed under any name.
    const mayBeMissed = (lack: Lack) => isMissing && !('isCode' in lack && !lack.isCode);
    return this.lacks.find((lack) =>
      lack.kind === 'built'
        ? differs && (isMissing || lack === named)
        : differs || mayBeMissed(lack) || (lack.kind === 'large file' && isTestFailure(found)),
    );
  }

  /** Prisma generates its client into node_modules, which the base borrows. */
  private ofInstalledClient({ message }: Observation): string | undefined {
    const schema = this.diff.files.find((change) => {
      if (path.posix.extname(change.path ?? '') !== '.prisma') return false;
      const rows = changedRows(change);
      const names = rows.flatMap((row) => /^\s*(?:model\s+|enum\s+)?(\w+)/.exec(row)?.[1] ?? []);
      return anyOf(names, 'i').test(message);
    });
    return (
      schema &&
      `the base borrows the client that was generated from the changed ${schema.path}. Set its "output" to a folder of the project and generate it within the check, ${SET_UP}`
    );
  }
}

/** What a test failed with, without its name. */
export const causeKey = ({ message, test }: Observation) =>
  messageKey(
    test !== undefined && message.startsWith(test) ? message.slice(test.length + 2) : message,
  );
