// Where code reads environment variables, and what it does when one is unset.
import { numberValue, stringValue } from '../../reading/code.js';
import {
  alternativeTo,
  calledReads,
  destructuredReads,
  type Read,
} from '../../reading/environment.js';
import { perFile, type Node, type SourceFile } from '../../rule.js';

export interface VariableRead {
  name: string;
  line: number;
  /** `optional` also stands for a variable that the file tests or sets elsewhere. */
  need: 'required' | 'defaulted' | 'optional' | 'sets';
  fallback?: string;
  /** It is read in one branch of a switch, so its default is that branch's own. */
  isInCase?: boolean;
}

const CASE_TYPES = ['case_clause', 'switch_case', 'switch_section', 'expression_case', 'match_arm'];
const TESTS_OR_SETS =
  /setdefault\(\s*["'](\w+)|["'](\w+)["'] (?:not )?in (?:os\.)?environ|environ\[["'](\w+)["']\] = /g;
const STOPS =
  /^(?:(?!\bif\b|\/\/|#)[^]|(?:\/\/|#).*\n){0,300}?\b(raise|throw|panic|exit|Exit|Fatal\w*)\b/;

/** `process.env.NAME` and `os.environ["NAME"]`. */
function lookedUpReads(file: SourceFile): Read[] {
  if (!file.text.includes('process.env') && !file.text.includes('environ')) return [];
  return ['subscript', 'subscript_expression', 'member_expression']
    .flatMap((type) => file.nodes(type))
    .flatMap((node) => {
      const [holder, key] = node.children;
      if (!/^(process\.env|(os\.)?environ)$/.test(holder?.text ?? '')) return [];
      return { node, name: stringValue(key) ?? (key?.field === 'property' ? key.text : undefined) };
    });
}

const sitesIn = (file: SourceFile): Read[] => [
  ...calledReads(file, /^get_?[eE]nv$/, ['getenv', 'getEnv', 'get_env']),
  ...calledReads(file),
  ...lookedUpReads(file),
  ...destructuredReads(file),
];

/** The `if` that tests for its absence: around the read, or right after it is assigned. */
function absenceBranch(node: Node): Node | undefined {
  const statement = node.closest(
    'expression_statement',
    'lexical_declaration',
    'short_var_declaration',
    'local_declaration_statement',
    'if_statement',
  );
  if (node.parent?.operator === '||' || node.parent?.operator === 'or') return undefined;
  const isInside = statement?.type === 'if_statement';
  const guard = isInside ? statement : statement?.next;
  const subject = isInside ? node.text : /(\w+)\s*(?::[^=]*)?=/.exec(statement?.text ?? '')?.[1];
  const condition = guard?.type === 'if_statement' ? guard.child('condition')?.text : undefined;
  const rest = subject && condition?.replace(subject, '§').replace(/[\s()]/g, '');
  const testsAbsence = /^((!|not|string\.IsNullOr\w+)§|§(isNone|===?(""|null|undefined)))$/.test(
    rest ?? '',
  );
  // Under another condition, it belongs to a feature that may be off.
  return testsAbsence && !guard?.closest('if_statement') ? guard?.child('consequence') : undefined;
}

function needOf({ node, fallback }: Read): Pick<VariableRead, 'need' | 'fallback'> {
  const { parent } = node;
  if (node.field === 'left' && parent?.type.startsWith('assignment')) return { need: 'sets' };
  const method = parent?.type === 'field_expression' ? (parent.child('field')?.text ?? '') : '';
  const operand = alternativeTo(node);
  const branch = absenceBranch(node);
  const stops = branch && STOPS.test(branch.text);
  const substitute = method.startsWith('unwrap_or')
    ? parent?.next?.find('string_literal')[0]
    : branch && /^\{\s*\w+ = "/.test(branch.text)
      ? branch.find('interpreted_string_literal')[0]
      : undefined;
  const given = fallback ?? operand ?? substitute;
  const literal = stringValue(given) ?? numberValue(given)?.toString();
  if (literal !== undefined) return { need: stops ? 'optional' : 'defaulted', fallback: literal };
  const isConditional = node.closest(
    'if_statement',
    'try_statement',
    'conditional_expression',
    'ternary_expression',
    'if_expression',
    ...CASE_TYPES,
  );
  const insists =
    (node.type === 'subscript' && node.field !== 'left') ||
    parent?.type === 'non_null_expression' ||
    /^(unwrap|expect)$/.test(method) ||
    operand?.type === 'throw_expression';
  return { need: (insists && !isConditional) || stops ? 'required' : 'optional' };
}

function shellReads(file: SourceFile): VariableRead[] {
  // `X=${X:-1}` reads the environment; any other assignment makes X the script's own.
  const assigned = new Set(
    file
      .nodes('variable_assignment')
      .filter(({ text }) => !/^(\w+)="?\$\{\1\b/.test(text))
      .map((node) => node.child('name')?.text),
  );
  return file.nodes('expansion').flatMap(({ text, line }): VariableRead[] => {
    const [, name, operator, fallback] =
      /^\$\{([A-Z][A-Z\d_]+):?([-=?])([^$]*)\}$/.exec(text) ?? [];
    if (!name || assigned.has(name) || (operator !== '?' && !fallback)) return [];
    if (operator === '?') return [{ name, line, need: 'required' }];
    return [{ name, line, need: 'defaulted', fallback: fallback?.replace(/["']/g, '') }];
  });
}

export const variableReadsIn = perFile((file): VariableRead[] => {
  if (file.language === 'shell') return shellReads(file);
  if (!/env|Environment/.test(file.text)) return [];
  const reads = sitesIn(file).flatMap((site) => {
    const { name, node } = site;
    if (!name || !/^[A-Z][A-Z\d_]+$/.test(name)) return [];
    const isInCase = Boolean(node.closest(...CASE_TYPES));
    return { name, line: node.line, isInCase, ...needOf(site) };
  });
  const handled = file.language === 'python' ? [...file.text.matchAll(TESTS_OR_SETS)] : [];
  const isHandled = (name: string) => handled.some((match) => match.includes(name));
  return reads.map((read) =>
    read.need !== 'sets' && isHandled(read.name) ? { ...read, need: 'optional' } : read,
  );
});
