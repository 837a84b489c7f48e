import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import type { Toolbox } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
import { isUnder, staysInside, upFrom } from '../../system/paths.js';
import { isTextResource, type GodotProject } from './project.js';
import { unquote, type Section } from './resource-text.js';

/** As the engine has it: a known UID wins, and the path is the fallback. */
export interface Reference {
  path?: string;
  uid?: string;
  /** Where a relative path starts. */
  from: string;
}

export type Resolution =
  | { file: string }
  /** `excuse` says why it may be there when the game runs. */
  | { file: null; fault: string; excuse: string | null };

/** These hold their UID inside, mostly compressed. */
const BINARY_RESOURCE =
  /\.(res|scn|material|(multi)?mesh|meshlib|anim|theme|stylebox|shape|\w*tex|fontdata|lmbake|occ)$/;
const IN_A_BINARY = 'a binary resource may have its id';

const unresolved = (fault: string, excuse: string | null) => ({ file: null, fault, excuse });

export function referenceTo(written: string, from: string): Reference {
  return written.startsWith('uid://') ? { uid: written, from } : { path: written, from };
}

export function externalReference({ attributes }: Section, file: string): Reference {
  const [written, uid] = [unquote(attributes.path), unquote(attributes.uid)];
  return { ...referenceTo(written || uid, path.posix.dirname(file)), ...(uid && { uid }) };
}

/** What the project holds, addons and excluded files too. Paths are from its folder. */
export class Resources {
  readonly files: string[];
  private readonly known: Set<string>;
  private readonly byUid = new Map<string, string>();
  /** Written when the engine imports something else, as translations are. */
  private readonly generated = new Set<string>();

  private constructor(private readonly project: GodotProject) {
    const excluded = project.scope.excluded.filter((file) => isUnder(project.path, file));
    this.files = [
      ...project.files,
      ...excluded.map((file) => path.posix.relative(project.path, file)),
    ];
    this.known = new Set(this.files);
    for (const file of this.files) {
      const isSidecar = /\.(uid|import)$/.test(file);
      const text = isSidecar || isTextResource(file) ? (readOwn(project, file) ?? '') : '';
      const uid = /uid:\/\/\w+/.exec(isSidecar ? text : text.slice(0, text.indexOf(']')))?.[0];
      const owner = isSidecar ? file.replace(/\.\w+$/, '') : file;
      if (uid && (this.known.has(owner) || !this.byUid.has(uid))) this.byUid.set(uid, owner);
      const made = /^(?:dest_)?files=.*/gm;
      for (const row of isSidecar ? (text.match(made) ?? []) : [])
        for (const [, name = ''] of row.matchAll(/"res:\/\/([^"]+)"/g)) this.generated.add(name);
    }
  }

  static of(project: GodotProject, toolbox: Toolbox): Promise<Resources> {
    return toolbox.once(`godot resources ${project.folder}`, () =>
      Promise.resolve(new Resources(project)),
    );
  }

  resolve({ path: written, uid, from }: Reference): Resolution {
    const byUid = uid && this.byUid.get(uid);
    if (byUid && this.exists(byUid)) return { file: byUid };
    const bare = written?.replace(/::.*/, '');
    const file =
      bare === undefined
        ? byUid
        : path.posix.join(bare.startsWith('res://') ? '.' : from, bare.replace('res://', ''));
    if (!file) {
      const hasBinary = this.files.some((each) => BINARY_RESOURCE.test(each));
      return unresolved(`no file has the id ${uid}`, hasBinary ? IN_A_BINARY : null);
    }
    if (this.exists(file)) return { file };
    const twin = this.files.find((each) => each.toLowerCase() === file.toLowerCase());
    return twin
      ? unresolved(`res://${file} is spelt res://${twin}, and exported games mind the case`, null)
      : unresolved(`res://${file} does not exist`, this.excuse(file, uid));
  }

  private exists(file: string): boolean {
    if (this.known.has(file) || this.generated.has(file) || /^\.(godot|import)\//.test(file))
      return true;
    const absolute = path.join(this.project.folder, file);
    // The listing has the true case, also where the file system does not mind it.
    return (
      staysInside(this.project.scope.root, absolute) &&
      fs.existsSync(absolute) &&
      fs.readdirSync(path.dirname(absolute)).includes(path.basename(absolute))
    );
  }

  private excuse(file: string, uid: string | undefined): string | null {
    const { scope, path: folder } = this.project;
    const inRepository = path.posix.join(folder, file);
    if (inRepository.startsWith('..')) return null;
    const isIgnored = upFrom(path.posix.dirname(inRepository)).some((holder) =>
      ignore()
        .add(scope.read(path.posix.join(holder, '.gitignore')) ?? '')
        .ignores(path.posix.relative(holder, inRepository)),
    );
    if (isIgnored) return 'git ignores it';
    const submodules = [...(scope.read('.gitmodules') ?? '').matchAll(/^\s*path\s*=\s*(.+)/gm)];
    if (submodules.some(([, submodule = '']) => isUnder(submodule.trim(), inRepository)))
      return 'it lies in a submodule';
    const addon = /^addons\/[^/]+\//.exec(file)?.[0];
    if (addon && !this.files.some((each) => each.startsWith(addon)))
      return 'its addon is not in the repository';
    const kind = path.posix.extname(file);
    const hasMoved =
      uid &&
      !this.byUid.has(uid) &&
      this.files.some((each) => each.endsWith(kind) && BINARY_RESOURCE.test(each));
    return hasMoved ? IN_A_BINARY : null;
  }
}
