import { codeBlock, escapeMarkdown as text } from './escape.js';
import { fromFolder, ONLY_FAILED, type FailureView } from './failures.js';
import { paragraphs, present } from './layout.js';

export function failureSection(view: FailureView): string {
  const { isBroken, title, command, tests, output, remedy, failure } = view;
  const transcript = present([command && `$ ${command}`, ...output]).join('\n');
  const offer = (label: string, line?: string) =>
    line && `${label}\n\n${codeBlock(fromFolder(failure?.folder ?? '.', line), 'sh')}`;
  return paragraphs([
    `### ${isBroken ? '💥' : '❌'} ${text(title)}`,
    tests.map((test) => `- ${text(test)}`),
    text(remedy ?? ''),
    transcript && codeBlock(transcript),
    offer('Run it again, from the repository root:', failure?.rerun),
    offer(ONLY_FAILED, failure?.rerun_failed),
    // A summary is mostly read far from the machine that ran.
    offer(
      "On another machine, with the project's tools installed and active:",
      failure?.rerun_elsewhere,
    ),
  ]);
}
