// Reads a task as a person wrote it: what kind it is, and into which parts it falls.
import type { TaskKind } from '../model/work.js';
import type { Assignment } from './assignment.js';

const POLITENESS =
  /^((please|can you|could you|would you|first|then|next|finally|afterwards|after that)\b,?\s*)+/i;
const CHANGES =
  /(^|\b(and|then) )(fix|add|implement|remove|delete|refactor|rename|update|write|create|port|replace|make|change|mend|repair)\b/i;
const INVESTIGATES =
  /^(investigate|analy[sz]e|explain|research|understand|explore|review|find out|figure out|look into|diagnose|trace|compare|describe|summari[sz]e)\b/i;
const ASKS = /^(what|why|how|where|which|who|is|are|does|did|should)\b/i;
const OPERATES =
  /^(run|rerun|regenerate|rebuild|bump|upgrade|install|sync|reformat|format|clean ?up|prune)\b/i;

export function classify(task: string): TaskKind {
  const text = task.trim().replace(POLITENESS, '');
  if (ASKS.test(text) && !/[.?!]\s+(please )?(fix|add|change|remove)\b/i.test(text))
    return 'question';
  if (OPERATES.test(text)) return 'operation';
  if (CHANGES.test(text)) return 'development';
  if (INVESTIGATES.test(text)) return 'investigation';
  return /^[^.]*\w\?$/.test(text) ? 'question' : 'development';
}

export const assignmentOf = (task: string, issue: number | null = null): Assignment => ({
  issue,
  task,
  kind: classify(task),
  targets: [],
  needs: [],
  follows: [],
});

const ITEM = /^(?:[-*•]|\d+[.)])\s+/;
const WITH_ISSUE = /^#(\d+)\s*(?:\(([^)]*)\))?\s*:\s*(\S[^]*)$/;
const IN_SEQUENCE =
  /(?:[,;.]\s+(?:and\s+)?|\s+and\s+)(?=(?:then|after that|afterwards|finally)\b)/i;
const AFTER_ALL = /^finally\b/i;
const AFTER_LAST = /^(then|next|after that|afterwards|once that)\b/i;
const AFTER_ISSUE = /\b(?:after|depends on|needs) #(\d+)/gi;

/** The items of its list with their indented lines, and the text around them. */
function itemsOf(text: string): { items: string[]; around: string } {
  const lines = text.replaceAll('\u00a0', ' ').split(/\r?\n/);
  const isItem = (line: string) => ITEM.test(line.trimStart()) || WITH_ISSUE.test(line.trimStart());
  const margin = lines.find(isItem)?.search(/\S/) ?? 0;
  const [items, around]: [string[], string[]] = [[], []];
  for (const line of lines.filter((each) => each.trim())) {
    const isIndented = line.search(/\S/) > margin;
    if (isItem(line) && !isIndented) items.push(line.trim().replace(ITEM, ''));
    else if (isIndented && items.length > 0) items.push(`${items.pop()}\n${line.trim()}`);
    else around.push(line.trim());
  }
  return { items, around: around.join('\n') };
}

function fromItem(item: string, earlier: Assignment[], around: string): Assignment {
  const [, issue, branch, task = item] = WITH_ISSUE.exec(item) ?? [];
  const named = [...task.matchAll(AFTER_ISSUE)].map(([, number]) => Number(number));
  const inOrder = AFTER_ALL.test(task) ? earlier : AFTER_LAST.test(task) ? earlier.slice(-1) : [];
  return {
    ...assignmentOf(task, issue ? Number(issue) : null),
    branch: branch?.trim() || undefined,
    description: around || undefined,
    needs: earlier.filter((each) => inOrder.includes(each) || named.includes(each.issue ?? 0)),
  };
}

export const hasItems = (text: string) => itemsOf(text).items.length > 0;

/** A list splits into its items, and a sentence at each "then". */
export function splitTask(text: string, maySplit: boolean): Assignment[] {
  const { items, around } = itemsOf(text);
  const isList =
    items.length > 1 || WITH_ISSUE.test(items[0] ?? '') || (items.length === 1 && !around);
  const isConditional = /\b(if|when|unless)\b/i.test(text);
  const parts = isList ? items : isConditional ? [text.trim()] : text.trim().split(IN_SEQUENCE);
  if (!maySplit && parts.length > 1) {
    const changes = parts.some((part) => /^(development|operation)$/.test(classify(part)));
    return [{ ...assignmentOf(text.trim()), ...(changes && { kind: 'development' }) }];
  }
  const context = isList ? around : parts.length > 1 ? `This is a part of: ${text.trim()}` : '';
  const assignments: Assignment[] = [];
  for (const part of parts) assignments.push(fromItem(part, assignments, context));
  return assignments;
}
