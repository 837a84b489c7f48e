import fs from 'node:fs';
import path from 'node:path';
import { parseYaml } from '../../config/parse.js';
import { CheckError, UsageError } from '../../model/errors.js';
import { builtPath } from '../../system/paths.js';
import { readGiven } from '../workstreams-file.js';
import { parseCondition } from './condition.js';
import { recipeSchema, type Recipe, type Step } from './schema.js';

const DEEPEST = 3;

/** A file from `folder`, else a name: of a file there, of the repository's own, or of a bundled one. */
function locate(name: string, folder: string, root: string): string {
  const bundled = builtPath('recipes');
  const found = [
    path.resolve(folder, name),
    ...[folder, path.join(root, '.qc', 'recipes'), bundled].flatMap((place) =>
      ['yaml', 'yml'].map((ending) => path.join(place, `${name}.${ending}`)),
    ),
  ].find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  if (found) return found;
  const names = fs
    .readdirSync(bundled)
    .flatMap((file) => /^(.*-workflow)\.yaml$/.exec(file)?.[1] ?? []);
  throw new UsageError(
    `There is no recipe "${name}". Name a file, one in .qc/recipes, or one of: ${names.join(', ')}.`,
  );
}

function checkConditions({ id, condition, until }: Step, source: string): void {
  try {
    for (const written of [condition, until]) if (written !== undefined) parseCondition(written);
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    throw new UsageError(`${source}, step "${id}": ${error.message}. ${error.details.remedy}`);
  }
}

/** Reads the nested recipes too, so that a mistake shows before any work starts. */
export function loadRecipe(
  name: string,
  folder: string,
  root: string,
  outer: string[] = [],
): Recipe {
  const file = locate(name, folder, root);
  const source = path.basename(file);
  if (outer.length > DEEPEST)
    throw new UsageError(
      `Recipes nest more than ${DEEPEST} deep: ${[...outer, source].join(' → ')}. Flatten them.`,
    );
  const recipe: Recipe = parseYaml(recipeSchema, readGiven(file, 'The recipe'), source);
  for (const step of recipe.steps) {
    checkConditions(step, source);
    if (step.recipe !== undefined)
      step.nested = loadRecipe(step.recipe, path.dirname(file), root, [...outer, source]);
  }
  return recipe;
}
