import { gitLine, gitNames } from '../system/git.js';
import type { Project } from './check.js';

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
