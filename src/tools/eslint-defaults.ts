import { node } from '../ecosystems/node/index.js';
import { runsUnbundled, type NodeProject } from '../ecosystems/node/package-json.js';
import { onNpm, SCRIPTS } from '../ecosystems/node/toolchain.js';
import { provideNodeTool } from '../ecosystems/node/tools.js';
import type { Toolbox } from '../kit/check.js';
import type { Setup } from '../kit/command.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import type { Program } from '../kit/program.js';
import { defineTool } from '../kit/tool.js';
import { noteAt, RULES, type Observation } from '../model/outcome.js';
import { isTypeScript } from '../syntax/endings.js';
import { helperPath, relativeInside } from '../system/paths.js';
import { escapeRegExp } from '../system/scrub.js';
import { eslint, eslintReport, readEslintReport, rulesOff, type EslintFinding } from './eslint.js';

const FOR_JAVASCRIPT = [
  ...(eslint.from.packages ?? []),
  onNpm('@eslint/js', '10.0.1'),
  onNpm('globals', '17.15.0'),
];
const FOR_TYPESCRIPT = [
  ...FOR_JAVASCRIPT,
  onNpm('typescript-eslint', '8.76.0'),
  onNpm('typescript', '6.0.3'),
];

/** Recommended rules whose findings throw or cannot do what the author meant. */
const SURE_BUGS = new Set([
  'constructor-super',
  'no-const-assign',
  'no-dupe-args',
  'no-import-assign',
  'no-invalid-regexp',
  'no-new-native-nonconstructor',
  'no-obj-calls',
  'no-this-before-super',
  'no-unsafe-negation',
  'use-isnan',
]);

export const eslintDefaults = defineTool({
  name: 'eslint (default rules)',
  reportedAs: 'eslint',
  phase: 'lint',
  about: 'In a Node project that configures no linter. Only sure bugs are errors.',
  from: { ecosystem: node, packages: FOR_TYPESCRIPT, locate, installed: () => Promise.resolve('') },
  reads: SCRIPTS,
  variables: eslint.variables,
  plan({ project }) {
    const args = ({ scratch }: Setup) => [
      ...eslintReport(scratch),
      `--config=${helperPath('eslint-defaults.mjs')}`,
    ];
    const isProductCode = (file: string) => {
      const own = relativeInside(project.folder, file) ?? file;
      return (
        runsUnbundled(project) && !project.classify(own).is('testFile', 'testFolder', 'support')
      );
    };
    return {
      standsIn: true,
      reason: 'no lint config, so the recommended rules apply, with only sure bugs as errors',
      args,
      ran: [0, 1],
      async run(run) {
        const { parseScript } = await import('../syntax/javascript.js');
        const parses = (file: string, text: string) => parseScript(file, text).ok;
        return run({ read: (output) => parseDefaultEslint(output, isProductCode, parses) });
      },
      fix: (fix, ignoredRules) =>
        fix({ args: (setup) => [...args(setup), '--fix', ...rulesOff(ignoredRules)] }),
    };
  },
});

async function locate({ sources }: NodeProject, toolbox: Toolbox): Promise<Program> {
  const hasTypeScript = sources.some(isTypeScript);
  const pins = (hasTypeScript ? FOR_TYPESCRIPT : FOR_JAVASCRIPT).map(
    ({ name, pin }) => [name, pin] as const,
  );
  const { argv, version, home } = await provideNodeTool(
    'eslint',
    Object.fromEntries(pins),
    toolbox,
  );
  return {
    // It loads none of the project's code, whose Node may be too old for it.
    argv: argv.with(0, process.execPath),
    version,
    env: { QC_ESLINT_HOME: home, QC_ESLINT_TYPESCRIPT: hasTypeScript ? '1' : '' },
  };
}

function parseDefaultEslint(
  output: ToolOutput,
  isProductCode: (file: string) => boolean,
  parses: (file: string, text: string) => boolean,
): Parsed {
  const { linted, findings } = readEslintReport(output);
  if (linted === 0) throw new Error('it checked no file');
  const graded = findings
    // The project's comments may name rules of a linter that it runs some other way.
    .filter(
      ({ message }) =>
        !/^Definition for rule .* was not found|eslint-env .* no longer/.test(message),
    )
    .map((found): Observation => {
      if (found.rule === 'syntax-error' && parses(found.path, found.source)) {
        const why = `Not linted: this dialect needs an ESLint config (${found.message})`;
        return noteAt(found, RULES.notChecked, why);
      }
      const isSure =
        found.rule === 'syntax-error' ||
        SURE_BUGS.has(found.rule) ||
        (isSurelyUndefined(found) && isProductCode(found.path));
      return { ...found, severity: isSure ? 'error' : 'warning' };
    });
  return { findings: graded, excused: findings.length > 0 };
}

/** In a module, and with no sign that the name is a global from elsewhere. */
function isSurelyUndefined({ rule, message, source }: EslintFinding): boolean {
  const name = /^'(.+)' is not defined/.exec(message)?.[1];
  if (rule !== 'no-undef' || !name || /^[$_]/.test(name)) return false;
  const spelled = escapeRegExp(name);
  const isProvided = new RegExp(
    `typeof ${spelled}\\b|(global(This)?|window)\\.${spelled}\\b|\\b${spelled}\\s*=[^=]|for \\(${spelled}\\b|eslint-env`,
  );
  return /^\s*(import|export)\b|\brequire\(|\bexports\b/m.test(source) && !isProvided.test(source);
}
