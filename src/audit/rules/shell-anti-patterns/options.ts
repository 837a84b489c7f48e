import { isExplained, isInBackground } from '../../reading/code.js';
import { isMeant } from '../../reading/results.js';
import type { Call, FileRule, Node, SourceFile } from '../../rule.js';
import { weigh } from './commands.js';

const ERREXIT_ON = /\s-[a-zA-Z]*e|\s-\w*o errexit/;
const ERREXIT_OFF = /\s\+[a-zA-Z]*e|\s\+o errexit/;
/** A longer script was built around going on after a failure. */
const SHORT_SCRIPT = 80;
const READS_STATUS = /\$\{?(\?|PIPESTATUS)/;

export const errexitDisabled: FileRule = {
  id: 'errexit-disabled',
  level: 'medium',
  languages: ['shell'],
  description:
    '`set +e` after which no exit status is read. A stretch that reads `$?` or holds only probes and clean-up is left alone, as is one that a comment explains.',
  recommendation:
    'Keep `set -e`, and handle the one command that may fail with `if` or `|| status=$?`.',
  *check(file) {
    const settings = file.callsNamed('set');
    for (const { node } of settings) {
      if (!ERREXIT_OFF.test(node.text) || isMeant(node)) continue;
      const restore = settings.find(
        (each) => each.node.start > node.start && ERREXIT_ON.test(each.node.text),
      )?.node;
      if (restore && isExplained(node)) continue;
      const end =
        restore?.start ?? (node.closest('function_definition', 'subshell') ?? file.tree.root).end;
      if (READS_STATUS.test(file.text.slice(node.end, end))) continue;
      const stretch = file.calls.filter(({ node: { start } }) => start > node.start && start < end);
      if (stretch.some((call) => isUnchecked(call) && weigh(call.node)))
        yield { at: node, message: '`set +e` lets commands fail, and nothing reads their status' };
    }
  },
};

/** It stands alone, so only `set -e` would notice its failure. */
function isUnchecked({ node, name }: Call): boolean {
  if (/^(exit|return|exec|break|continue)$/.test(name)) return false;
  let statement = node;
  while (statement.parent && /^(redirected_statement|pipeline)$/.test(statement.parent.type))
    statement = statement.parent;
  if (statement.field === 'condition' || isInBackground(statement)) return false;
  if (/^(list|negated_command|\w+_substitution)$/.test(statement.parent?.type ?? '')) return false;
  return !READS_STATUS.test(statement.next?.text.slice(0, 80) ?? '');
}

/** The steps that change something and have another step after them. */
const exposedSteps = (file: SourceFile) =>
  file.calls
    .filter(({ name }) => name !== 'set')
    .slice(0, -1)
    .filter((call) => isUnchecked(call) && !call.node.text.includes('$(dirname'))
    .flatMap(({ node, name }) => {
      const weight = /^(cd|mkdir)$/.test(name) ? { name, changesState: true } : weigh(node);
      return weight?.changesState ? { node, name: weight.name } : [];
    });

/** Every run takes this step, and it can well fail. A `curl` that saves nothing only notifies. */
const isMainStep = (file: SourceFile, { node, name }: { node: Node; name: string }) =>
  !node.closest('function_definition', 'if_statement', 'case_statement', 'while_statement') &&
  name !== 'mkdir' &&
  node.text !== 'cd /' &&
  (name !== 'curl' || /\s-\w*[oOf]\b/.test(node.text)) &&
  file.functionsNamed(name).length === 0;

/** Such as `pg_dump | gzip`, where a failure leaves a broken file behind. */
const pipesFromStep = (file: SourceFile) =>
  file.calls.some(
    (call) =>
      call.node.parent?.type === 'pipeline' &&
      /^(gzip|xz|zstd|tar|tee|(ba)?sh)\b/.test(call.node.next?.text ?? '') &&
      isUnchecked(call) &&
      weigh(call.node)?.changesState,
  );

/** A watcher outlives a failed round, and a lint script runs every tool. */
const isMeantToGoOn = ({ path, text, tree }: SourceFile) =>
  tree.lineCount > SHORT_SCRIPT ||
  /\bwhile (true|:)/.test(text) ||
  /(lint|format)[^/]*$/.test(path);

export const missingStrictMode: FileRule = {
  id: 'missing-strict-mode',
  level: 'medium',
  languages: ['shell'],
  description:
    'A script without `set -e` that carries on after an unchecked step. It is `low` where that step is conditional, or the script is over 80 lines long, handles failures by hand, loops for ever or runs linters, or lacks only `-u` or a `pipefail` that guards no such step. Files without a shebang, libraries of functions and one-command wrappers are left alone.',
  recommendation: 'Start the script with `set -euo pipefail`, or `set -eu` in POSIX sh.',
  *check(file) {
    const shebang = file.tree.lineText(1);
    if (!shebang.startsWith('#!') || /python|node/.test(shebang)) return;
    const settings = [shebang, ...file.callsNamed('set').map(({ node }) => node.text)].join('\n');
    const at = { line: 1 };
    if (ERREXIT_ON.test(settings)) {
      const needsPipefail = shebang.includes('bash') && file.nodes('pipeline').length > 0;
      const missing = [
        ...(/\s-[a-zA-Z]*u|nounset/.test(settings) || !file.text.includes('$') ? [] : ['`set -u`']),
        ...(needsPipefail && !settings.includes('pipefail') ? ['`set -o pipefail`'] : []),
      ];
      const level = missing.includes('`set -o pipefail`') && pipesFromStep(file) ? 'medium' : 'low';
      if (missing.length > 0)
        yield { at, message: `The script has \`set -e\` but no ${missing.join(' or ')}`, level };
      return;
    }
    if (ERREXIT_OFF.test(settings) || /\btrap\b.*\bERR\b/.test(file.text)) return;
    const runs = file.calls.some(
      ({ node, name }) => !/^(source|\.)$/.test(name) && !file.functionAround(node),
    );
    const steps = runs ? exposedSteps(file) : [];
    const main = steps.find((each) => isMainStep(file, each));
    const step = (main ?? steps[0])?.name;
    if (!step) return;
    const isByHand =
      READS_STATUS.test(file.text) ||
      /\|\| *(exit|die|fail|\{)/.test(file.text) ||
      file.callsNamed('source', '.').some(({ node }) => !node.text.includes('activate'));
    yield {
      at,
      message: `The script has no \`set -e\`, so it carries on when \`${step}\` fails`,
      level: !main || isByHand || isMeantToGoOn(file) ? 'low' : 'medium',
    };
  },
};
