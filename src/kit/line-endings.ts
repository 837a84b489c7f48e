import fs from 'node:fs';
import path from 'node:path';
import type { Outcome } from '../model/outcome.js';
import { gitLine, gitNames } from '../system/git.js';
import { asArgument } from '../system/paths.js';
import type { FixContext, Project } from './check.js';
import type { ToolCommand } from './command.js';

/** Of a project's files, those whose CRLF is only the checkout's: git commits them with LF. */
export async function convertedFiles(project: Project, ending: string): Promise<Set<string>> {
  if (!project.scope.isGit) return new Set();
  const listing = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard'];
  const [entries, autocrlf] = await Promise.all([
    gitNames(project.folder, [...listing, '--', `*${ending}`]),
    gitLine(project.folder, ['config', '--type=bool-or-str', 'core.autocrlf']),
  ]);
  return new Set(
    entries.flatMap((entry) => {
      const [, index, tree, attribute = '', file = ''] =
        /^i\/(\S*) +w\/(\S*) +attr\/([^\t]*)\t(.*)$/s.exec(entry) ?? [];
      const isText = attribute.trim()
        ? !attribute.startsWith('-')
        : autocrlf === 'true' || autocrlf === 'input';
      const hasCrlf = (state?: string) => state === 'crlf' || state === 'mixed';
      return isText && hasCrlf(tree) && !hasCrlf(index) ? file : [];
    }),
  );
}

async function convertedAmong(project: Project, files: readonly string[]): Promise<string[]> {
  const converted = await convertedFiles(project, '');
  return files.filter((file) => converted.has(file));
}

function copyWithEndings(from: string, to: string, ending: string): void {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.writeFileSync(to, fs.readFileSync(from, 'latin1').replace(/\r?\n/g, ending), 'latin1');
}

/** For a formatter that wants LF and reads no config: checks such files again, as git would commit them. */
export async function checkAsCommitted(
  project: Project,
  checked: readonly string[],
  run: (changes?: Partial<ToolCommand>) => Promise<Outcome>,
  scratch: string,
): Promise<Outcome> {
  const outcome = await run();
  const files = outcome.findings.length > 0 ? await convertedAmong(project, checked) : [];
  if (files.length === 0) return outcome;
  const cwd = path.join(scratch, 'lf');
  for (const file of files)
    copyWithEndings(path.join(project.folder, file), path.join(cwd, file), '\n');
  const again = await run({ cwd, files, byHand: undefined });
  const checkedAgain = new Set(files.map(asArgument));
  const others = outcome.findings.filter((found) => !checkedAgain.has(found.path ?? ''));
  return { findings: [...others, ...again.findings] };
}

/** Gives the checkout's CRLF back to the files that such a formatter has written. */
export async function restoreLineEndings(
  project: Project,
  fixed: readonly string[],
  { inCopy }: FixContext,
) {
  for (const file of await convertedAmong(project, fixed)) {
    const copy = inCopy(path.join(project.folder, file));
    copyWithEndings(copy, copy, '\r\n');
  }
}
