import fs from 'node:fs';
import path from 'node:path';
import type { Check, Project } from '../../kit/check.js';
import { absolute } from '../../kit/project-files.js';
import { readSource } from '../../kit/source-text.js';
import { NOWHERE, warningAt, type Observation } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import { isTest } from '../../scope/classify.js';
import { isMarkdown, languageOf } from '../../syntax/endings.js';
import { entriesIn } from '../../system/files.js';
import { isIgnoredByGit } from '../../system/git.js';
import { upFrom } from '../../system/paths.js';
import { decodePercent } from '../../system/text.js';
import type { MarkdownDocument } from './markdown.js';

const README = /^readme(\.(md|markdown|mdx|rst|txt|adoc|org))?$/i;
const NAMED_FILE =
  /\b(?:[Ss]ee|[Rr]ead|in|[Cc]heck) (?:the |our )?(CHANGELOG|CONTRIBUTING)\b(?! (?:of|for|in)\b)|(?<![\w/.-])(CHANGELOG|CONTRIBUTING)\.(?:md|rst|txt)\b/;
const CLAIMS_COMPLETION =
  /\bstatus\W{1,6}(?:\S+ )?(complete|completed|done|finished)\b|\b(implementation|project|work|migration|feature|documentation) (is |has been )?(now )?(complete|completed|finished)\b(?! when| once)|\bfully implemented\b|\b100% (complete|done)\b|\ball (tasks|features|items|work) (is |are )?(now )?(complete|completed|done|implemented)\b/i;
const IS_QUALIFIED = /\b(not|n't|once|when|until|after|if|before|yet)\b/i;
/** Logs of the past name files as they were, and issue templates link from a web page. */
const NOT_A_MANUAL =
  /(^|\/)(changelog|changes|history|news|release[-_ ]?notes)[^/]*(\/|$)|(issue|pull_request)_template|(^|\/)(\.changeset|templates?|_?includes)\//i;

/** Sphinx and mkdocstrings resolve `[x](pkg.func)` to the object of that name. */
const DOTTED_NAME = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)+$/;
const FILE_ENDING =
  /\.(mdx?|markdown|rst|txt|adoc|pdf|png|jpe?g|gif|svg|webp|ico|mp4|json[c5l]?|ya?ml|toml|ini|cfg|conf|xml|[ct]sv|css|sql|proto|lock|mod|zip|gz|example|sample|cff|bat)$/i;

/** Files that GitHub finds for the project: in its folder or above, and in .github/ or docs/ there. */
function nearbyFiles(project: Project, pattern: RegExp): string[] {
  return upFrom(project.path)
    .flatMap((folder) => ['.', '.github', 'docs'].map((place) => path.posix.join(folder, place)))
    .flatMap((folder) =>
      entriesIn(absolute(project, folder))
        .filter(({ name }) => pattern.test(name))
        .map(({ name }) => path.posix.join(folder, name)),
    );
}

function readmeFindings(project: Project): Observation[] {
  const [readme] = nearbyFiles(project, README);
  if (!readme) return [warningAt(NOWHERE, 'missing-readme', 'The project has no README')];
  return project.scope.read(readme)?.trim()
    ? []
    : [warningAt({ path: absolute(project, readme) }, 'empty-readme', 'The README is empty')];
}

/** The repository paths that a link may mean; none when it is no link to a file here. */
function linkCandidates(document: string, target: string): string[] {
  const written = decodePercent(target.replace(/[?#].*/, ''));
  // Links from a site's root, and pages with no ending or .html, depend on a site generator.
  const isFileLink =
    /\.(?!html?$|com$|org$|io$)\w{1,8}$|(^|\/)[A-Z_]{4,}$/.test(written) ||
    (!document.includes('/') && /^\.\/|\/$/.test(written));
  if (DOTTED_NAME.test(written) && !FILE_ENDING.test(written) && !languageOf(written)) return [];
  if (!isFileLink || /^([a-z][\w+.-]*:|\/|www\.)|[{}<>$@*\0]/i.test(written)) return [];
  const resolved = path.posix.join(path.posix.dirname(document), written);
  return resolved.startsWith('..') ? [] : [resolved, `${resolved.replace(/\/$/, '')}.md`];
}

async function brokenLinks(
  project: Project,
  file: string,
  { links }: MarkdownDocument,
): Promise<Observation[]> {
  const findings: Observation[] = [];
  for (const { target, line } of links) {
    const candidates = linkCandidates(path.posix.join(project.path, file), target);
    const exists = candidates.some((candidate) => fs.existsSync(absolute(project, candidate)));
    if (exists || candidates.length === 0) continue;
    if (project.scope.isGit && (await isIgnoredByGit(project.scope.root, candidates))) continue;
    const message = `Links to ${target}, which does not exist`;
    findings.push(warningAt({ path: file, line }, 'broken-link', message));
  }
  return findings;
}

function missingNamedFiles(
  project: Project,
  file: string,
  { prose }: MarkdownDocument,
): Observation[] {
  return prose.flatMap(({ text, line }) => {
    const name = NAMED_FILE.exec(text)?.slice(1).find(Boolean);
    if (!name || nearbyFiles(project, new RegExp(`^${name}`, 'i')).length > 0) return [];
    return project.scope.files.some((other) => other.toUpperCase().includes(`/${name}`))
      ? []
      : warningAt({ path: file, line }, 'missing-file', `Names ${name}, which does not exist`);
  });
}

function leftoverTodos(file: string, { prose }: MarkdownDocument): Observation[] {
  const claim = prose.find(({ text }) => CLAIMS_COMPLETION.test(text) && !IS_QUALIFIED.test(text));
  if (!claim) return [];
  const message = 'A TODO is left in a document that says the work is complete';
  return prose
    .filter(({ text }) => /^\W*(TODO|FIXME)\b|\b(TODO|FIXME)\s*[:(]/.test(text))
    .map(({ line }) => warningAt({ path: file, line }, 'todo-in-finished-doc', message));
}

/** `needsReadme` is for the outermost project; nested ones are covered by its README. */
export function documents(project: Project, needsReadme: boolean): Check | null {
  const files = project.sources.filter(
    (file) => isMarkdown(file) && !isTest(file) && !NOT_A_MANUAL.test(file),
  );
  if (files.length === 0 && !needsReadme) return null;
  return {
    phase: 'docs',
    tool: 'qc',
    reason: 'a README must exist, and so must the files that docs link to',
    preview: [`read <${plural(files.length, 'Markdown file')}>`],
    async run({ runner }) {
      const { readMarkdown } = await import('./markdown.js');
      const findings = needsReadme ? readmeFindings(project) : [];
      for (const file of files) {
        await runner.checkpoint('Reading the docs');
        const document = readMarkdown(readSource(project, file) ?? '');
        findings.push(
          ...(await brokenLinks(project, file, document)),
          ...(README.test(file) ? missingNamedFiles(project, file, document) : []),
          ...leftoverTodos(file, document),
        );
      }
      return { findings };
    },
  };
}
