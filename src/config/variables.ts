import type * as z from 'zod';
import { UsageError } from '../model/errors.js';
import { auditSchema, type Config } from './schema.js';

const VARIABLES = {
  AUDIT_PR_SCAN_DAYS: 'pr_scan_days',
  AUDIT_AUTO_CLOSE_THRESHOLD: 'auto_close_threshold',
  AUDIT_TAG_THRESHOLD: 'tag_threshold',
  AUDIT_ENABLE_VALIDATION: 'enable_validation',
  AUDIT_PARALLEL_LIMIT: 'parallel_limit',
} as const;

/** Variables beat the config. */
export function withVariables(audit: Config['audit'], env: NodeJS.ProcessEnv): Config['audit'] {
  const given = Object.entries(VARIABLES).flatMap(([name, key]): [string, unknown][] => {
    const text = env[name]?.trim();
    if (!text) return [];
    const parsed = (auditSchema.shape[key] as z.ZodType).safeParse(text);
    if (!parsed.success)
      throw new UsageError(`${name} is "${text}". Give ${parsed.error.issues[0]?.message}.`);
    return [[key, parsed.data]];
  });
  return { ...audit, ...Object.fromEntries(given) };
}
