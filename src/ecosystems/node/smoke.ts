import fs from 'node:fs';
import path from 'node:path';
import type { Check } from '../../kit/check.js';
import { OUT_OF_TIME, probeBudgetSeconds, probeOutcome, type Probe } from '../../kit/probes.js';
import { isOwnSmokeTest } from '../../scope/classify.js';
import { isJavaScript } from '../../syntax/endings.js';
import { makeLink } from '../../system/links.js';
import { exportedFiles, programFiles, type Offered } from './package-files.js';
import type { NodeProject } from './package-json.js';
import { probeFile } from './probe-file.js';
import { folderOf } from './probe-process.js';
import { placeOfOffered, subjectOf } from './probe-subject.js';
import { showHelp } from './programs.js';

export function nodeSmoke(project: NodeProject): Check | null {
  const isProduct = project.language.endsWith('script');
  const programs = isProduct ? programFiles(project.manifest) : [];
  const isProgram = ({ file }: Offered) =>
    programs.some((program) => path.posix.normalize(program.file) === path.posix.normalize(file));
  const exported = isProduct
    ? exportedFiles(
        project.manifest,
        project.files.find((file) => file === 'index.js'),
      ).filter((each) => !isProgram(each))
    : [];
  const own = project.files
    .filter((file) => isOwnSmokeTest(file) && isJavaScript(file))
    .map((file) => ({ name: file, file }));
  if (own.length + exported.length + programs.length === 0) return null;
  return {
    phase: 'smoke',
    tool: 'node',
    reason: 'what package.json offers must load, and is called where that is harmless',
    preview: [
      ...new Set([...own, ...exported].map(({ name }) => `import ${name}`)),
      ...programs.map(({ name }) => `${name} --help`),
    ],
    async run(context) {
      const subject = await subjectOf(project, context);
      const probes: Probe[] = [];
      for (const offered of [...own, ...exported]) {
        const place = { call: '', ...placeOfOffered(subject, offered) };
        if (context.runner.seconds > probeBudgetSeconds(context.config, 'smoke'))
          probes.push({ ...place, status: 'lost', message: OUT_OF_TIME });
        else probes.push(...(await probeFile(subject, offered, context)));
      }
      for (const program of programs) probes.push(await showHelp(subject, program, [], context));
      return probeOutcome(probes, 'smoke');
    },
    ownTests: {
      ending: 'mjs',
      convention:
        'Write an ES module that exports functions named smoke_test_*. It will lie in .qc/smoke/, so the project is at ../../.',
    },
    async tryTests(context, file) {
      const subject = await subjectOf(project, context);
      const name = path.basename(file);
      const placed = asIfInProject(file, folderOf(subject), context.scratch);
      return probeFile(subject, { name, file: name }, context, placed);
    },
  };
}

/** A copy in `.qc/smoke` of a folder of links, so that its imports work and the project stays as it is. */
function asIfInProject(file: string, project: string, scratch: string): string {
  const mirror = fs.mkdtempSync(path.join(scratch, 'project-'));
  for (const name of fs.readdirSync(project))
    if (name !== '.qc') makeLink(path.join(project, name), path.join(mirror, name));
  const placed = path.join(mirror, '.qc', 'smoke', path.basename(file));
  fs.cpSync(file, placed);
  return placed;
}
