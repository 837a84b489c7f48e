import type { ReviewSettings } from '../../agent/review.js';
import { ALL_RULES, type ListedRule } from '../registry.js';
import type { Limits } from '../rule.js';
import type { Config } from '../../config/schema.js';
import { LEVELS, reaches, type AuditFailOn, type Category, type Level } from '../../model/audit.js';
import { UsageError } from '../../model/errors.js';

export interface AuditSettings {
  categories: Category[];
  severity: Level;
  /** Null when findings only warn. */
  failsFrom: Level | null;
  rules: ListedRule[];
  limits: Limits;
  review: ReviewSettings;
}

function levelOf(failOn: AuditFailOn, severity: Level): Level | null {
  if (failOn === 'never') return null;
  return failOn === 'fail' ? 'high' : failOn === 'warning' ? severity : failOn;
}

export function auditSettings(audit: Config['audit']): AuditSettings {
  const { categories, ignore_rules, module_loc_limit, ...given } = audit;
  const unknown = ignore_rules.find((name) => !ALL_RULES.some(({ id }) => id === name));
  if (unknown)
    throw new UsageError(
      `audit.ignore_rules names "${unknown}", which is no rule. "qc rules" lists them.`,
    );
  if (given.min_cycles > given.max_cycles)
    throw new UsageError(
      `audit.min_cycles (${given.min_cycles}) is above audit.max_cycles (${given.max_cycles}). Change one.`,
    );
  const failsFrom = levelOf(given.fail_on, given.severity);
  // What fails the run has to be seen.
  const severity =
    LEVELS.findLast((level) => level === failsFrom || level === given.severity) ?? given.severity;
  const rules = ALL_RULES.filter(
    ({ id, category, level, highest = level }) =>
      categories.includes(category) && reaches(highest, severity) && !ignore_rules.includes(id),
  );
  return { categories, severity, failsFrom, rules, limits: { module_loc_limit }, review: given };
}

/** In the gate, `fail` means any reported finding, unless `fail_on` names a level. */
export function gateSettings(audit: Config['audit']): AuditSettings {
  const failing = audit.fail_on === 'never' ? 'warning' : audit.fail_on;
  return auditSettings({ ...audit, fail_on: audit.gate === 'fail' ? failing : 'never' });
}
