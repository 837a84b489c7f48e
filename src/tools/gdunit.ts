import path from 'node:path';
import { defineFramework } from '../ecosystems/godot/test-framework.js';
import { requireText } from '../formats/json.js';
import type { TestRecord } from '../formats/test-run.js';
import { descendants, parseXml } from '../formats/xml.js';

const FAILURES = 100;
const ORPHAN_NODES = 101;
const STATUSES = { failure: 'failed', error: 'error', skipped: 'skipped' } as const;

export const gdUnit = defineFramework({
  name: 'gdUnit4',
  versions: { oldest: '4.2.0', note: 'Never run: it needs Godot 4.' },
  baseClass: /\bextends\s+GdUnitTestSuite\b/,
  runner: 'addons/gdUnit4/bin/GdUnitCmdTool.gd',
  args: ({ folders, scratch }) => [
    ...folders.flatMap((folder) => ['-a', folder]),
    '-c',
    '--ignoreHeadlessMode',
    '-rd',
    path.join(scratch, 'reports'),
  ],
  ran: [0, FAILURES, ORPHAN_NODES],
  harmlessCode: ORPHAN_NODES,
  records: ({ report }) =>
    descendants(
      parseXml(requireText(report('reports/report_1/results.xml'), 'report')),
      'testsuite',
    ).flatMap((suite) =>
      descendants(suite, 'testcase').map(({ attributes, children }): TestRecord => {
        const problem = children.find(({ name }) => name in STATUSES);
        const [, file, line] = /res:\/\/(.+):(\d+)$/.exec(problem?.attributes.message ?? '') ?? [];
        return {
          name: attributes.name ?? '',
          path:
            file ?? path.posix.join(suite.attributes.package ?? '', `${suite.attributes.name}.gd`),
          line: Number(line) || null,
          status: problem ? STATUSES[problem.name as keyof typeof STATUSES] : 'passed',
          message: problem?.text.trim(),
        };
      }),
    ),
});
