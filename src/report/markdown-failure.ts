import { codeBlock, escapeMarkdown as text } from './escape.js';
import { fromFolder, ONLY_FAILED, type FailureView } from './failures.js';
import { paragraphs } from './layout.js';

export function failureSection(view: FailureView): string {
  const { isBroken, title, command, tests, output, remedy } = view;
  const transcript = [...(command ? [`$ ${command}`] : []), ...output].join('\n');
  return paragraphs([
    `### ${isBroken ? '💥' : '❌'} ${text(title)}`,
    tests.map((test) => `- ${text(test)}`),
    text(remedy ?? ''),
    transcript && codeBlock(transcript),
    ...rerunBlocks(view),
  ]);
}

/** A summary is mostly read far from the machine that ran. */
function rerunBlocks({ folder = '.', rerun, rerunFailed, rerunElsewhere }: FailureView): string[] {
  const offer = (label: string, line?: string) =>
    line ? [label, codeBlock(fromFolder(folder, line), 'sh')] : [];
  return [
    ...offer('Run it again, from the repository root:', rerun),
    ...offer(ONLY_FAILED, rerunFailed),
    ...offer("On another machine, with the project's tools installed and active:", rerunElsewhere),
  ];
}
