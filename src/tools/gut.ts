import path from 'node:path';
import { defineFramework } from '../ecosystems/godot/test-framework.js';
import { requireText } from '../formats/json.js';
import type { TestRecord } from '../formats/test-run.js';

const PREFIXES = ['test_', 'test-', 'Test'];
const REPORT = 'gut.xml';
const STATUSES: Record<string, TestRecord['status'] | undefined> = {
  pass: 'passed',
  fail: 'failed',
};

export const gut = defineFramework({
  name: 'GUT',
  versions: { oldest: '7.4.3', newest: '7.4.3', note: 'The tests use a stand-in for it.' },
  config: ['.gutconfig.json'],
  baseClass: /\bextends\s+(GutTest\b|["'].*gut\/test\.gd)/,
  runner: 'addons/gut/gut_cmdln.gd',
  args({ folders, names, config, scratch }) {
    const namesItsTests = /"(dirs|tests)"\s*:\s*\[\s*"/.test(config);
    const prefix = PREFIXES.find((start) => names.some((name) => name.startsWith(start)));
    return [
      ...(namesItsTests ? [] : [`-gdir=${folders.join(',')}`, '-ginclude_subdirs']),
      ...(prefix && !config.includes('"prefix"') ? [`-gprefix=${prefix}`] : []),
      ...['-gexit', '-gignore_pause'],
      `-gjunit_xml_file=${path.join(scratch, REPORT)}`,
    ];
  },
  ran: [0, 1],
  // GUT escapes nothing, so its report is seldom XML that a parser would take.
  records({ report }) {
    const text = requireText(report(REPORT), 'report');
    if (!text.endsWith('</testsuites>')) throw new Error('its report is cut short');
    const cases = text.matchAll(
      /<testcase name="(.*?)" .*?status="(.*?)" classname="(?:res:\/\/)?(.*?\.gd)\.?(.*?)".*>\n([\s\S]*?)<\/testcase>/g,
    );
    return [...cases].map(([, title = '', status = '', file = '', inner, body = '']) => ({
      name: inner ? `${inner}.${title}` : title,
      title,
      path: file,
      line: Number(/at line (\d+)/.exec(body)?.[1]) || null,
      // Pending, skipped, or with no assertion.
      status: STATUSES[status] ?? 'skipped',
      message: body.replace(
        /^\s*<\w+ .*?>(<!\[CDATA\[)?|:?\s*at line -?\d+|(\]\]>)?<\/\w+>\s*$/g,
        '',
      ),
    }));
  },
});
