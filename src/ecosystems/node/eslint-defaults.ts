import type { Observation } from '../../model/outcome.js';
import { isScript, isTypeScript } from '../../syntax/endings.js';
import { parseScript } from '../../syntax/javascript.js';
import { helperPath, relativeInside } from '../../system/paths.js';
import { escapeRegExp } from '../../system/scrub.js';
import {
  exitCodes,
  runFixer,
  toCheck,
  type Adapter,
  type Parsed,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { NODE_PINS } from '../../kit/pins.js';
import { eslintReport, readEslintReport, rulesOff, type EslintFinding } from './eslint.js';
import { formatWithPrettier } from './prettier.js';
import { runsUnbundled, type NodeProject } from './project.js';
import { provideNodeTool } from './tools.js';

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

/** ESLint's recommended rules, for a project that has no linter configured. */
export function eslintDefaults(project: NodeProject): Check | null {
  const files = inFocus(project, project.sources).filter(isScript);
  if (!project.sources.some(isScript)) return null;
  const hasTypeScript = project.sources.some(isTypeScript);
  const names = [
    'eslint',
    '@eslint/js',
    'globals',
    ...(hasTypeScript ? (['typescript-eslint', 'typescript'] as const) : []),
  ] as const;
  const base: Omit<Adapter, 'parse' | 'phase' | 'reason'> = {
    tool: 'eslint',
    cwd: project.folder,
    files,
    async locate({ toolbox }) {
      const tool = await provideNodeTool(
        'eslint',
        Object.fromEntries(names.map((name) => [name, NODE_PINS[name]])),
        toolbox,
      );
      return {
        ...tool,
        // It loads none of the project's code, whose Node may be too old for it.
        argv: tool.argv.with(0, process.execPath),
        env: { QC_ESLINT_HOME: tool.home, QC_ESLINT_TYPESCRIPT: hasTypeScript ? '1' : '' },
      };
    },
    args: ({ scratch }) => [
      ...eslintReport(scratch),
      `--config=${helperPath('eslint-defaults.mjs')}`,
    ],
    ran: exitCodes(0, 1),
  };
  const isProductCode = (file: string) => {
    const own = relativeInside(project.folder, file) ?? file;
    return runsUnbundled(project) && !project.classify(own).is('testFile', 'testFolder', 'support');
  };
  return {
    ...toCheck({
      ...base,
      phase: 'lint',
      installed: () => undefined,
      reason: 'no lint config, so the recommended rules apply, with only sure bugs as errors',
      parse: (output) => parseDefaultEslint(output, isProductCode),
    }),
    async fix(context, ignoredRules) {
      await runFixer(
        { ...base, args: (setup) => [...base.args(setup), '--fix', ...rulesOff(ignoredRules)] },
        context,
      );
      await formatWithPrettier(project, context);
    },
  };
}

export function parseDefaultEslint(
  output: ToolOutput,
  isProductCode: (file: string) => boolean,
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
      if (found.rule === 'syntax-error' && parseScript(found.path, found.source).ok) {
        return {
          ...found,
          rule: 'not-checked',
          severity: 'note',
          message: `Not linted: this dialect needs an ESLint config (${found.message})`,
        };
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
