import type { Step } from '../../kit/step.js';
import type { Package } from '../../kit/tool-facts.js';

export const onNpm = (name: string, pin: string): Package => ({ registry: 'npm', name, pin });

export const NODE = { name: 'node', versions: { oldest: '18.19.0' } };

export const MANAGERS = {
  npm: { name: 'npm', versions: { oldest: '8.19.4' } },
  pnpm: { name: 'pnpm', versions: { oldest: '7.33.7' }, package: onNpm('pnpm', '10.34.10') },
  yarn: { name: 'yarn', versions: { oldest: '1.22.19' }, package: onNpm('yarn', '1.22.22') },
  bun: { name: 'bun', versions: { oldest: '1.0.14' }, package: onNpm('bun', '1.5.0') },
};

/** Yarn 2 and later. */
export const BERRY = { name: 'yarn', package: onNpm('@yarnpkg/cli-dist', '4.18.1') };

export const isManager = (program: string) => Object.hasOwn(MANAGERS, program);

/** Whether a step only hands the script on to the workspace's members. */
export function runsInWorkspaces({ program, args }: Step): boolean {
  if (['turbo', 'lerna', 'nx'].includes(program)) return true;
  return (
    isManager(program) &&
    args.some((word) =>
      /^(-r|-F|-w|-ws|--recursive|--filter(=.*)?|--workspaces?(=.*)?|workspaces?)$/.test(word),
    )
  );
}

/** The names of the scripts that lint a project. */
export const LINT_SCRIPTS = /^((check|test):)?(es)?lint(:(js|ts|code|check|eslint|src))?$/;

export const SCRIPTS = /\.([cm]?[jt]s|[jt]sx)$/;
export const SCRIPTS_AND_COMPONENTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

/** A directive at the start of a comment, for a tool's `silencers`. */
export const inScriptComment = ({ source }: RegExp) =>
  new RegExp(`(?://|/\\*+|<!--)\\s*(${source})`, 'g');
