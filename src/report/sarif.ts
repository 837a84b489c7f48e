import type { Finding, Result } from '../model/result.js';
import { encodePath } from './markdown.js';

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

export function renderSarif({ findings, complete, reasons }: Result): object {
  const placed = findings.filter(
    (finding): finding is Finding & { path: string } =>
      finding.path !== null && finding.severity !== 'note',
  );
  const kept = placed.slice(0, MOST_RESULTS);
  const ruleId = ({ phase, rule }: Finding) => `${phase}/${rule}`;
  const cut = placed.length - kept.length;
  const notifications = [
    ...(complete
      ? []
      : reasons
          .filter(({ level }) => level === 'fail')
          .map(({ message }) => ({ level: 'error', message: { text: message } }))),
    ...(cut > 0
      ? [{ level: 'warning', message: { text: `${cut} more findings are in .qc-baseline.json` } }]
      : []),
  ];
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'qc-action',
            rules: [...new Set(kept.map(ruleId))].map((id) => ({ id })),
          },
        },
        invocations: [{ executionSuccessful: complete, toolExecutionNotifications: notifications }],
        results: kept.map((finding) => ({
          ruleId: ruleId(finding),
          level: finding.severity,
          ...(finding.change && { baselineState: finding.change === 'new' ? 'new' : 'unchanged' }),
          // Brackets make links and braces make placeholders in SARIF's plain text.
          message: {
            text: (finding.message || finding.rule)
              .replace(/[[\]]/g, '\\$&')
              .replace(/\{(\d+)\}/g, '{{$1}}'),
          },
          locations: [
            {
              physicalLocation: {
                artifactLocation: { uri: encodePath(finding.path), uriBaseId: '%SRCROOT%' },
                region: {
                  startLine: finding.line ?? 1,
                  ...(finding.column && { startColumn: finding.column }),
                },
              },
            },
          ],
          partialFingerprints: { primaryLocationLineHash: finding.fingerprint },
        })),
      },
    ],
  };
}
