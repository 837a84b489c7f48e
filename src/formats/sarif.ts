import * as z from 'zod';
import type { Observation } from '../model/outcome.js';
import { decodePercent } from '../system/text.js';
import { parseJson } from './json.js';

const level = z.enum(['error', 'warning', 'note', 'none']).optional();

const location = z.object({
  artifactLocation: z.object({ uri: z.string().optional() }).optional(),
  region: z
    .object({ startLine: z.number().optional(), startColumn: z.number().optional() })
    .optional(),
});

const rule = z.object({ id: z.string(), defaultConfiguration: z.object({ level }).optional() });

const run = z.object({
  tool: z.object({ driver: z.object({ rules: z.array(rule).optional() }) }),
  invocations: z.array(z.object({ executionSuccessful: z.boolean().optional() })).optional(),
  results: z.array(
    z.object({
      ruleId: z.string().nullish(),
      ruleIndex: z.number().optional(),
      kind: z.string().optional(),
      level,
      message: z.object({ text: z.string().optional() }),
      locations: z.array(z.object({ physicalLocation: location.optional() })).optional(),
      suppressions: z.array(z.unknown()).optional(),
    }),
  ),
});

export function parseSarif(text: string | null): Observation[] {
  const { runs } = parseJson(z.object({ runs: z.array(run).min(1) }), text, 'SARIF report');
  return runs.flatMap(({ tool, invocations, results }) => {
    if (invocations?.some((invocation) => invocation.executionSuccessful === false)) {
      throw new Error('its SARIF report says that the tool did not finish');
    }
    const rules = tool.driver.rules ?? [];
    return results
      .filter(({ kind = 'fail', suppressions }) => kind === 'fail' && !suppressions?.length)
      .map((result): Observation => {
        const described =
          rules[result.ruleIndex ?? -1] ?? rules.find(({ id }) => id === result.ruleId);
        const severity = result.level ?? described?.defaultConfiguration?.level ?? 'warning';
        const { artifactLocation, region } = result.locations?.[0]?.physicalLocation ?? {};
        return {
          rule: result.ruleId ?? described?.id ?? 'unnamed',
          severity: severity === 'none' ? 'note' : severity,
          path: artifactLocation?.uri ? pathOf(artifactLocation.uri) : null,
          line: region?.startLine,
          column: region?.startColumn,
          message: result.message.text ?? '',
        };
      });
  });
}

function pathOf(uri: string): string {
  return uri.startsWith('file:') ? uri : decodePercent(uri);
}
