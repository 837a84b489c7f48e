// Where a value comes from, followed through the variables of one file.
import { Call, decoratorsOf, PLAIN_CALL_TYPES, type Node, type SourceFile } from '../rule.js';
import { assignmentsInForce, isName, parameterOf } from './local-values.js';

/** From harmless to hostile. `caller` is a parameter, the command line or the keyboard. */
const ORIGINS = ['safe', 'unknown', 'caller', 'request'] as const;
export type Origin = (typeof ORIGINS)[number];

export const worstOf = (origins: readonly Origin[]): Origin =>
  ORIGINS.findLast((origin) => origins.includes(origin)) ?? 'safe';

const REQUEST_DATA =
  /^(await )?(self\.|flask\.|ctx\.|c\.|HttpContext\.)?((request|req)\??\.(args|form|values|json|get_json|get_data|data|body|GET|POST|query|params|query_params|path_params|cookies|headers|files|FILES)|Request\.(Query|Form|Body|Headers|Cookies|QueryString)|(r|req|request)\.(URL\.Query|FormValue|PostFormValue|PathValue|Header\.Get))\b|^(c|ctx)\.((Query|Param|PostForm|QueryParam|FormValue)\("|(query|params)\.)|^mux\.Vars\(|^reqBody\(/;
const USER_INPUT =
  /^(sys\.argv|process\.argv|os\.Args|input\(|\w+\.parse_args\(|os\.(listdir|walk)\(|glob\.glob\(|fs\.readdirSync\(|Console\.ReadLine\(|\$\{?[1-9])/;
const ROUTE_DECORATOR = /^@\w+\.(route|get|post|put|patch|delete)\(\s*["'](\/|["'])/;
const FILLED_BY_ROUTE =
  /^(?!(request|db|session)$)\w+(: *(str|[dD]ict\b.*?)( *= *(Query|Form|Body)\(.*| *= *["'].*)?)?$/;
const BOUND_PARAMETER =
  /^\[From(Query|Route|Form|Body|Header)|^@(Query|Param|Body)\(|^(Path|Query|Form)\(/;
const HARMLESS_TYPE =
  /\b(int\d*|uint\d*|long|float\d*|double|decimal|number|bool(ean)?|[iuf](8|16|32|64|size)|UUID|Uuid|Guid|date(time)?|DateTime|Literal)\b|^\w+\??: *['"]\w+['"] *\|/;
const CLEANER =
  /^(int|float|bool|len|round|abs|Number|parse(Int|Float)|Atoi|Itoa|Parse(Int|Uint)?|ToInt\d*|UUID|basename|Base|GetFileName|url_for|reverse|isoformat|strftime|toISOString|toFixed|hexdigest|uuid4|now|literal|dumps|stringify)$|quot|escap|saniti[sz]|secure|safe|valid|clean|slug|encodeURI|placeholder/i;
const PASSES_ON =
  /^(str|String|dict|list|join|Join|Combine|resolve|Path|format|Format|Sprintf|to_?string|ToString|as_str|l?strip|trim|Trim(Space)?|lower|upper|to(Lower|Upper)(Case)?|replace|split|[de][en]code|(urlsafe_)?b64decode|loads|read|get|Get|getlist|from|BytesIO|items)$/;
const CLEAN_NAME =
  /placeholder|quoted|escaped|saniti[sz]ed|^safe|_safe|^q?marks$|^(pid|index|count)$/i;
const CONSTANT =
  /(^|\.)_*[A-Z][A-Z\d_]+$|^__\w+$|\.length$|^(sys\.executable|process\.(pid|execPath))$/;
const LITERAL_TYPE =
  /^(integer|number|float|true|false|none|null|word|raw_string)$|^(?!composite|func)\w+_literal$|^string_|_content$|^escape_|^interpolation_|^type_conversion|^format_spec/;
const MEMBER_TYPE =
  /^(attribute|subscript|(member|member_access|selector|field|subscript|index|element_access)_expression)$/;
const MOST_STEPS = 200;

/** Follows one value, and remembers the way. */
export class Trace {
  /** The variables that the value went through, and the reads of the request. */
  readonly steps: Node[] = [];
  readonly origin: Origin;
  private stepsLeft = MOST_STEPS;

  constructor(
    private readonly file: SourceFile,
    value: Node,
  ) {
    this.origin = this.of(value);
  }

  private of(node: Node | undefined): Origin {
    if (!node || this.stepsLeft-- < 0) return 'unknown';
    const { type, text, children } = node;
    if (LITERAL_TYPE.test(type)) return 'safe';
    if (REQUEST_DATA.test(text) && (PLAIN_CALL_TYPES.includes(type) || MEMBER_TYPE.test(type))) {
      this.steps.push(node);
      return 'request';
    }
    if (USER_INPUT.test(text)) return 'caller';
    if (isName(node)) return this.ofName(node);
    if (PLAIN_CALL_TYPES.includes(type)) return this.ofCall(new Call(node));
    if (MEMBER_TYPE.test(type)) return CONSTANT.test(text) ? 'safe' : this.ofMember(node);
    if (/^(conditional|ternary)_expression$/.test(type))
      return this.ofAll(children.toSpliced(this.file.language === 'python' ? 1 : 0, 1));
    if (/^(generator_expression|list_comprehension)$/.test(type)) return this.of(children[0]);
    if (/^(pair|keyword_argument)$/.test(type)) return this.of(node.child('value'));
    if (/^[-*/]$/.test(node.operator) && !/path|dir/i.test(text)) return 'safe';
    return /function|lambda|command/.test(type) ? 'unknown' : this.ofAll(children);
  }

  private ofAll(nodes: readonly Node[]): Origin {
    return worstOf(nodes.map((each) => this.of(each)));
  }

  /** A field of the object itself has what its class assigns to it. */
  private ofMember(node: Node): Origin {
    if (!/^(self|this)\.\w+$/.test(node.text)) return this.of(node.children[0]);
    const assignment = node
      .closest('class_definition', 'class_declaration')
      ?.find('assignment', 'assignment_expression')
      .find((each) => each.child('left')?.text === node.text);
    // Other methods may change it, so a harmless first value proves nothing.
    return worstOf(['unknown', this.of(assignment?.child('right'))]);
  }

  private ofCall({ name, receiver, args }: Call): Origin {
    if (CLEANER.test(name) && !/^un/i.test(name)) return 'safe';
    if (/^(dayjs|moment)\(|\.as$/.test(receiver?.text ?? '')) return 'safe';
    if (/^(map|fill)$/.test(name) && /['"`](\?|\$)/.test(args[0]?.text ?? '')) return 'safe';
    if (!PASSES_ON.test(name)) return 'unknown';
    // What a table holds under a key is not the key.
    if (/^get/i.test(name)) return this.of(receiver);
    const isModule =
      !receiver || /^(os\.path|path|filepath|Path|fmt|strings?)$/.test(receiver.text);
    return this.ofAll(isModule ? args : [receiver, ...args]);
  }

  private ofName(node: Node): Origin {
    if (CLEAN_NAME.test(node.text)) return 'safe';
    if (/^(self|cls|this)$/.test(node.text)) return 'unknown';
    this.steps.push(node);
    const assigned = assignmentsInForce(this.file, node);
    const values = assigned.map(({ value }) => this.of(value));
    const isSet = assigned.some(({ kind }) => kind !== 'appends');
    const origin = worstOf(isSet ? values : [...values, this.ofUnassigned(node)]);
    return origin === 'unknown' && CONSTANT.test(node.text) ? 'safe' : origin;
  }

  private isReadFromInput({ text }: Node): boolean {
    const reads = this.file.language === 'shell' ? this.file.callsNamed('read') : [];
    return reads.some(
      ({ node, args }) => node.parent?.type !== 'while_statement' && args.at(-1)?.text === text,
    );
  }

  private ofUnassigned(node: Node): Origin {
    const parameter = parameterOf(this.file, node);
    if (!parameter) return this.isReadFromInput(node) ? 'caller' : 'unknown';
    if (HARMLESS_TYPE.test(parameter.text)) return 'safe';
    const holder = parameter.parent?.parent;
    if (BOUND_PARAMETER.test(parameter.text)) return 'request';
    const route =
      holder && decoratorsOf(holder).find(({ text }) => ROUTE_DECORATOR.test(text))?.text;
    if (route && FILLED_BY_ROUTE.test(parameter.text))
      return route.includes(`<int:${node.text}>`) ? 'safe' : 'request';
    // A callback's parameter is an element of something that the code already holds.
    const method = holder?.parent?.type === 'arguments' ? holder.parent.previous : undefined;
    return method && /\.(map|forEach|from|flatMap|reduce)$/.test(method.text)
      ? worstOf(['unknown', this.of(method.children[0])])
      : 'caller';
  }
}

/** A value as a message names it. It quotes no literal, which might be a secret. */
export function nameOf({ text }: Node): string {
  const name = /^(?:await |[&*]+|"?\$\{?)?(\w+(?:\??\.\w+){0,3})/.exec(text)?.[1];
  return name && !/^f["']/.test(text) ? `\`${/^"?\$/.test(text) ? '$' : ''}${name}\`` : 'a value';
}
