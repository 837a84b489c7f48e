// `fn:` and `cmd:`: the functions that they name, what only those call, and their tests.
import type { IgnoreRule } from '../../config/qaignore.js';
import { groupBy } from '../../model/groups.js';
import { closure } from '../../model/search.js';
import type { Scope } from '../scope.js';
import { escapeRegExp } from '../../system/scrub.js';
import { commandPattern } from './command-pattern.js';
import { CallGraph } from './graph/call-graph.js';
import { commandHandlers } from './graph/handlers.js';
import { isConstructor } from './graph/links.js';
import type { Unit } from './graph/outline.js';
import type { Matcher } from './rules.js';

const DECLARES_COMMANDS = /\b(command|Command|add_parser)\b/;

const dotted = (name: string) =>
  name
    .replace(/\(\)$/, '')
    .replace(/\.(py|[cm]?[jt]sx?|sh|go|rs|cs|gd)(?=[:#]|\.\w|$)/, '')
    .replace(/[:/\\#]+/g, '.');

/** With its module, and with its package alone, since that may offer it. */
function namesOf(unit: Unit): string[] {
  const inner: string[] = [];
  for (let each = unit; each.parent; each = each.parent) inner.unshift(each.owner, each.name);
  const parts = unit.outline.path.replace(/\.\w+$/, '').split('/');
  return [parts, parts.slice(0, -1)].map((outer) => [...outer, ...inner].filter(Boolean).join('.'));
}

function functionsNamed(typed: string, { units }: CallGraph): Unit[] {
  const start = escapeRegExp(dotted(typed).replace(/\*$/, ''));
  const end = /(^|\.)\*$/.test(dotted(typed)) ? '.+' : typed.endsWith('*') ? '[^.]*' : '';
  const pattern = new RegExp(`(^|\\.)${start}${end}$`);
  // A class stands for its methods.
  const matches = (name: string, { owner }: Unit) =>
    pattern.test(name) || (owner !== '' && pattern.test(name.replace(/\.[^.]*$/, '')));
  return units.filter((unit) => unit.name && namesOf(unit).some((name) => matches(name, unit)));
}

/** What a function calls, less what calls it back: its callers stay checked. */
function calledBy(root: Unit, graph: CallGraph): Unit[] {
  const reached = [...closure([root], (unit) => graph.calleesOf(unit).sure)];
  const calls = reached.flatMap((caller) =>
    graph.calleesOf(caller).sure.map((callee) => ({ caller, callee })),
  );
  const callersOf = groupBy(calls, ({ callee }) => callee);
  const callers = closure([root], (unit) => callersOf.get(unit)?.map(({ caller }) => caller) ?? []);
  return reached.filter((unit) => unit === root || !callers.has(unit));
}

/** Each function that some rule decides, with the first such rule. */
function decide(roots: Map<IgnoreRule, Unit[]>, graph: CallGraph): Map<Unit, IgnoreRule> {
  const [reached, named] = [new Map<Unit, IgnoreRule>(), new Map<Unit, IgnoreRule>()];
  for (const [rule, units] of roots) {
    for (const unit of units) if (!named.has(unit)) named.set(unit, rule);
    for (const unit of units.flatMap((root) => calledBy(root, graph)))
      if (!reached.has(unit)) reached.set(unit, rule);
  }
  const isDroppedByName = (unit: Unit) =>
    named.get(unit)?.keeps === false && !reached.get(unit)?.keeps;
  const isLive = (unit: Unit) => (reached.get(unit)?.keeps ?? !unit.isTestCode) || unit.isEntry;
  const live = closure(
    graph.units.filter((unit) => isLive(unit) && !isDroppedByName(unit)),
    (unit) => {
      const { sure, maybe } = graph.calleesOf(unit);
      return [...sure, ...maybe].filter((callee) => !isDroppedByName(callee) && !callee.isTestCode);
    },
  );
  for (const [unit, rule] of reached)
    if (!rule.keeps && live.has(unit)) {
      const own = named.get(unit);
      if (own) reached.set(unit, own);
      else reached.delete(unit);
    }
  return reached;
}

/** The rule of the functions that a test exercises, if they are all dropped or all kept. */
function ruleOfTest(test: Unit, decided: Map<Unit, IgnoreRule>, graph: CallGraph) {
  const reached = closure([test], (unit) => (unit.isTestCode ? graph.calleesOf(unit).sure : []));
  const rules = [...reached]
    .filter((unit) => !unit.isTestCode && (decided.has(unit) || !isConstructor(unit)))
    .map((unit) => decided.get(unit));
  const [first] = rules.toSorted((a, b) => (a?.line ?? 0) - (b?.line ?? 0));
  return rules.every((rule) => rule?.keeps === first?.keeps) ? first : undefined;
}

export async function functionMatchers(
  rules: IgnoreRule[],
  scope: Scope,
  notify: (message: string) => void,
): Promise<Matcher[]> {
  const isWanted = (file: string, text: string) =>
    rules.some(({ kind, value }) => {
      const word = dotted(value).split(/[.*]/).findLast(Boolean) ?? '';
      return kind === 'cmd'
        ? DECLARES_COMMANDS.test(text)
        : text.includes(word) || file.includes(word);
    });
  const graph = await CallGraph.read(scope, isWanted, notify);
  const commands = rules.some(({ kind }) => kind === 'cmd') ? commandHandlers(graph, scope) : [];
  const rootsOf = ({ kind, value }: IgnoreRule) => {
    if (kind === 'fn') return functionsNamed(value, graph);
    const pattern = new RegExp(commandPattern(value));
    return commands.flatMap(({ lines, handlers }) =>
      lines.some((line) => pattern.test(line)) ? handlers : [],
    );
  };
  const decided = decide(new Map(rules.map((rule) => [rule, rootsOf(rule)])), graph);
  for (const test of graph.units.filter((unit) => unit.testTitle && !decided.has(unit))) {
    const rule = ruleOfTest(test, decided, graph);
    if (rule) decided.set(test, rule);
  }
  const byRule = groupBy([...decided.keys()], (unit) => decided.get(unit));
  return rules.map((rule) => {
    const byFile = groupBy(byRule.get(rule) ?? [], ({ outline }) => outline.path);
    const spans = [...byFile].map(
      ([file, units]) =>
        [file, units.map(({ first, last, testTitle }) => ({ first, last, testTitle }))] as const,
    );
    return {
      rule,
      spans: new Map(spans),
      commandPattern: rule.kind === 'cmd' ? commandPattern(rule.value) : undefined,
    };
  });
}
