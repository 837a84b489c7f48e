import type { IgnoreRule } from '../../config/qaignore.js';
import { memoize } from '../../model/memoize.js';

/** Lines of a file, both included. */
export interface Span {
  first: number;
  last: number;
  /** Set when they are a test. */
  testTitle?: string;
}

/** A rule, with what it names in this tree. */
export interface Matcher {
  rule: IgnoreRule;
  /** `read` is called only by a rule that needs the text. */
  takesFile?: (file: string, read: () => string | null) => boolean;
  spans?: ReadonlyMap<string, Span[]>;
  /** For the words of a command line. Python reads it too. */
  commandPattern?: string;
  isUnresolved?: boolean;
}

/** What the checks count their drops under. */
export const entryOf = ({ line }: IgnoreRule) => `.qaignore:${line}`;

/** The rules of `.qaignore` for one tree. The first that matches decides. */
export class IgnoreRules {
  constructor(
    readonly matchers: readonly Matcher[],
    private readonly read: (file: string) => string | null,
    readonly notices: readonly string[],
  ) {}

  /** The first rule that names the whole file, be it to keep or to drop. */
  readonly naming = memoize((file: string): Matcher | undefined => {
    let text: string | null | undefined;
    const read = () => (text ??= this.read(file));
    return this.matchers.find(({ takesFile }) => takesFile?.(file, read));
  });

  /** None for a file of which an earlier rule keeps a part: that is checked, and its findings sifted. */
  droppingFile(file: string): IgnoreRule | undefined {
    const rule = this.naming(file)?.rule;
    if (!rule || rule.keeps) return undefined;
    const keepsPart = (other: Matcher) =>
      other.rule.keeps && other.rule.line < rule.line && other.spans?.has(file);
    return this.matchers.some(keepsPart) ? undefined : rule;
  }

  droppingLine(file: string, line: number | null | undefined): IgnoreRule | undefined {
    return this.dropping(file, ({ first, last }) => Boolean(line && first <= line && line <= last));
  }

  droppingTest(file: string, titles: string[]): IgnoreRule | undefined {
    return this.dropping(file, ({ testTitle }) => Boolean(testTitle && titles.includes(testTitle)));
  }

  droppingCommand(words: string[]): IgnoreRule | undefined {
    const rule = this.matchers.find(
      ({ commandPattern }) => commandPattern && new RegExp(commandPattern).test(words.join(' ')),
    )?.rule;
    return rule?.keeps ? undefined : rule;
  }

  /** For probes that run in another process. The entry is null for a rule that keeps. */
  get commands(): { pattern: string; entry: string | null }[] {
    return this.matchers.flatMap(({ rule, commandPattern: pattern }) =>
      pattern ? { pattern, entry: rule.keeps ? null : entryOf(rule) } : [],
    );
  }

  /** For the keys of stored results. */
  get identity(): unknown {
    return this.matchers.map(({ rule, isUnresolved }) => [rule.line, rule.written, isUnresolved]);
  }

  private dropping(file: string, holds: (span: Span) => boolean): IgnoreRule | undefined {
    const whole = this.naming(file);
    const rule = this.matchers.find(
      (each) => each === whole || each.spans?.get(file)?.some(holds),
    )?.rule;
    return rule?.keeps ? undefined : rule;
  }
}
