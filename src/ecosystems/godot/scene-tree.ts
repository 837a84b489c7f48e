import path from 'node:path';
import { readOwn } from '../../kit/project-files.js';
import { memoize } from '../../model/memoize.js';
import { isGdScript, type GodotProject } from './project.js';
import { propertyOf, unquote, type ResourceText, type Section } from './resource-text.js';
import { externalReference, referenceTo, type Resources } from './resources.js';

/** What cannot be told from text: a binary scene, a C# script, a missing file. */
export const UNKNOWN = 'unknown' as const;

interface Script {
  text: string;
  folder: string;
}

type Found = { script: Script | null | typeof UNKNOWN } | null | typeof UNKNOWN;

const DEEPEST_NESTING = 32;

export function resourceId(value = ''): { tag: string; id: string } | null {
  const [, kind, id = ''] = /^(Ext|Sub)Resource\(\s*(.*?)\s*\)/.exec(value) ?? [];
  return kind ? { tag: `${kind.toLowerCase()}_resource`, id: unquote(id) } : null;
}

export function nodePath({ attributes: { parent, name } }: Section): string {
  return parent === undefined ? '.' : path.posix.join(unquote(parent), unquote(name));
}

/** Finds nodes and their methods, through instanced scenes and base classes. */
export class SceneTree {
  private readonly nodesOf = memoize(
    ({ sections }: ResourceText) =>
      new Map(sections.filter(({ tag }) => tag === 'node').map((node) => [nodePath(node), node])),
  );
  private classes: Map<string, string> | undefined;

  constructor(
    private readonly project: GodotProject,
    private readonly resources: Resources,
  ) {}

  /** Null when the scene has no such node. */
  find(scene: string, wanted: string, depth = 0): Found {
    const parsed =
      scene.endsWith('.tscn') && depth < DEEPEST_NESTING ? this.project.resource(scene) : null;
    if (!parsed || parsed.problem || /^\.\.|%/.test(wanted)) return UNKNOWN;
    const nodes = this.nodesOf(parsed);
    const own = nodes.get(wanted);
    const script = propertyOf(own, 'script');
    if (script) return { script: this.scriptAt(scene, script.value) };
    if (own?.attributes.type) return { script: null };
    for (let holder = wanted; ; holder = path.posix.dirname(holder)) {
      const { instance, instance_placeholder: placeholder } = nodes.get(holder)?.attributes ?? {};
      if (instance ?? placeholder) {
        const file = this.fileAt(scene, instance);
        return file
          ? this.find(file, path.posix.relative(holder, wanted) || '.', depth + 1)
          : UNKNOWN;
      }
      if (holder === path.posix.dirname(holder)) return own ? { script: null } : null;
    }
  }

  /** The engine's own classes are not looked into. */
  defines(
    script: Script | null | typeof UNKNOWN,
    method: string,
    depth = 0,
  ): boolean | typeof UNKNOWN {
    if (script === null) return false;
    if (script === UNKNOWN || depth > DEEPEST_NESTING) return UNKNOWN;
    const names = [...script.text.matchAll(/^(?:[\w@][^\n#]*? )??func\s+([^\s(]+)/gm)];
    if (names.some(([, name]) => name === method)) return true;
    const [, written, inner, name = ''] =
      /^(?:[\w@][^\n#]*? )??extends\s*(?:["'](.+?)["'](\.)?|([\w.]+))/m.exec(script.text) ?? [];
    if (inner ?? name.includes('.')) return UNKNOWN;
    const base = written
      ? this.resources.resolve(referenceTo(written, script.folder)).file
      : this.fileOfClass(name);
    return base === undefined ? false : this.defines(this.scriptIn(base), method, depth + 1);
  }

  private fileOfClass(name: string): string | undefined {
    this.classes ??= new Map(
      this.resources.files.filter(isGdScript).flatMap((file) => {
        const declared = /^(?:[\w@][^\n#]*? )??class_name\s+(\w+)/m.exec(
          readOwn(this.project, file) ?? '',
        )?.[1];
        return declared ? [[declared, file] as const] : [];
      }),
    );
    return this.classes.get(name);
  }

  private sectionAt(scene: string, value: string | undefined): Section | undefined {
    const wanted = resourceId(value);
    return this.project
      .resource(scene)
      ?.sections.find(
        ({ tag, attributes }) => tag === wanted?.tag && unquote(attributes.id) === wanted.id,
      );
  }

  private fileAt(scene: string, value: string | undefined): string | null {
    const section = this.sectionAt(scene, value);
    return section?.tag === 'ext_resource'
      ? this.resources.resolve(externalReference(section, scene)).file
      : null;
  }

  private scriptAt(scene: string, value: string): Script | null | typeof UNKNOWN {
    if (value === 'null') return null;
    const builtIn = propertyOf(this.sectionAt(scene, value), 'script/source');
    return builtIn
      ? { text: unquote(builtIn.value), folder: path.posix.dirname(scene) }
      : this.scriptIn(this.fileAt(scene, value));
  }

  private scriptIn(file: string | null): Script | typeof UNKNOWN {
    const text = file && isGdScript(file) ? readOwn(this.project, file) : null;
    return file && text !== null ? { text, folder: path.posix.dirname(file) } : UNKNOWN;
  }
}
