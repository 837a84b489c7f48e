import { isMarkdown } from '../../syntax/endings.js';

/** The first line of each conflict. A row of `=` alone is a heading's underline, not a marker. */
export function conflictLines(file: string, text: string): number[] {
  if (!/^(<{7}|>{7})( |$)/m.test(text) || /\.(patch|diff|snap)$/.test(file)) return [];
  const lines: number[] = [];
  let inConflict = false;
  let inCodeFence = false;
  text.split('\n').forEach((row, index) => {
    // Docs about git show markers in code blocks.
    if (isMarkdown(file) && !inConflict && /^\s*(```|~~~)/.test(row)) inCodeFence = !inCodeFence;
    const marker = inCodeFence ? null : /^(<{7}|>{7}) (?![<>])\S/.exec(row)?.[1];
    if (!marker) return;
    const mayBeQuote = marker.startsWith('>') && !inConflict && isMarkdown(file);
    if (mayBeQuote && !/^>{7} \S+( \(.*\))?$/.test(row)) return;
    if (marker.startsWith('<') || !inConflict) lines.push(index + 1);
    inConflict = marker.startsWith('<');
  });
  return lines;
}
