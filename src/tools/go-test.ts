import path from 'node:path';
import { withGo } from '../ecosystems/go/index.js';
import { packagesOf, readTestLayout } from '../ecosystems/go/layout.js';
import { runToTheEnd } from '../ecosystems/go/resume.js';
import { goTranscript } from '../ecosystems/go/test-events.js';
import { locateGo } from '../ecosystems/go/toolchain.js';
import type { Setup } from '../kit/command.js';
import type { Failed } from '../kit/replay.js';
import { selectedFiles } from '../kit/selection.js';
import { defineTool } from '../kit/tool.js';

export const goTest = defineTool({
  name: 'go test',
  reportedAs: 'go',
  phase: 'tests',
  about: 'In a Go module that has test files.',
  from: withGo,
  reads: /_test\.go$/,
  plan({ project, sources }) {
    const argsFor =
      (chosen?: string[]) =>
      ({ program, scratch, selection }: Setup) => [
        // The lint phase runs vet; here it would stop a package's tests.
        ...['test', '-json', '-vet=off'],
        ...(program.coverage ? [`-coverprofile=${path.join(scratch, 'cover.out')}`] : []),
        ...(chosen ??
          packagesOf(selectedFiles(selection).filter((file) => project.files.includes(file)))),
      ];
    return {
      reason: 'the module has test files',
      locate: async ({ toolbox }) => ({ ...(await locateGo(project, toolbox)), coverage: true }),
      files: null,
      args: argsFor(),
      byHand,
      transcript: goTranscript,
      ran: [0, 1],
      run: (run, context) => runToTheEnd(run, argsFor, readTestLayout(project, sources), context),
    };
  },
});

function byHand({ files, tests }: Failed): string[] {
  const names = [...new Set(tests.map(({ name }) => name.split('/')[0]))];
  const filter = names.length > 0 ? [`-run=^(${names.join('|')})$`] : [];
  // A package that does not build is named by its folder, or by a file of one that it imports.
  const areTests = files.every((file) => file.endsWith('_test.go'));
  return ['test', '-vet=off', ...filter, ...packagesOf(areTests ? files : [])];
}
