// Gives each assignment its branch and recipe.
import { UsageError } from '../model/errors.js';
import type { Workstream } from '../model/work.js';
import { countFindings, type Assignment } from './assignment.js';
import type { BranchNames } from './branch-name.js';
import type { WorkContext } from './context.js';
import { loadRecipe } from './recipe/load.js';
import { allSteps, type Recipe } from './recipe/schema.js';

export interface Planned {
  assignment: Assignment;
  /** Its branch, unless it gives a report. */
  name: string;
  /** Null where the safe fixers do the work. */
  recipe: Recipe | null;
  isReport: boolean;
  /** Filled in as the work goes. */
  outcome: Workstream;
}

/** A workstream whose turn has come. */
export interface Due extends Planned {
  /** The achieved workstreams that it builds on. */
  earlier: Workstream[];
  /** The audit's master issue. */
  master: number | null;
}

const RECIPES = {
  question: 'investigation-workflow',
  investigation: 'investigation-workflow',
  operation: 'verification-workflow',
  development: 'default-workflow',
};

function recipeFor({ request, scope }: WorkContext, assignment: Assignment): Recipe | null {
  const named = assignment.recipe ?? request.recipe;
  if (named === undefined && request.agent === undefined) return null;
  const recipe = loadRecipe(named ?? RECIPES[assignment.kind], request.folder, scope.root);
  const lacking = recipe.requires.find((name) => !request.settings.get(name));
  if (lacking)
    throw new UsageError(`The recipe ${recipe.name} needs a value. Give --set ${lacking}=...`);
  const asking = allSteps(recipe).find(({ prompt }) => prompt !== undefined);
  if (asking && request.agent === undefined && !request.isDryRun)
    throw new UsageError(`The step "${asking.id}" of ${recipe.name} needs an agent. Give --agent.`);
  return recipe;
}

/** `order` holds the assignments of the whole run. */
export async function planWork(
  context: WorkContext,
  assignments: Assignment[],
  names: BranchNames,
  order: Assignment[],
): Promise<Planned[]> {
  for (const { branch } of assignments) if (branch) await names.reserve(branch);
  const planned: Planned[] = [];
  for (const assignment of assignments) {
    const { branch, issue, task, kind, targets, needs, follows } = assignment;
    const recipe = recipeFor(context, assignment);
    const isReport = recipe?.report === true || kind === 'question' || kind === 'investigation';
    const name = branch ?? (await names.make(issue, task));
    const outcome: Workstream = {
      issue,
      branch: isReport ? null : name,
      status: 'planned',
      rounds: 0,
      pull_request: null,
      duration: 0,
      task,
      kind,
      recipe: recipe?.name ?? null,
      after: [...needs, ...follows].map((each) => order.indexOf(each) + 1),
      commit: null,
      findings: { targeted: countFindings(targets), fixed: 0 },
      failure: null,
      report: null,
      folder: null,
    };
    planned.push({ assignment, name, recipe, isReport, outcome });
  }
  return planned;
}
