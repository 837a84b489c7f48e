import { PHASES } from '../model/phase.js';
import { shorten } from '../model/words.js';
import { oneLine } from './escape.js';
import { describePhase, PHASE_TITLES, type Report } from './figures.js';

/** At most ten lines for chat: the verdict, why, and one for each phase that ran. */
export function renderDigest(report: Report): string {
  const { result } = report;
  const { verdict, complete, commit, reasons, phases } = result;
  const more = reasons.length > 2 ? `; and ${reasons.length - 2} more` : '';
  const lines = [
    `QC ${verdict}${complete ? '' : ' (incomplete)'}${commit ? ` at ${commit.slice(0, 7)}` : ''}${result.base ? ` (whole tree: ${result.overall_verdict})` : ''}`,
    ...(reasons.length > 0
      ? [
          `Why: ${reasons
            .slice(0, 2)
            .map(({ message }) => shorten(message, 160))
            .join('; ')}${more}`,
        ]
      : []),
    ...PHASES.filter((phase) => phases[phase].status !== 'skip').map(
      (phase) =>
        `${PHASE_TITLES[phase]}: ${phases[phase].status} (${describePhase(phase, report)})`,
    ),
  ];
  // Chat programs turn @name and <!channel> into notifications.
  return `${lines.map((line) => oneLine(line).replace(/[@<](?=\S)/g, '$&\u200b')).join('\n')}\n`;
}
