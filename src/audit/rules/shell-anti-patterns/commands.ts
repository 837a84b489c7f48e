// Tells the commands whose failure matters from probes and clean-up.
import { Call, type Node } from '../../rule.js';

const oneOf = (words: string) => new RegExp(`^(${words.trim().replace(/\s+/g, '|')})$`);

const PREFIX = /^(sudo|"?\$\{?SUDO\}?"?|env|time|nice|exec|timeout|xargs|-.*|\w+=.*|\d+[smh]?)$/;
const HARMLESS = oneOf(`
  [ef]?grep rg pgrep which type command hash test diff cmp read let expr shift wait true false : cd popd
  rm rmdir unlink p?kill killall umount unset unalias trap ulimit shopt set export source \\. eval
  echo printf cat ls find stat du df head tail wc sort cut tr awk sed jq tee date id getent ps lsof
  tput stty clear sleep ping nc dig readlink realpath uname hostname open xdg-open mkdir chmod chown chgrp touch db_(input|go|get)`);
const HARMLESS_ARGUMENT = oneOf(`
  rm rmi remove uninstall delete del prune purge clean\\w* stop kill down disable unload unset drop\\w* logout
  logs? ps ls list status inspect show describe get info rev-parse diff config stash is-\\w+ port-forward -{0,2}version --help`);
export const CHANGES_STATE = oneOf(`
  cp mv rsync scp tar unzip curl wget make cmake npm npx yarn pnpm pip3? uv poetry cargo go dotnet mvn gradlew?
  apt(-get)? apk yum dnf git docker(-compose)? kubectl helm terraform aws gcloud az ssh systemctl
  psql mysql pg_dump pg_restore mysqldump alembic python3? node pytest ruff mypy eslint
  .*(deploy|migrat|build|backup|install|publish|upload|import|test).* .*\\.sh`);

const OWN_STEP = /^(?!(is|has|get|check|log|print|show)_)[a-z]+_[a-z_]+$/;

/** The command whose status, or whose redirection, a statement has. */
export function lastCommand(node: Node | undefined): Node | undefined {
  if (!node || node.type === 'command') return node;
  if (node.type === 'redirected_statement') return lastCommand(node.child('body'));
  return /^(list|pipeline)$/.test(node.type) ? lastCommand(node.children.at(-1)) : undefined;
}

/** Its name, and whether it is known to change something; undefined for a probe or clean-up. */
export function weigh(command: Node): { name: string; changesState: boolean } | undefined {
  const call = new Call(command);
  const words = [call.name, ...call.args.map(({ text }) => text)];
  const program = words.findIndex((word) => !PREFIX.test(word));
  const [path = '', ...args] = words.slice(Math.max(0, program));
  const name = path.replace(/["']/g, '').split('/').pop() ?? '';
  if (!/^[\w${}.-]+$/.test(name) || HARMLESS.test(name)) return undefined;
  if (args.some((word) => HARMLESS_ARGUMENT.test(word))) return undefined;
  const owner = command.closest('function_definition')?.child('name')?.text ?? '';
  if (/clean|tear_?down|stop|exit|uninstall|remove|logout/i.test(`${owner} ${name}`))
    return undefined;
  // Creating fails when the thing is already there, which is what such scripts allow for.
  const mayExist = args.some((word) => /^(create\w*|add|enable|ensure\w*)$/.test(word));
  return {
    name: name.slice(0, 40),
    changesState: (CHANGES_STATE.test(name) || OWN_STEP.test(name)) && !mayExist,
  };
}
