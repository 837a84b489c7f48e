import { isInBackground } from '../../reading/code.js';
import { isMeant } from '../../reading/results.js';
import type { FileRule, Hit, Node } from '../../rule.js';
import { CHANGES_STATE, lastCommand, weigh } from './commands.js';

/** These fail when there is nothing to do. */
const ROUTINE = /\bgit (commit|fetch|checkout|tag|branch|remote)\b|\bsystemctl (daemon-)?reload\b/;

function* report(statement: Node, describe: (name: string) => string): Iterable<Hit> {
  const command = lastCommand(statement);
  const weight = command && weigh(command);
  if (!command || !weight || isMeant(command)) return;
  // What a substitution yields is mostly tested next.
  const isCaptured = command.closest('command_substitution');
  // Silenced twice over, these mean "if it is there".
  const line = command.tree.lineText(command.endLine);
  const isSilencedTwice = /\/dev\/null.*\|\|/.test(line);
  if (isSilencedTwice && !weight.changesState) return;
  const isIfPresent =
    (isSilencedTwice && !/\bpush\b/.test(command.text)) ||
    (/^(cp|mv)$/.test(weight.name) && command.text.includes('*') && line.includes('/dev/null'));
  // A loop polls, the last of several alternatives is optional, and a person may cancel a prompt.
  const isAttempt =
    (weight.name === 'curl' && command.closest('while_statement')) ||
    /\|\|.*\|\||\/dev\/tty/.test(line);
  const reportsItself = command.tree
    .ofType('function_definition')
    .some(
      (each) => each.child('name')?.text === weight.name && /\b(echo|printf)\b/.test(each.text),
    );
  // Beside a removal it is clean-up too, and a script's own functions mostly answer a question.
  const isRoutine =
    ROUTINE.test(command.text) ||
    /^\s*(sudo )?rm /.test(command.tree.lineText(Math.max(command.line - 1, 1))) ||
    !CHANGES_STATE.test(weight.name);
  const mayBeMeant = isRoutine || reportsItself || isCaptured || isIfPresent || isAttempt;
  const isSure = weight.changesState && !mayBeMeant;
  yield { at: command, message: describe(weight.name), level: isSure ? 'medium' : 'low' };
}

export const ignoredExitStatus: FileRule = {
  id: 'ignored-exit-status',
  level: 'medium',
  languages: ['shell'],
  description:
    '`|| true`, `|| :` or `|| exit 0` after a command that builds, installs, copies or deploys; after other commands it is `low`. Probes such as `grep`, clean-up such as `rm` or `kill`, and lines that a comment declares deliberate are left alone.',
  recommendation: 'Let the failure stop the script, or test for the one failure that is expected.',
  *check(file) {
    for (const { node } of file.callsNamed('true', ':', '/bin/true', 'exit')) {
      if (!/^(\S*true|:|exit 0)( |$)/.test(node.text)) continue;
      const left = node.previous;
      if (node.parent?.type !== 'list' || !left) continue;
      if (file.text.slice(left.end, node.start).includes('||'))
        yield* report(left, (name) => `\`|| ${node.text}\` hides a failure of \`${name}\``);
    }
  },
};

/** The script acts on its status or returns it, or `ignored-exit-status` has it. */
function isTested(statement: Node): boolean {
  const { parent, field } = statement;
  if (!parent) return false;
  if (field === 'condition' || parent.type === 'negated_command') return true;
  if (parent.type === 'elif_clause' && !statement.previous) return true;
  if (parent.type === 'list' && statement.next) return true;
  if (!statement.next && parent.parent?.type === 'function_definition') return true;
  if (/\$\?/.test(statement.next?.text.slice(0, 80) ?? '')) return true;
  return (
    /^(list|pipeline|redirected_statement|subshell|compound_statement)$/.test(parent.type) &&
    isTested(parent)
  );
}

export const discardedStderr: FileRule = {
  id: 'discarded-stderr',
  level: 'medium',
  languages: ['shell'],
  description:
    'Error output sent to `/dev/null` by a command that builds, installs, copies or deploys; for other commands it is `low`. Commands whose status is tested or whose output is captured, probes and clean-up are left alone.',
  recommendation:
    "Keep the error output, or send it to a log. Use the command's quiet option against noise.",
  *check(file) {
    for (const statement of file.nodes('redirected_statement')) {
      const redirects = statement.children.filter(({ field }) => field === 'redirect');
      const written = redirects.map(({ text }) => text.replace(/[\s"]/g, '')).join(' ');
      if (!/[2&]>>?\/dev\/null|>\/dev\/null 2>&1|2>&-/.test(written)) continue;
      if (isInBackground(statement) || isTested(statement)) continue;
      if (statement.closest('command_substitution', 'process_substitution')) continue;
      yield* report(statement, (name) => `The error output of \`${name}\` is thrown away`);
    }
  },
};
