import path from 'node:path';
import { loadAll } from 'js-yaml';
import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { parse as parseToml, TomlError } from 'smol-toml';
import { parseAllDocuments } from 'yaml';
import { firstLine } from '../../model/words.js';
import { lineAt } from '../../system/text.js';

export interface SyntaxProblem {
  line: number | null;
  message: string;
}

const TEMPLATE_TAG = /(?<!\$)\{\{[-\s.\w$#]|\{%|<%/;
const BARE_PLACEHOLDER = /[:[,=]\s*(\$\{?\w|@\w+@)/;
const STRICT_JSON = /^(package(-lock)?|composer)\.json$/;
const LENIENT_JSON =
  /(^|\/)([jt]sconfig[^/]*|[^/]*\.tsconfig|\.[^/]*rc|deno|biome|turbo|bun|renovate|devcontainer|\.devcontainer|wrangler|tslint|appsettings[^/]*|pyrightconfig)\.json$|(^|\/)\.(vscode|zed|devcontainer)\/|(^|\/)[^/]*tsconfig[^/]*\/|\.jsonc$/;

export function dataProblem(file: string, text: string): SyntaxProblem | null {
  const check = {
    '.json': jsonProblem,
    '.jsonc': jsonProblem,
    '.yaml': yamlProblem,
    '.yml': yamlProblem,
    '.toml': tomlProblem,
  }[path.extname(file).toLowerCase()];
  const problem = check?.(text, file) ?? null;
  return problem && (STRICT_JSON.test(path.basename(file)) || !isTemplate(text, file))
    ? problem
    : null;
}

/** Tags inside quotes leave the file parseable, so they excuse nothing. */
function isTemplate(text: string, file: string): boolean {
  const unquoted = text.replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g, '""');
  const isYaml = /\.ya?ml$/i.test(file);
  return (
    TEMPLATE_TAG.test(unquoted) ||
    (isYaml
      ? /\{\{[^}\n]*"/.test(text.replace(/\$\{\{.*?\}\}/g, ''))
      : BARE_PLACEHOLDER.test(unquoted))
  );
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError || (error as Error).name === 'SyntaxError') return false;
    throw error;
  }
}

function jsonProblem(text: string, file: string): SyntaxProblem | null {
  if (isJson(text)) return null;
  const isStrict = STRICT_JSON.test(path.basename(file));
  const rows = text.split('\n').filter((row) => row.trim());
  if (!isStrict && rows.length > 1 && rows.every(isJson)) return null;
  const isCommented = /^\s*\/[/*]|\s\/\/ /m.test(text);
  const isLenient = !isStrict && (isCommented || LENIENT_JSON.test(file));
  const errors: ParseError[] = [];
  parseJsonc(text, errors, {
    disallowComments: isStrict,
    allowTrailingComma: isLenient,
    allowEmptyContent: isLenient,
  });
  const [error] = errors;
  if (!error) return null;
  const words = printParseErrorCode(error.error)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase();
  return { line: lineAt(text, error.offset), message: `Invalid JSON: ${words}` };
}

// Parsers differ on how strictly they take indentation, so a file is broken only if both say so.
function yamlProblem(text: string): SyntaxProblem | null {
  const untagged = text.replace(/(?<=^|[\s[,])!!?[\w/][^\s,[\]{}]*/g, '');
  try {
    loadAll(untagged, () => {}, { json: true });
    return null;
  } catch {
    const [error] = parseAllDocuments(text, {
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'error',
    }).flatMap(({ errors }) => errors);
    return error
      ? { line: lineAt(text, error.pos[0]), message: `Invalid YAML: ${firstLine(error.message)}` }
      : null;
  }
}

function tomlProblem(text: string): SyntaxProblem | null {
  try {
    parseToml(text, { integersAsBigInt: 'asNeeded' });
    return null;
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    return { line: error.line, message: firstLine(error.message).replace('TOML document', 'TOML') };
  }
}
