import * as z from 'zod';
import { failedImport } from '../../kit/source-text.js';
import { groupBy } from '../../model/groups.js';
import { RULES, type Observation } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import type { PythonModule } from './layout.js';
import { normalName } from './requirements.js';

export const importResultSchema = z.object({
  outcome: z.enum(['imported', 'blocked', 'failed']),
  type: z.string().default(''),
  message: z.string().default(''),
  /** Modules that were not found, down the chain of causes. */
  missing: z.array(z.string()).default([]),
  /** The project's last line before the error. */
  file: z.string().nullish(),
  line: z.number().nullish(),
  source: z.string().default(''),
});

export type ImportResult = z.infer<typeof importResultSchema>;

const HARDWARE =
  /^(cuml|cudf|cupy\w*|cugraph|cuda|cuvs|rmm|pycuda|pynvml|nvidia|triton|tensorrt\w*|flash_attn\w*|xformers|bitsandbytes|deepspeed|apex|vllm|mlx\w*|torch_xla|habana_frameworks|RPi|gpiozero|picamera2?|board|busio|smbus2?|spidev|machine|micropython)$/;
const HARDWARE_MESSAGE = /\b(CUDA|cuDNN|NVIDIA|ROCm|no GPU)\b|libcu/i;
const SYSTEM_MODULES =
  /^(_?tkinter|gi|dbus|apt(_pkg)?|rpm|selinux|systemd|_curses|readline|_?gdbm|_sqlite3|_lzma|_bz2|bpy|uno)$/;
const SYSTEM_MESSAGE =
  /cannot open shared object file|DLL load failed|Library not loaded|dlopen\(|(cannot|could not|unable to|failed to) (load|find) .*librar|library not found|no display name|connect to display/i;
const PLATFORM_MODULES =
  /^(_?winreg|_winapi|_overlapped|msvcrt|winsound|nt|win32\w*|pywintypes|pythoncom|comtypes|wmi|AppKit|Foundation|Cocoa|Quartz|objc|_scproxy|fcntl|termios|tty|pty|pwd|grp|resource|posix|syslog|js|pyodide\w*|java|android)$/;
const PLATFORM_MESSAGE =
  /\b(windll|WinDLL|WINFUNCTYPE|oledll|WinError)\b|only (runs|works|available|supported) on|(windows|win32|macos|linux)[ -]only/i;
const PLATFORM_CHECK = /sys\.platform|os\.name|platform\.system/;

/** Import names that differ from their distribution's beyond a `py` or `python-` affix. */
const DISTRIBUTIONS: Record<string, string> = {
  PIL: 'pillow',
  bs4: 'beautifulsoup4',
  cv2: 'opencv',
  sklearn: 'scikit-learn',
  skimage: 'scikit-image',
  attr: 'attrs',
  fitz: 'pymupdf',
  Crypto: 'pycryptodome',
  MySQLdb: 'mysqlclient',
  git: 'gitpython',
  rest_framework: 'djangorestframework',
  grpc: 'grpcio',
  bson: 'pymongo',
};

function isDeclared(module: string, distributions: string[]): boolean {
  const name = normalName(DISTRIBUTIONS[module] ?? module);
  return distributions.some((distribution) =>
    [distribution, distribution.replace(/^py(thon)?-?/, '')].some(
      (form) => form === name || form.startsWith(`${name}-`),
    ),
  );
}

/** Why a failure is no defect of the product, or null when it is one. */
function excuse(module: PythonModule, result: ImportResult, optional: string[]): string | null {
  if (module.role === 'source') return whyOptional(result, optional);
  return module.role === 'test' ? 'a test module' : 'an example, script, tool or doc';
}

/** What this machine lacks that the code may rightly ask for. */
export function whyOptional(
  result: Pick<ImportResult, 'missing' | 'message' | 'source'>,
  optional: string[],
): string | null {
  const missing = result.missing.map((name) => name.split('.')[0] ?? '');
  const misses = (names: RegExp) => missing.some((name) => names.test(name));
  if (misses(HARDWARE) || HARDWARE_MESSAGE.test(result.message)) return 'needs special hardware';
  if (misses(SYSTEM_MODULES) || SYSTEM_MESSAGE.test(result.message))
    return 'needs a system library';
  if (misses(PLATFORM_MODULES) || PLATFORM_MESSAGE.test(result.message))
    return 'for another platform';
  if (PLATFORM_CHECK.test(result.source) && /^\s*(assert|raise)\b/m.test(result.source))
    return 'for another platform';
  return missing.some((name) => isDeclared(name, optional)) ? 'needs an optional dependency' : null;
}

/** Why importing says nothing about the module, or null when it does. */
function whyUnjudged(
  module: PythonModule,
  { outcome, type, message }: ImportResult,
): string | null {
  if (outcome === 'blocked') return `it ${message} when imported`;
  if (type === 'Skipped' || type === 'SkipTest') return 'it skips itself here';
  if (type === 'AppRegistryNotReady' || /settings are not configured/.test(message))
    return 'it needs Django settings';
  const isScript =
    !module.topPackage &&
    (type === 'SystemExit' || type === 'EOFError' || /sys\.argv/.test(message));
  return isScript ? 'it is a script that wants arguments or input' : null;
}

/** One finding per cause, counting the modules that it breaks. */
export function importFindings(
  results: [PythonModule, ImportResult][],
  optional: string[],
): Observation[] {
  const failures = results
    .filter(([, { outcome }]) => outcome !== 'imported')
    .map(([module, result]) => ({ module, result, found: observe(module, result, optional) }));
  const byCause = groupBy(failures, ({ found, result }) =>
    JSON.stringify([found.path, found.line, found.severity, result.type, result.message]),
  );
  return [...byCause.values()].map((group) => {
    // The module at fault gives the plainest message.
    const { found } = group.reduce((kept, other) =>
      other.found.message.length < kept.found.message.length ? other : kept,
    );
    const affects = group.map(({ module }) => module.file);
    const reach = affects.length > 1 ? ` (affects ${plural(affects.length, 'module')})` : '';
    return { ...found, message: found.message + reach, count: affects.length, affects };
  });
}

function observe(module: PythonModule, result: ImportResult, optional: string[]): Observation {
  const place = { path: result.file ?? module.file, line: result.line };
  const unjudged = whyUnjudged(module, {
    ...result,
    message: result.type === 'IndexError' ? result.source : result.message,
  });
  if (unjudged) {
    // A package that could not be tried must not look as if it had passed.
    const severity =
      module.role === 'source' && module.topPackage && result.outcome === 'blocked'
        ? 'warning'
        : 'note';
    return { ...place, rule: RULES.notChecked, severity, message: `Not imported: ${unjudged}` };
  }
  const isElsewhere =
    !result.file?.replaceAll('\\', '/').endsWith(`/${module.file}`) && result.file;
  const cause = [isElsewhere && `Importing ${module.file}`, result.type, result.message]
    .filter(Boolean)
    .join(': ');
  return failedImport(place, cause, excuse(module, result, optional));
}
