import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { brokenFile, testOutcome, type TestRecord } from '../../formats/test-run.js';
import type { Parsed, ToolOutput } from '../../kit/interpret.js';
import { missingTool } from '../../kit/program.js';
import { readOwn } from '../../kit/project-files.js';
import type { ToolFacts } from '../../kit/tool-facts.js';
import type { Given, Tool, Usage } from '../../kit/tool.js';
import { displayCommand } from '../../system/command-line.js';
import { readText } from '../../system/files.js';
import { isUnder } from '../../system/paths.js';
import { findEngine, openCopy, scriptErrors } from './engine.js';
import { godot } from './index.js';
import type { GodotProject } from './project.js';
import { ENGINES } from './toolchain.js';

export interface TestFramework extends Pick<ToolFacts, 'name' | 'versions' | 'config'> {
  /** What its test scripts extend. */
  baseClass: RegExp;
  /** The script that runs them from the command line. */
  runner: string;
  /** `names` are those of the test scripts, and `config` is the text of the project's own. */
  args(tests: { folders: string[]; names: string[]; config: string; scratch: string }): string[];
  ran: number[];
  /** Throws when the report is missing. */
  records(output: ToolOutput): TestRecord[];
  /** An exit code above 0 that is no failure. */
  harmlessCode?: number;
}

/** A test framework is an addon of the project, which the engine runs. */
export function defineFramework(framework: TestFramework): Tool<GodotProject> & TestFramework {
  return {
    ...framework,
    phase: 'tests',
    about: 'In a Godot project whose scripts extend its test class.',
    from: { ecosystem: godot },
    reads: /\.gd$/,
    plan: (given) => godotTests(framework, given),
  };
}

function godotTests(
  framework: TestFramework,
  { project, sources }: Given<GodotProject>,
): Usage | null {
  const read = (file: string) => readOwn(project, file) ?? '';
  const testFiles = sources.filter((file) => framework.baseClass.test(read(file)));
  if (testFiles.length === 0) return null;
  const holders = [...new Set(testFiles.map((file) => path.posix.dirname(file)))];
  const folders = holders
    .filter((folder) => !holders.some((other) => other !== folder && isUnder(other, folder)))
    .map((folder) => `res://${folder === '.' ? '' : folder}`);
  const names = testFiles.map((file) => path.posix.basename(file));
  const config = framework.config?.map(read).join('') ?? '';
  const args = (scratch: string) => [
    '-s',
    `res://${framework.runner}`,
    ...framework.args({ folders, names, config, scratch }),
  ];
  return {
    reason: `with Godot ${project.major} on PATH, in a copy of the project`,
    preview: [displayCommand(['godot', ...args('<tmp>')])],
    files: null,
    args: ({ scratch }) => args(scratch),
    ran: framework.ran,
    read: (output) => parseGodotTests(output, framework, testFiles, read),
    async run(run, context) {
      const engine = await findEngine(project, context.toolbox);
      if (!engine) {
        const skipped = `no Godot ${project.major} is on PATH`;
        const caveat = `The ${framework.name} tests of ${project.id} did not run: ${skipped}`;
        return { findings: [], skipped, caveat };
      }
      if (!fs.existsSync(path.join(project.folder, framework.runner)))
        throw missingTool(framework.name, `Put ${framework.runner} in place before qc.`);
      const copy = await openCopy(project, engine, context);
      // Results give the engine's version.
      context.recordVersion(engine.version);
      const program = {
        ...copy,
        version: addonVersion(project, framework),
        companions: [{ ...ENGINES[project.major], version: engine.version }],
      };
      return run({ cwd: copy.folder, locate: () => Promise.resolve(program) });
    },
  };
}

function addonVersion(project: GodotProject, { runner }: TestFramework): string | null {
  const plugin = path.join(project.folder, ...runner.split('/', 2), 'plugin.cfg');
  return /^version\s*=\s*"(.+)"/m.exec(readText(plugin) ?? '')?.[1] ?? null;
}

/** The first and last line of a test function; `name` may start with its inner class. */
function extentOf(text: string, name: string): [number, number] | null {
  const rows = text.split('\n');
  const [title = '', inner] = name.replace(/:.*/, '').split('.').reverse();
  const from = inner ? rows.findIndex((row) => row.match(/^class (\w+)/)?.[1] === inner) : 0;
  const first = rows.findIndex(
    (row, index) => index >= from && /^\s*func\s+([^\s(]+)/.exec(row)?.[1] === title,
  );
  const next = rows.findIndex((row, index) => index > first && /^\s*(func|class) \w/.test(row));
  return first === -1 ? null : [first + 1, next === -1 ? rows.length : next];
}

/** The frameworks pass over a script that does not parse, and pass a test that crashes half-way. */
export function parseGodotTests(
  output: ToolOutput,
  framework: TestFramework,
  testFiles: string[],
  read: (file: string) => string,
): Parsed {
  const errors = scriptErrors(stripVTControlCharacters(`${output.stderr}\n${output.stdout}`));
  const records = framework.records(output).map((record): TestRecord => {
    const [first, last] = extentOf(read(record.path ?? ''), record.name) ?? [];
    const crash = errors.find(
      ({ file, line }) =>
        file === record.path && line >= (first ?? Infinity) && line <= (last ?? 0),
    );
    return crash && record.status !== 'failed'
      ? { ...record, status: 'error', line: crash.line, message: crash.message }
      : { ...record, line: record.line ?? first };
  });
  const unloaded = testFiles.flatMap((file): TestRecord[] => {
    const error = errors.find(
      (each) => each.file === file && /(Parse|Compile) Error/.test(each.message),
    );
    return error && !records.some((record) => record.path === file)
      ? [brokenFile({ path: file, line: error.line, message: error.message })]
      : [];
  });
  if (records.length + unloaded.length === 0) throw new Error('it ran no test');
  return {
    ...testOutcome([...records, ...unloaded]),
    excused: output.code === framework.harmlessCode,
  };
}
