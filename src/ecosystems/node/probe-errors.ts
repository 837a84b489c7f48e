import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { asTable } from '../../formats/json.js';
import words from '../../helpers/probe_words.json' with { type: 'json' };
import type { Probe } from '../../kit/probes.js';
import { absolute } from '../../kit/project-files.js';
import { firstLine } from '../../model/words.js';
import { readText } from '../../system/files.js';
import { helperPath, relativeInside } from '../../system/paths.js';
import { isBuildOutput } from './package-files.js';
import { runsUnbundled } from './package-json.js';
import { folderOf, type Begun, type Subject, type Thrown } from './probe-process.js';

const HOST_GLOBALS =
  /^(window|self|document|navigator|location|history|localStorage|sessionStorage|customElements|screen|Image|XMLHttpRequest|\w*Observer|\w*Element|\w*Event|Node\w*|File\w*|Worker|WebSocket|CSS\w*|DOM\w*|getComputedStyle|matchMedia|\w+AnimationFrame|alert|chrome|browser|jQuery|\$|define|Deno|Bun|describe|it|test|expect|jest|\w+Each|__[A-Z_]+__) is not defined/;
const HOST_MODULES =
  /^(vscode|electron|atom|obsidian|react-native|bun(:.*)?|cloudflare:.*|virtual:.*|meteor\/.*)$/;
const UNSET_VARIABLE = /process\.env\.(\w+)\b(?!\s*(\|\||\?\?|[=!]=))/;

export type Judgement = Partial<Probe> & Pick<Probe, 'status' | 'message'>;

interface Origin {
  /** From the repository's root. */
  file: string;
  line: number;
  /** The file up to and with that line. */
  rows: string[];
  text: string;
}

/** The innermost line of the project's own that a stack names. */
export function originOf(stack: string, { root }: Subject): Origin | null {
  for (const [, written = '', line] of stack.matchAll(
    /(?:^|\(|at (?:async )?)((?:file:\/\/|\/|[A-Z]:\\)[^\n]*?):(\d+)(?::\d+)?\)?$/gm,
  )) {
    const found = written.startsWith('file:') ? fileURLToPath(written) : written;
    const file = relativeInside(root, found);
    if (
      file === null ||
      file.includes('node_modules/') ||
      path.dirname(found) === path.resolve(helperPath('.'))
    )
      continue;
    const text = readText(found) ?? '';
    return { file, line: Number(line), text, rows: text.split('\n').slice(0, Number(line)) };
  }
  return null;
}

function whyMissing({ message }: Thrown, subject: Subject, isCall: boolean): string | null {
  const { manifest, sources } = subject.project;
  const name = /(?:module|package|import) '([^']+)'/i.exec(message)?.[1] ?? '';
  if (name.includes('node_modules')) return 'needs a package that is not built';
  if (/^[./]|^[A-Z]:/.test(name)) {
    const from = /Require stack:\n- (.*)/.exec(message)?.[1] ?? '';
    const file = relativeInside(folderOf(subject), path.resolve(path.dirname(from), name));
    if (file && isBuildOutput(manifest, sources, file)) return 'is not built';
    return runsUnbundled(subject.project) || path.extname(name) ? null : 'needs a bundler';
  }
  const packageName = /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name;
  const isOptional = ['peerDependencies', 'optionalDependencies'].some(
    (key) => packageName in asTable(manifest.fields[key]),
  );
  return isOptional || isCall || HOST_MODULES.test(name) ? `needs ${packageName}` : null;
}

