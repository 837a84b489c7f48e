// Reads what `cargo test` prints.
import path from 'node:path';
import * as z from 'zod';
import { brokenFile, testOutcome, type TestRecord } from '../../formats/test-run.js';
import type { Project } from '../../kit/check.js';
import type { Parsed, ToolOutput } from '../../kit/interpret.js';
import { readOwn } from '../../kit/project-files.js';
import { compilerFindings } from './messages.js';

export type Declarations = Map<string, { path: string; line: number }[]>;

/** What one test program printed. Nothing in it says which program that was. */
export interface Listing {
  announced: number;
  records: TestRecord[];
  hasDied: boolean;
  /** The test that had begun and not ended. Only a run on one thread names it. */
  unfinished?: TestRecord;
}

export interface TestProgram {
  name: string;
  source: string;
  /** What makes cargo run only this one. */
  flags: string[];
  hasFailed: boolean;
  /** The signal or status, if it is not that of a failed test. */
  ending?: string;
  /** What it wrote to stderr. */
  complaint: string;
}

export interface CargoRun {
  parsed: Parsed;
  listings: Listing[];
  programs: TestProgram[];
}

const STATUSES: Record<string, TestRecord['status']> = {
  ok: 'passed',
  FAILED: 'failed',
  ignored: 'skipped',
};

export function readCargoTest(
  output: ToolOutput,
  workspace: string,
  declared: Declarations,
): CargoRun {
  const [error] = compilerFindings(output, workspace).filter(
    ({ severity }) => severity === 'error',
  );
  if (error) {
    const { findings } = testOutcome([brokenFile(error)]);
    const stopped = 'ran no test, since the code does not compile';
    return { parsed: { findings, stopped }, listings: [], programs: [] };
  }
  const listings = output.stdout
    .split(/^running (?=\d+ tests?$)/m)
    .slice(1)
    .map((text): Listing => {
      const records = recordsOf(text, workspace, declared);
      const hasDied = !/^test result: /m.test(text);
      const isCut = hasDied && !/ \.\.\. (ok|FAILED|ignored.*)\n$/.test(ownPart(text));
      const unfinished = isCut ? records.pop() : undefined;
      return { announced: parseInt(text), records, hasDied, unfinished };
    });
  const programs = programsOf(output);
  const excused = programs.some(({ hasFailed }) => hasFailed);
  const parsed = { ...testOutcome(listings.flatMap(({ records }) => records)), excused };
  return { parsed, listings, programs };
}

/** The next program's listing opens with a line break. */
const ownPart = (text: string) => text.replace(/\n\n+$/, '\n');

const artifactSchema = z.object({
  package_id: z.string(),
  target: z.object({ kind: z.array(z.string()), name: z.string(), src_path: z.string() }),
  executable: z.string().nullable(),
});

function programsOf({ stdout, stderr }: ToolOutput): TestProgram[] {
  const sections = stderr.split(/^ +(?:Running|Doc-tests) /m).slice(1);
  return stdout
    .split('\n')
    .filter(
      (row) => row.startsWith('{"reason":"compiler-artifact"') && row.includes('"executable":"'),
    )
    .flatMap((row) => {
      const { package_id: id, target, executable } = artifactSchema.parse(JSON.parse(row));
      // Only the file of a test program has a hash in its name.
      const file = /[^\\/]+-[\da-f]{16}(\.\w+)?$/.exec(executable ?? '')?.[0];
      const section = file && sections.find((text) => text.split('\n', 1)[0]?.includes(file));
      if (!section) return [];
      const kind = target.kind.find((each) => /^(bin|test|example|bench)$/.test(each));
      return {
        name: target.name,
        source: target.src_path,
        // Before 1.77, an id is the name and more words.
        flags: [`--package=${id.split(' ')[0]}`, kind ? `--${kind}=${target.name}` : '--lib'],
        hasFailed: /^error: test failed/m.test(section),
        ending: /process didn't exit successfully: `.*` \((.*)\)$/m.exec(section)?.[1],
        complaint: section
          .replace(/^.*\n/, '')
          .replace(/^error: test failed[\s\S]*/m, '')
          .trim(),
      };
    });
}

function recordsOf(text: string, workspace: string, declared: Declarations): TestRecord[] {
  const [listing = ''] = text.split(/^failures:$/m);
  const details = new Map(
    [...text.matchAll(/^---- (.+) stdout ----\n([\s\S]*?)(?=^---- |^failures:$)/gm)].map(
      ([, name, printed = '']) => [name, printed],
    ),
  );
  const failed = new Set(
    text
      .split(/^failures:$/m)
      .slice(1)
      .at(-1)
      ?.match(/(?<=^ {4})\S.*/gm),
  );
  const named = [
    ...listing.matchAll(/^test (.+?)(?: - (?:should panic|compile(?: fail)?))? \.\.\. (\w*)/gm),
  ];
  return named.map(([, written = '', word = '']): TestRecord => {
    const trace = details.get(written) ?? '';
    // What a test's child process prints can stand in place of the word.
    const status = failed.has(written) ? 'failed' : (STATUSES[word] ?? 'passed');
    const message = trace.replace(/^[\s\S]*?panicked at .*\n|^note: run with .*/gm, '');
    const [, docFile, item, docLine] = /^(.+\.rs) - (.*?) ?\(line (\d+)\)$/.exec(written) ?? [];
    if (docFile)
      return {
        name: `doc test of ${item || 'the module'}`,
        path: path.resolve(workspace, docFile),
        line: Number(docLine),
        status,
        message,
      };

    const modules = written.split('::');
    const title = modules.pop() ?? written;
    const fit = ({ path: file }: { path: string }) =>
      modules.filter((name) => file.split(/[\\/.]/).includes(name)).length;
    const [place] = (declared.get(title) ?? []).toSorted((a, b) => fit(b) - fit(a));
    const panicFile = /panicked at (.+?\.rs):\d+/.exec(trace)?.[1];
    return {
      name: written,
      title,
      path: place?.path ?? (panicFile ? path.resolve(workspace, panicFile) : null),
      line: place?.line,
      status,
      message,
      trace,
    };
  });
}

/** The stable test harness names no files, so tests are looked up by the function under their attribute. */
export function testFunctions(project: Project): Declarations {
  const declared: Declarations = new Map();
  for (const file of project.sources.filter((name) => name.endsWith('.rs'))) {
    let isMarked = false;
    for (const [index, row] of (readOwn(project, file) ?? '').split('\n').entries()) {
      isMarked ||= /#\[[\w:]*(test|quickcheck)/.test(row);
      const name = /\bfn (?:r#)?(\w+)/.exec(row)?.[1];
      if (name && isMarked)
        declared.set(name, [
          ...(declared.get(name) ?? []),
          { path: path.join(project.folder, file), line: index + 1 },
        ]);
      isMarked &&= !name;
    }
  }
  return declared;
}
