import { memoize } from '../../../model/memoize.js';
import { copiedLibrariesIn } from '../../copied-libraries.js';
import { LARGEST_FILE_BYTES, skipByName, skipByText, VENDORED } from '../../skips.js';
import { messageOf } from '../../../model/errors.js';
import type { Scope } from '../../scope.js';
import { kindByName, kindOf, mayBeScript } from '../../../syntax/languages.js';
import { SourceFile } from '../../../syntax/source-file.js';
import { Links, type Targets } from './links.js';
import { outlineOf, type Outline, type Unit } from './outline.js';

/** Who uses whom, in the whole repository: a caller outside the audited folder is live code too. */
export class CallGraph {
  readonly units: Unit[];
  readonly links: Links;

  private constructor(readonly outlines: Outline[]) {
    this.units = outlines.flatMap(({ units }) => units);
    this.links = new Links(outlines);
  }

  /** Only languages in which some file passes `isWanted` are parsed. */
  static async read(
    scope: Scope,
    isWanted: (file: string, text: string) => boolean,
    notify: (message: string) => void,
  ): Promise<CallGraph> {
    const isCopied = copiedLibrariesIn(scope.all);
    const sources = scope.all.flatMap((file) => {
      if (isCopied(file)) return [];
      const text = (kindByName(file)?.grammar ?? mayBeScript(file)) ? scope.read(file) : null;
      const kind = text !== null && text.length <= LARGEST_FILE_BYTES && kindOf(file, text);
      if (!kind || !kind.grammar) return [];
      // Generated code may call the project's; a library or a bundle does not.
      const skip = skipByName(file) ?? skipByText(text, kind.language);
      return skip === VENDORED || skip === 'minified' ? [] : { file, text, kind };
    });
    const languages = new Set(
      sources.filter(({ file, text }) => isWanted(file, text)).map(({ kind }) => kind.language),
    );
    const outlines: Outline[] = [];
    for (const { file, text, kind } of sources) {
      if (!languages.has(kind.language)) continue;
      try {
        outlines.push(outlineOf(await SourceFile.parse(file, text, kind), text));
      } catch (error) {
        notify(`The calls in ${file} are not known to .qaignore: ${messageOf(error)}.`);
      }
    }
    return new CallGraph(outlines);
  }

  readonly calleesOf = memoize((unit: Unit): Targets => {
    const uses = new Map(unit.uses.map((use) => [`${use.on} ${use.name}`, use]));
    const all = [...uses.values()].map((use) => this.links.targetsOf(use, unit));
    const inner = unit.parent ? unit.outline.units.filter(({ parent }) => parent === unit) : [];
    return {
      sure: [...new Set([...inner, ...all.flatMap(({ sure }) => sure)])],
      maybe: [...new Set(all.flatMap(({ maybe }) => maybe))],
    };
  });
}