/** Null when the error is evidence of a defect. */
function whySkipped(
  error: Thrown,
  probe: Begun,
  origin: Origin | null,
  subject: Subject,
): string | null {
  const { name, code, message } = error;
  const isDeliberate = /\bthrow\b|\bassert/.test(origin?.rows.slice(-1)[0] ?? '');
  const isCall = probe.kind === 'call';
  if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
    return probe.isGuess ? 'does not end with made-up input' : null;
  if (/MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT/.test(code))
    return whyMissing(error, subject, isCall);
  if (name === 'ReferenceError')
    return HOST_GLOBALS.test(message) ? 'needs a browser or another host' : null;
  if (
    /UNKNOWN_FILE_EXTENSION|UNSUPPORTED_ESM_URL|IMPORT_A\w+_MISSING/.test(code) ||
    (name === 'SyntaxError' && !isCall)
  ) {
    const isWrongName = message.includes('does not provide an export');
    return isWrongName || runsUnbundled(subject.project) ? null : 'needs a bundler';
  }
  if (/^E(NOENT|ACCES|PERM|ISDIR)$|DLOPEN/.test(code)) return 'needs a file or device';
  if (new RegExp(words.configuration, 'i').test(message) && (isDeliberate || name !== 'TypeError'))
    return 'needs settings or secrets';
  const variable = UNSET_VARIABLE.exec(origin?.rows.slice(-4).join('\n') ?? '')?.[1];
  if (variable) return `needs the variable ${variable}`;
  if (
    isDeliberate &&
    new RegExp(words.byDesign, 'i').test(`${message} ${isCall ? probe.call : ''}`)
  )
    return `refuses to run here (${firstLine(message)})`;
  if (!isCall || (isDeliberate && probe.isStraight)) return null;
  if (probe.isGuess) return 'needs real arguments';
  const unset = [...(origin?.rows.at(-1) ?? '').matchAll(/this\.([\w$#]+)/g)].some(
    ([, field]) =>
      origin?.text.split(`this.${field} =`).length !== 1 && /of (undefined|null)/.test(message),
  );
  const isSlip =
    origin !== null &&
    !isDeliberate &&
    /^(Type|Range)Error$/.test(name) &&
    !unset &&
    !/of null/.test(message);
  return isSlip ? null : `needs to be set up first (${name})`;
}

/** What an error means for the probe that it ended. */
export function judgeError(
  error: Thrown,
  probe: Begun,
  subject: Subject,
  seconds: number,
): Judgement {
  const origin = originOf(error.stack, subject);
  const why = probe.kind === 'own' ? null : whySkipped(error, probe, origin, subject);
  const cause =
    error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? `it was still running after ${seconds} s`
      : `${error.name}: ${error.message.replace(/\nRequire stack:[\s\S]*/, '')}`;
  return {
    status: why ? 'skipped' : 'failed',
    message: (why ?? cause).replaceAll(subject.root, subject.project.scope.root),
    ...placeOf(error.message, origin, subject),
  };
}

/** What it means that a probe called process.exit. A call may, and so may a script that wants options or settings. */
export function judgeExit(
  { code, stack }: { code: number; stack: string },
  probe: Begun,
  subject: Subject,
  printed: string,
): Judgement {
  const origin = originOf(stack, subject);
  const asksForMore =
    new RegExp(`usage|--help|${words.configuration}`, 'i').test(printed) ||
    /process\.(argv|env|stdin)/.test(origin?.text ?? '');
  const isFault =
    probe.kind === 'own' || (probe.kind === 'load' && code !== 0 && code !== 2 && !asksForMore);
  return {
    status: isFault ? 'failed' : 'skipped',
    message: `${isFault ? 'it ' : ''}ends the process with ${code}`,
    ...placeOf('', origin, subject),
  };
}

function placeOf(message: string, origin: Origin | null, { project, root }: Subject) {
  // Node names no line for an ES import that it cannot find.
  const [, wanted = '', importer] = /'([^']+)' imported from (.*)/.exec(message) ?? [];
  const file = importer ? relativeInside(root, importer) : origin?.file;
  if (!file || !project.scope.has(file)) return {};
  const rows = importer ? (project.scope.read(file)?.split('\n') ?? []) : [];
  const line = importer
    ? rows.findIndex((row) => row.includes(path.basename(wanted))) + 1
    : origin?.line;
  return { path: absolute(project, file), line };
}
