import { LEVELS, type Level } from '../../../model/audit.js';
import { builderOf, piecesOf, TEXT_TYPES, withHoles, type Hole } from '../../reading/built-text.js';
import { isLogCall } from '../../reading/code.js';
import { assignmentsTo } from '../../reading/local-values.js';
import { nameOf, Trace } from '../../reading/origins.js';
import { isChecked } from '../../reading/value-checks.js';
import type { FileRule, Hit, Node, SourceFile } from '../../rule.js';
import { Call, CODE_LANGUAGES } from '../../rule.js';

/** Sticky: it is tried at the start of each string. */
const OPENING =
  /(?:[\w@$#]{0,3}["'`]{1,3})?(?:\s|\\n?)*(?:(?:select|insert|update|delete|replace|with|drop|alter|create|truncate|where|and|or|order|match|merge|query|mutation|subscription)\b|\{\{?\s*\w+\s*\()/iy;
const DIALECTS: [name: string, shape: RegExp][] = [
  ['Cypher', /^\s*(MATCH|MERGE|CREATE)\s*(\w+\s*=\s*)?\(\w*[:) ]/],
  ['GraphQL', /^\s*((query|mutation|subscription)\s*\w*\s*(\([^)]*\)\s*)?\{|\{\{?\s*\w+\s*\(\w+:)/],
  [
    'SQL',
    /^\s*(SELECT\s[^]{1,2000}?\sFROM\s|WITH\s+\w+\s+AS\s*\(|(DROP|ALTER|CREATE|TRUNCATE) (TABLE|DATABASE|USER|ROLE)\s|ORDER BY\s)/,
  ],
  ['SQL', /^\s*(WHERE|AND|OR)\s+\(?[\w."]+\s*([=<>]|!=|I?LIKE\s|IN\s*\()/],
  [
    'SQL',
    /^\s*(select\s+(distinct )?[^\s,]+(,\s*[^\s,]+)*\s+from\s+\S+(\s+\w+)?\s+(where|join|order by|limit)\s|select \* from\s|(insert|replace)( or \w+)?\s+into\s+\S+\s*(\(|values|select|set)|update\s+\S+\s+set\s|delete\s+from\s+\S+\s+where\s)/i,
  ],
];
const VALUE_PLACE =
  /([=<>]|\b(I?LIKE|LIMIT|OFFSET|BETWEEN|IN\s*\())\s*["']?%?$|\w:\s*["']?$|\bVALUES\s*\(([^()]*,)?\s*["']?$/i;
const BINDS_ITS_VALUES = /^(FromSql|ExecuteSql|SqlQuery)(Interpolated)?(Async)?$/;
const QUERY_PART =
  /sql|quer|clause|where|cond|param|filter|column|cols|table|field|expr|select|values|bind/i;

/** Queries on these tables are about the program's own schema. */
const CATALOGUE =
  /information_schema|\bpg_\w|\bsystem(_schema)?\.|\bFROM (Win32_|Registry\w+Event)/i;

/** The text is a message, or goes to something that binds what is put into it. */
function isHarmlessUse({ parent, text, field }: Node): boolean {
  if (!parent || /^[tT]["']/.test(text)) return true;
  if (field === 'arguments') return !/^(gql|graphql)$/.test(new Call(parent).name);
  const holder = parent.type === 'argument' ? parent.parent?.parent : parent.parent;
  if (!holder || !/call|invocation|new_|creation/.test(holder.type)) return false;
  const call = new Call(holder);
  return (
    isLogCall(call) || /(Error|Exception)$/.test(call.name) || BINDS_ITS_VALUES.test(call.name)
  );
}

function levelOf(file: SourceFile, { value, before }: Hole, dialect: string): Level | undefined {
  const trace = new Trace(file, value);
  if (trace.origin === 'safe' || isChecked(file, value, trace)) return undefined;
  if (trace.origin === 'request') return 'critical';
  const isMigration = /migrat|alembic/i.test(file.path);
  const isValue = VALUE_PLACE.test(before.slice(-300));
  if (!isValue) {
    if (dialect !== 'SQL' || trace.origin !== 'caller' || isMigration) return undefined;
    return /\b(FROM|TABLE|INTO|UPDATE|BY)\s+$/i.test(before.slice(-20)) ? 'low' : undefined;
  }
  const isQuoted = /["']%?$/.test(before.slice(-2));
  if (!isQuoted && QUERY_PART.test(value.text)) return undefined;
  // What needs no quotes, and is not the caller's own text, is mostly a number or a placeholder.
  const isTypedField = value.children.length > 0 && /^(csharp|go|rust)$/.test(file.language);
  const isNumber =
    !isQuoted && (isTypedField || (trace.origin === 'unknown' && file.language !== 'shell'));
  if (isNumber || isMigration || /sqlite_master|\bpragma_/.test(before)) return 'low';
  if (CATALOGUE.test(before)) return 'low';
  if (trace.origin === 'caller') return 'high';
  if (file.language === 'shell') return isQuoted ? 'low' : undefined;
  return /^(this|self)\.id$/.test(value.text) ? 'low' : 'medium';
}

function judge(file: SourceFile, built: Node): Hit | undefined {
  if (isHarmlessUse(built)) return undefined;
  const { text, holes } = withHoles(piecesOf(file, built));
  const dialect = holes.length > 0 && DIALECTS.find(([, shape]) => shape.test(text))?.[0];
  if (!dialect) return undefined;
  const levels = holes.map((hole) => levelOf(file, hole, dialect));
  const level = LEVELS.find((each) => levels.includes(each));
  const hole = level && holes[levels.indexOf(level)];
  if (!hole) return undefined;
  const source = level === 'critical' ? ', which comes from the request,' : '';
  return {
    at: built,
    level,
    message: `The ${dialect} text has ${nameOf(hole.value)}${source} put into it, not bound as a parameter`,
  };
}

/** `QUERY % name` and `QUERY.format(name)`, where the variable holds one of these plain texts. */
function filledLater(file: SourceFile, plain: ReadonlySet<Node>): Node[] {
  if (plain.size === 0) return [];
  const firstArguments = file.callsNamed('Sprintf', 'Format').map(({ args }) => args[0]);
  const receivers = file.callsNamed('format').map(({ receiver }) => receiver);
  const operands = file
    .nodes('binary_operator', 'binary_expression')
    .map((node) => (/^[+%]$/.test(node.operator) ? node.children[0] : undefined));
  return [...firstArguments, ...receivers, ...operands].flatMap((name) =>
    name?.type === 'identifier' && assignmentsTo(file, name).some(({ value }) => plain.has(value))
      ? builderOf(name)
      : [],
  );
}

export const queryInjection: FileRule = {
  id: 'query-injection',
  level: 'high',
  highest: 'critical',
  languages: CODE_LANGUAGES,
  description:
    'A value put into the text of a SQL, GraphQL or Cypher query; critical when it comes from a request. Constants, numbers, escaped or checked values, placeholder lists and tagged templates are left alone. Names of tables and columns, unquoted values of unknown origin, migrations and look-ups in the schema rank low.',
  recommendation:
    'Keep the query text fixed and pass values as bound parameters or GraphQL variables. Pick table and column names from a fixed list.',
  check(file) {
    const built = new Set<Node>();
    for (const type of [...TEXT_TYPES, 'heredoc_body'])
      for (const node of file.tree.ofType(type)) {
        OPENING.lastIndex = node.start;
        if (node.end - node.start > 9 && OPENING.test(file.text)) built.add(builderOf(node));
      }
    const plain = [...built].filter(
      (node) =>
        TEXT_TYPES.includes(node.type) &&
        /^(assign|variable_|expression_list)/.test(node.parent?.type ?? ''),
    );
    const later = filledLater(file, new Set(plain.filter((node) => !judge(file, node))));
    const hits = [...new Set([...built, ...later])].flatMap((node) => judge(file, node) ?? []);
    return hits.filter((hit, index) => hit.at.line !== hits[index - 1]?.at.line);
  },
};
