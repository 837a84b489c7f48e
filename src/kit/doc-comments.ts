import { plural } from '../model/words.js';
import { isTest } from '../scope/classify.js';
import { parserFor, type Grammar, type SyntaxNode } from '../syntax/tree-sitter.js';
import type { Check, Project } from './check.js';
import { fromEach, inFocus } from './project-files.js';
import { missingDocstrings, readSource, tooLarge } from './source-text.js';

export interface Undocumented {
  kind: 'classes' | 'functions';
  name: string;
  line: number;
}

interface Convention {
  grammar: Grammar;
  ending: string;
  undocumented(root: SyntaxNode, text: string): Undocumented[];
}

const GENERATED = /^\W*(Code generated .* DO NOT EDIT|@generated)/m;

/** The comments and attributes that stand directly above a node. */
export function linesAbove(node: SyntaxNode, isPreamble: RegExp): SyntaxNode[] {
  const above = node.previousNamedSibling;
  const isTrailing =
    above?.previousNamedSibling?.endPosition.row === above?.startPosition.row &&
    above?.startPosition.column !== node.startPosition.column;
  const touches =
    above && above.endPosition.row >= node.startPosition.row - (above.text.endsWith('\n') ? 0 : 1);
  return touches && !isTrailing && isPreamble.test(above.type)
    ? [...linesAbove(above, isPreamble), above]
    : [];
}

export function docComments(
  project: Project,
  required: readonly string[],
  convention: Convention,
): Check | null {
  const files = project.sources.filter((file) => file.endsWith(convention.ending) && !isTest(file));
  if (required.every((kind) => kind === 'modules') || files.length === 0) return null;
  return {
    phase: 'docs',
    tool: convention.grammar,
    reason: 'what docs.require names needs a doc comment',
    preview: [`read the doc comments of <${plural(files.length, 'file')}>`],
    async run({ runner }) {
      const parse = await parserFor(convention.grammar);
      const inFile = (file: string) => {
        const text = readSource(project, file);
        if (text === null) return [tooLarge(file)];
        if (GENERATED.test(text.slice(0, 2000))) return [];
        const missing = parse(text, (root) => convention.undocumented(root, text));
        return missingDocstrings(file, missing, required);
      };
      const wanted = inFocus(project, files);
      return { findings: await fromEach(wanted, runner, 'Reading the doc comments', inFile) };
    },
  };
}
