import type { TestRecord } from './test-run.js';
import { parseXml, type Element } from './xml.js';

export function parseJunit(xml: string): TestRecord[] {
  const [root] = parseXml(xml).children;
  if (root?.name !== 'testsuites' && root?.name !== 'testsuite')
    throw new Error('its report is not JUnit XML');
  return records(root, null);
}

function records(suite: Element, inheritedFile: string | null): TestRecord[] {
  const file = suite.attributes.file ?? inheritedFile;
  return suite.children.flatMap((child) => {
    if (child.name === 'testsuite') return records(child, file);
    if (child.name === 'testcase') return record(child, file);
    if (child.name !== 'error' && child.name !== 'failure') return [];
    return { ...record({ ...suite, children: [child] }, file), status: 'error' as const };
  });
}

function record({ attributes, children }: Element, file: string | null): TestRecord {
  const child = (name: string) => children.find((element) => element.name === name);
  const problem = child('failure') ?? child('error');
  const unrun = child('skipped') ? 'skipped' : 'passed';
  return {
    name: [attributes.classname, attributes.name].filter(Boolean).join('.'),
    title: attributes.name,
    path: attributes.file ?? file,
    line: /^\d+$/.test(attributes.line ?? '') ? Number(attributes.line) : null,
    status: problem ? (problem.name === 'failure' ? 'failed' : 'error') : unrun,
    message: problem?.attributes.message,
    trace: problem?.text,
  };
}
