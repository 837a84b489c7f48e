import path from 'node:path';
import type { Check } from '../../kit/check.js';
import { fromEach } from '../../kit/project-files.js';
import { failedImport } from '../../kit/source-text.js';
import { plural } from '../../model/words.js';
import { classify, isTest } from '../../scope/classify.js';
import { isTextResource, type GodotProject } from './project.js';
import { unquote } from './resource-text.js';
import { externalReference, referenceTo, Resources, type Reference } from './resources.js';
import { scriptFacts, type ScriptFacts } from './script-facts.js';

interface Use {
  /** What the message calls it. */
  how: string;
  reference: Reference;
  file: string;
  line: number;
  excuse?: string;
}

/** In a game, scripts/ and tools/ hold the product itself. */
const isAside = (file: string) =>
  isTest(file) || classify(file).is('example') || /(^|\/)script_templates\//.test(file);

function inSettings(project: GodotProject): Use[] {
  return (project.resource('project.godot')?.sections ?? []).flatMap(({ tag, properties }) =>
    properties.flatMap(({ key, value, line }) => {
      const how =
        tag === 'autoload'
          ? `The autoload ${key}`
          : /^run\/main_scene/.test(key) && 'The main scene';
      const written = unquote(value).replace(/^\*/, '');
      const excuse = key.includes('.') ? 'it is for some platforms only' : undefined;
      if (!how || !written) return [];
      return { how, reference: referenceTo(written, '.'), file: 'project.godot', line, excuse };
    }),
  );
}

function inResource(project: GodotProject, file: string): Use[] {
  return (project.resource(file)?.sections ?? [])
    .filter(({ tag }) => tag === 'ext_resource')
    .map((section) => ({
      how: 'ext_resource',
      reference: externalReference(section, file),
      file,
      line: section.line,
    }));
}

function inScript({ file, loads, asksFirst }: ScriptFacts): Use[] {
  return loads.map(({ how, written, line }) => ({
    how,
    reference: referenceTo(written, path.posix.dirname(file)),
    file,
    line,
    excuse:
      asksFirst && how !== 'preload' && how !== 'extends'
        ? 'the script asks whether files exist'
        : undefined,
  }));
}

export function references(project: GodotProject): Check {
  const resources = project.sources.filter(isTextResource);
  const count = resources.length + project.scripts.length + 1;
  return {
    phase: 'imports',
    tool: 'qc',
    reason: 'what scripts, scenes and project.godot refer to, by path or UID, must exist',
    preview: [`read <${plural(count, 'file')}>`],
    async run(context) {
      const index = await Resources.of(project, context.toolbox);
      const uses = [
        ...inSettings(project),
        ...(await scriptFacts(project, context)).flatMap(inScript),
        ...(await fromEach(resources, context.runner, 'Reading the scenes', (file) =>
          inResource(project, file),
        )),
      ];
      const findings = uses.flatMap(({ how, reference, file, line, ...use }) => {
        const resolved = index.resolve(reference);
        if (resolved.file !== null) return [];
        const excuse =
          resolved.excuse ?? use.excuse ?? (isAside(file) ? 'a test, example or doc' : null);
        return failedImport({ path: file, line }, `${how}: ${resolved.fault}`, excuse);
      });
      return { findings, modules: count };
    },
  };
}
