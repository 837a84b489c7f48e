import type { Check } from '../../kit/check.js';
import { sumOf } from '../../model/groups.js';
import { noteAt, warningAt, type Observation } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import type { GodotProject } from './project.js';
import { scriptFacts, type ScriptFacts } from './script-facts.js';

function observe({ file, typed, declarations, ignoredWarnings }: ScriptFacts): Observation[] {
  const share = `${Math.floor((100 * typed) / declarations)}% typed: ${typed} of ${plural(declarations, 'declaration')}`;
  return [
    ...(typed < declarations ? [noteAt({ path: file }, 'untyped-declarations', share)] : []),
    ...ignoredWarnings.map(({ text, line }) =>
      warningAt({ path: file, line }, 'warning-ignore', text),
    ),
  ];
}

/** A measurement: only the engine can check GDScript's types. */
export function typedShare(project: GodotProject): Check | null {
  if (project.scripts.length === 0) return null;
  return {
    phase: 'types',
    tool: 'gdscript',
    reason: 'the share of declarations with a type, and the warnings that are turned off',
    preview: [`read <${plural(project.scripts.length, 'file')}>`],
    async run(context) {
      const facts = await scriptFacts(project, context);
      const sum = (key: 'typed' | 'declarations') => sumOf(facts, (each) => each[key]);
      return {
        findings: facts.flatMap(observe),
        declarations: { typed: sum('typed'), total: sum('declarations') },
      };
    },
  };
}
