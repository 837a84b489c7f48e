import type { Check, Project } from '../../kit/check.js';
import type { Ecosystem } from '../../kit/ecosystem.js';
import { fromEach, inFocus } from '../../kit/project-files.js';
import { notChecked, readSource, tooLarge } from '../../kit/source-text.js';
import { messageOf } from '../../model/errors.js';
import { errorAt, noteAt, NOWHERE, RULES, type Observation } from '../../model/outcome.js';
import { listSome, plural } from '../../model/words.js';
import { conflictLines } from './conflict-markers.js';
import { syntaxError, weighed } from './set-aside.js';

const BINARY =
  /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|tgz|xz|bz2|jar|woff2?|[ot]tf|mp[34]|wav|ogg|wasm|so|dll|exe|bin|sqlite3?|parquet|np[yz]|onnx|pkl)$/i;

async function inspectFile(
  project: Project,
  file: string,
  lenient: Ecosystem['lenient'],
): Promise<Observation[]> {
  const text = readSource(project, file);
  if (text === null) return [tooLarge(file)];
  if (text.includes('\0') || text.startsWith('version https://git-lfs')) return [];
  const conflicts = conflictLines(file, text).map((line) =>
    errorAt({ path: file, line }, RULES.conflictMarker, 'Unresolved merge conflict'),
  );
  if (conflicts.length > 0) return conflicts;
  if (!/\.(jsonc?|ya?ml|toml)$/i.test(file)) return [];
  const { dataProblem } = await import('./data-syntax.js');
  try {
    const problem = dataProblem(file, lenient?.(file, text) ?? text);
    return problem ? [syntaxError(file, problem)] : [];
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [notChecked(file, `Not parsed: nested too deeply (${messageOf(error)})`)];
  }
}

export function fileIntegrity(project: Project, lenient: Ecosystem['lenient']): Check {
  const files = inFocus(project, project.files).filter((file) => !BINARY.test(file));
  return {
    phase: 'files',
    tool: 'qc',
    reason: 'JSON, YAML and TOML must parse, and no file may hold a conflict',
    preview: [`read <${plural(files.length, 'file')}>`],
    async run({ runner }) {
      const findings = await fromEach(files, runner, 'Reading the files', async (file) =>
        (await inspectFile(project, file, lenient)).map((found) => weighed(project, found)),
      );
      if (!project.uncommitted) return { findings };
      if (project.uncommitted.length > 0) {
        const message = `${plural(project.uncommitted.length, 'uncommitted change')}: ${listSome(project.uncommitted)}`;
        findings.push(noteAt(NOWHERE, 'uncommitted', message));
      }
      return { findings, uncommitted: project.uncommitted.length };
    },
  };
}
