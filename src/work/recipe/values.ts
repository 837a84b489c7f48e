import { CheckError } from '../../model/errors.js';

export type Values = Map<string, string>;

export const PLACEHOLDER = /\{\{\s*([A-Za-z_][\w.]*)\s*\}\}/g;

export function lookUp(values: Values, name: string): string {
  const value = values.get(name);
  if (value !== undefined) return value;
  throw new CheckError(`There is no value "${name}"`, {
    remedy: `Give it with --set ${name}=..., in the recipe's context, or as an earlier step's output.`,
  });
}

/** In one pass, so a value that holds `{{name}}` stays as it is. */
export const fill = (template: string, values: Values) =>
  template.replace(PLACEHOLDER, (_, name: string) => lookUp(values, name));
