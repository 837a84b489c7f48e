import { markOf, type AuditFinding, type Topic } from '../backlog/topics.js';
import { sumOf } from '../model/groups.js';
import type { TaskKind } from '../model/work.js';

/** What has to go. An issue from an agent's review has marks, and no findings at hand. */
export type Target = Omit<Topic, 'findings'> & { findings: AuditFinding[] };

/** A piece of work as its source states it. */
export interface Assignment {
  issue: number | null;
  task: string;
  kind: TaskKind;
  branch?: string;
  description?: string;
  recipe?: string;
  targets: Target[];
  /** Earlier assignments without which it cannot start. */
  needs: Assignment[];
  /** Earlier assignments that it builds on if they are achieved. */
  follows: Assignment[];
}

export const countFindings = (targets: readonly Target[]) =>
  sumOf(targets, ({ findings }) => Math.max(findings.length, 1));

/** Whether all the lines at fault are in the text. */
export function isStillWritten({ marks }: Pick<Target, 'marks'>, text: string | null): boolean {
  const written = new Set(text?.split('\n').map(markOf));
  return marks.every((mark) => written.has(mark));
}
