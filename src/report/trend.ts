import type { Result } from '../model/result.js';
import { table } from './layout.js';

const BARS = '▁▂▃▄▅▆▇█';
const SERIES = [
  ['tests', 'Tests', ''],
  ['coverage', 'Coverage', '%'],
  ['findings', 'Findings', ''],
] as const;

/** Bars made of text, which show wherever the report is read. Empty until there are two runs. */
export function renderTrend(history: Result['history']): string {
  const rows = SERIES.flatMap(([key, title, unit]) => {
    const values = history.flatMap((run) => run[key] ?? []);
    if (values.length < 2) return [];
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const bars = values.map(
      (value) =>
        BARS[high === low ? 3 : Math.round(((value - low) / (high - low)) * (BARS.length - 1))],
    );
    return [[title, `\`${bars.join('')}\``, `${values[0]}${unit} → ${values.at(-1)}${unit}`]];
  });
  return rows.length > 0 ? table(['Trend', `Last ${history.length} commits`, ''], rows) : '';
}
