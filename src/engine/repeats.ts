import { nameOfTool, type ToolFacts } from '../kit/tool-facts.js';
import type { Observation } from '../model/outcome.js';

/** Two configs, or two projects, can both see one type error. It counts once. */
export function firstOfItsKind(
  tools: readonly ToolFacts[],
): (tool: string, found: Observation) => boolean {
  const repeating = tools.filter((tool) => tool.repeatsFindings).map(nameOfTool);
  const seen = new Set<string>();
  return (tool, { rule, path, line, column, message }) => {
    const key = JSON.stringify([rule, path, line, column, message]);
    return !repeating.includes(tool) || (!seen.has(key) && Boolean(seen.add(key)));
  };
}
