import { ModuleResolver } from '../syntax/modules.js';
import { countsFor, toFound, type AuditedFile, type Found } from './audit-file.js';
import { roleOfPath } from '../scope/roles.js';
import type { Codebase, Rule } from './rule.js';

/** The files' own findings, and those of the rules that look across files. */
export async function conclude(
  audited: readonly AuditedFile[],
  rules: readonly Rule[],
  tree: Omit<Codebase, 'modules'>,
): Promise<Found[]> {
  const codebase = { ...tree, modules: new ModuleResolver(tree.files) };
  const across = await Promise.all(
    rules.map(async (rule) => {
      if (!('conclude' in rule)) return [];
      const telling = audited.filter(({ facts }) => rule.id in facts);
      if (telling.length === 0) return [];
      const facts = new Map(telling.map((file) => [file.path, file.facts[rule.id]]));
      return [...(await rule.conclude(facts, codebase))]
        .filter(({ path }) => countsFor(rule, roleOfPath(path)))
        .map((hit) => toFound(rule, hit.path, hit));
    }),
  );
  const all = [...audited.flatMap(({ found }) => found), ...across.flat()];
  const keyOf = ({ rule, line, column, path, message }: Found) =>
    `${rule} ${line}:${column} ${path} ${message}`;
  return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}
