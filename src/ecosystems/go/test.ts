import path from 'node:path';
import { testOutcome } from '../../formats/test-run.js';
import type { Outcome } from '../../model/outcome.js';
import {
  exitCodes,
  toCheck,
  type Adapter,
  type Parsed,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, CheckContext, Project } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
import { Rounds } from '../../kit/rounds.js';
import { selectedFiles } from '../../kit/selection.js';
import { goTestByHand, goTranscript } from './by-hand.js';
import { resumePackage } from './resume.js';
import { readGoTest, type GoLayout } from './test-events.js';
import { locateGo } from './toolchain.js';

export function goTest(project: Project): Check | null {
  const testFiles = project.sources.filter((file) => file.endsWith('_test.go'));
  if (testFiles.length === 0) return null;
  const packagesOf = (files: string[]) => [
    ...new Set(
      files
        .filter((file) => project.files.includes(file))
        .map((file) => `./${path.posix.dirname(file)}`),
    ),
  ];
  const adapter = (chosen?: string[]): Adapter => ({
    tool: 'go',
    phase: 'tests',
    reason: 'the module has test files',
    cwd: project.folder,
    locate: async ({ toolbox }) => ({ ...(await locateGo(project, toolbox)), coverage: true }),
    args({ tool, scratch, selection }) {
      const packages = packagesOf(selectedFiles(selection));
      // The lint phase runs vet; here it would stop a package's tests.
      return [
        'test',
        '-json',
        '-vet=off',
        ...(tool.coverage ? [`-coverprofile=${path.join(scratch, 'cover.out')}`] : []),
        ...(chosen ?? (packages.length > 0 ? packages : ['./...'])),
      ];
    },
    byHand: goTestByHand,
    transcript: goTranscript,
    ran: exitCodes(0, 1),
    parse: (output) => parseGoTest(output, readLayout(project, testFiles)),
  });
  return {
    ...toCheck(adapter()),
    run: (context) => runToTheEnd(adapter, readLayout(project, testFiles), context),
  };
}

export const parseGoTest = (output: ToolOutput, layout: GoLayout): Parsed =>
  readGoTest(output, layout).parsed;

async function runToTheEnd(
  adapter: (chosen?: string[]) => Adapter,
  layout: GoLayout,
  context: CheckContext,
): Promise<Outcome> {
  const rounds = new Rounds(context);
  const run = (chosen?: string[]) =>
    rounds.run(adapter(chosen), (output) => readGoTest(output, layout));
  const first = await run();
  const records = first.records.filter(({ pack }) => first.deaths.every((of) => of.pack !== pack));
  const coverage = new Map(first.parsed.coverage?.map((file) => [file.path, file]));
  const lost: string[] = [];
  for (const { pack } of first.deaths) {
    const examples = layout.examplesIn(layout.local(pack));
    const resumed = await resumePackage(first, pack, examples, (flags) => run([...flags, pack]));
    records.push(...resumed.records);
    for (const file of resumed.coverage) coverage.set(file.path, file);
    if (!resumed.isWhole) lost.push(layout.local(pack));
  }
  const isMeasured = first.parsed.coverage !== undefined && !context.selection;
  return rounds.conclude(
    { ...testOutcome(records), coverage: isMeasured ? [...coverage.values()] : undefined },
    lost.length > 0
      ? `go lost the remaining tests of ${lost.join(', ')} when the test process died`
      : undefined,
  );
}

function readLayout(project: Project, testFiles: string[]): GoLayout {
  const module = /^module\s+"?([^\s"]+)/m.exec(readOwn(project, 'go.mod') ?? '')?.[1] ?? '';
  const declared = new Map<string, { path: string; line: number }>();
  for (const file of testFiles) {
    for (const [index, row] of (readOwn(project, file) ?? '').split('\n').entries()) {
      const name = /^func ((?:Test|Example|Fuzz)[^\s(]*)\(/.exec(row)?.[1];
      if (name)
        declared.set(`${path.posix.dirname(file)} ${name}`, { path: file, line: index + 1 });
    }
  }
  return {
    local: (importPath) => path.posix.relative(module, importPath.split(' ')[0] ?? '') || '.',
    locate: (folder, name) => declared.get(`${folder} ${name.split('/')[0]}`),
    examplesIn: (folder) =>
      [...declared.keys()].flatMap((key) =>
        key.startsWith(`${folder} Example`) ? key.slice(folder.length + 1) : [],
      ),
  };
}
