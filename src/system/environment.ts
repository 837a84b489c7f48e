import path from 'node:path';

export type Variables = Record<string, string>;

const PRIVATE_NAME =
  /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB_(TOKEN|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GH_TOKEN)$/i;
// Set by what started qc (a git hook, a test runner); they would misdirect the tools below it.
const CALLER_STATE = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|NODE_TEST_CONTEXT|FORCE_COLOR)$/;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|API_?KEY|PRIVATE_KEY|ACCESS_KEY/i;
const SHORTEST_SECRET = 8;

const isOurs = (name: string) => PRIVATE_NAME.test(name) || CALLER_STATE.test(name);

function valuesOf(source: NodeJS.ProcessEnv, wanted: (name: string) => boolean): string[] {
  return Object.entries(source).flatMap(([name, value = '']) =>
    wanted(name) && value.length >= SHORTEST_SECRET ? [value] : [],
  );
}

export function secretValues(source: NodeJS.ProcessEnv): string[] {
  const values = valuesOf(
    source,
    (name) => SECRET_NAME.test(name) && !/_(URL|FILE|PATH|DIR)$/i.test(name),
  );
  // Output is cut and indented by lines, so each line of a key is a secret too.
  const lines = values.flatMap((value) => value.split('\n').map((line) => line.trim()));
  return [...new Set([...values, ...lines.filter((line) => line.length >= SHORTEST_SECRET)])];
}

/** What audited code may see: no token of ours under any name, and no way to steer the runner. */
export function auditedEnvironment(source: NodeJS.ProcessEnv): Variables {
  const tokens = valuesOf(source, (name) => PRIVATE_NAME.test(name) && /TOKEN$/i.test(name));
  const kept: Variables = {};
  for (const [name, value] of Object.entries(source)) {
    if (value === undefined || isOurs(name)) continue;
    if (tokens.some((token) => value.includes(token))) continue;
    kept[name.toUpperCase() === 'PATH' ? 'PATH' : name] = value;
  }
  return { ...kept, PYTHONDONTWRITEBYTECODE: '1' };
}

/** The user's own variables that audited code does not get, because they hold our token. */
export function withheldNames(source: NodeJS.ProcessEnv): string[] {
  const kept = auditedEnvironment(source);
  return Object.keys(source).filter(
    (name) => !(name in kept) && !/^PATH$/i.test(name) && !isOurs(name),
  );
}

export function joinSearchPath(...entries: (string | undefined)[]): string {
  return entries.filter(Boolean).join(path.delimiter);
}

const NEEDED_TO_RUN =
  /^(PATH|PATHEXT|HOME|USER|LOGNAME|USERNAME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|WINDIR|COMSPEC|TEMP|TMP|TMPDIR|LANG|LC_\w+|TZ|(DY)?LD_LIBRARY_PATH|PYTHON\w*|VIRTUAL_ENV|CONDA_PREFIX|QT_PLUGIN_PATH|NODE_PATH|QC_RUN_ID|(VOLTA|ASDF|MISE|NVM|FNM|NODENV|PYENV)_\w*(HOME|DIR|ROOT|VERSION))$/i;

/** What a probe may see. A secret can have any name, so only known variables are kept. */
export function withoutSettings(env: Variables): Variables {
  return Object.fromEntries(Object.entries(env).filter(([name]) => NEEDED_TO_RUN.test(name)));
}
