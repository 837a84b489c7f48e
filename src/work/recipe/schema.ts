import * as z from 'zod';
import { flag, seconds, section, text, wholeNumber } from '../../config/values.js';

const GATE_KINDS = [
  'check',
  'python-api',
  'python-coverage',
  'rust-tests-ported',
  'rust-module',
  'rust-audit',
  'parity',
] as const;
export type GateKind = (typeof GATE_KINDS)[number];

const ACTIONS = ['command', 'prompt', 'recipe', 'gate'] as const;

const scalar = z.preprocess(
  (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
  z.string('a piece of text; put quotes around one that starts with {{'),
);
const name = z.string('a name').regex(/^[A-Za-z_]\w*$/, 'a name of letters, digits and _');

const refuse = (context: z.RefinementCtx, message: string, path: PropertyKey[] = []) =>
  context.addIssue({ code: 'custom', params: { isSentence: true }, path, message });

const step = section({
  id: text,
  command: scalar.optional(),
  prompt: scalar.optional(),
  recipe: text.optional(),
  gate: z
    .preprocess(
      (value) => (value === true ? 'check' : value),
      z.enum(GATE_KINDS, `one of ${GATE_KINDS.join(', ')}`),
    )
    .optional(),
  condition: scalar.optional(),
  output: name.optional(),
  timeout: seconds.optional(),
  may_fail: flag.default(false),
  read_only: flag.default(false),
  for_each: scalar.optional(),
  until: scalar.optional(),
  max_iterations: scalar.optional(),
}).superRefine((given, context) => {
  const subject = `the step "${given.id}"`;
  if (ACTIONS.filter((action) => given[action] !== undefined).length !== 1)
    refuse(context, `${subject} needs exactly one of ${ACTIONS.join(', ')}.`);
  if ((given.until === undefined) !== (given.max_iterations === undefined))
    refuse(context, `${subject} needs both until and max_iterations, or neither.`);
});

export const recipeSchema = section({
  name: text,
  description: text.optional(),
  context: z.record(name, scalar, 'a section of names and their default values').default({}),
  requires: z.array(name, 'a list of names').default([]),
  rounds: z
    .preprocess(
      (value) => wholeNumber.safeParse(value).data ?? value,
      z.int('1, 2 or 3').min(1).max(3),
    )
    .default(3),
  report: flag.default(false),
  steps: z.array(step, 'a list of one step or more').min(1),
}).superRefine(({ steps }, context) => {
  const ids = steps.map(({ id }) => id);
  const again = ids.findIndex((id, index) => ids.indexOf(id) < index);
  if (again !== -1)
    refuse(context, 'an earlier step has this id. Give each its own.', ['steps', again]);
});

export type Step = z.infer<typeof step> & { nested?: Recipe };

export interface Recipe extends Omit<z.infer<typeof recipeSchema>, 'steps'> {
  steps: Step[];
}

/** With those of the recipes inside it. */
export const allSteps = ({ steps }: Recipe): Step[] =>
  steps.flatMap((each) => [each, ...(each.nested ? allSteps(each.nested) : [])]);
