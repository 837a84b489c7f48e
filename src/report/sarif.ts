import type { Finding, Result } from '../model/result.js';
import { isAuditOnly } from './audit.js';
import { encodePath } from './escape.js';
import { isReported } from './figures.js';

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;

type Placed = Finding & { path: string };

const ruleId = ({ phase, rule }: Finding) => `${phase}/${rule}`;

function sarifRule([id, { category, recommendation }]: [string, Finding]): object {
  return {
    id,
    ...(recommendation && { help: { text: recommendation }, properties: { tags: [category] } }),
  };
}

function sarifResult(finding: Placed): object {
  return {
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
    // upload-sarif works out primaryLocationLineHash itself, and warns of any other value there.
    partialFingerprints: { 'qcFingerprint/v1': finding.fingerprint },
  };
}

export function renderSarif(result: Result): object {
  const { findings, complete, reasons } = result;
  const placed = findings.filter(
    (finding): finding is Placed => finding.path !== null && isReported(finding),
  );
  const kept = placed.slice(0, MOST_RESULTS);
  const cut = placed.length - kept.length;
  const notifications = [
    ...reasons
      .filter(({ level }) => !complete && level === 'fail')
      .map(({ message }) => ({ level: 'error', message: { text: message } })),
    ...(cut > 0
      ? [{ level: 'warning', message: { text: `${cut} more findings are in the result file` } }]
      : []),
  ];
  const rules = [...new Map(kept.map((finding) => [ruleId(finding), finding]))].map(sarifRule);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'qc-action', rules } },
        // An upload replaces the earlier one of its tool and category.
        ...(isAuditOnly(result) && { automationDetails: { id: 'audit/' } }),
        invocations: [{ executionSuccessful: complete, toolExecutionNotifications: notifications }],
        results: kept.map(sarifResult),
      },
    ],
  };
}
