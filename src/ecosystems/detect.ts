import path from 'node:path';
import type { Language } from '../config/schema.js';
import type { Candidate, Ecosystem, Refusal } from '../kit/ecosystem.js';
import { filesBelow } from '../kit/project-files.js';
import { classify, isSetAside, type FileClass } from '../scope/classify.js';
import { classifierFor } from '../scope/own-folders.js';
import type { Scope } from '../scope/scope.js';
import { isUnder } from '../system/paths.js';
import { ecosystemOf, ECOSYSTEMS } from './registry.js';

export interface Detected {
  /** From the repository root. */
  path: string;
  language: Language;
  reasons: string[];
}

export interface Detection {
  projects: Detected[];
  /** Manifests that make no project, and why; with the folder, where its code then goes unchecked. */
  passedOver: { path: string; reason: string; unchecked?: string }[];
}

interface Found {
  path: string;
  ecosystem: Ecosystem;
  manifests: string[];
}

const below = (folder: string, file: string) => path.posix.relative(folder, file);

/** Manifests by folder and language, outermost first. */
function manifestsIn(scope: Scope): Found[] {
  const found = new Map<string, Found>();
  for (const file of scope.files) {
    const { dir, base } = path.posix.parse(file);
    const ecosystem = ECOSYSTEMS.find(({ manifests }) => manifests.test(base));
    if (!ecosystem) continue;
    const key = `${dir} ${ecosystem.name}`;
    const manifests = [...(found.get(key)?.manifests ?? []), base];
    found.set(key, { path: dir || '.', ecosystem, manifests });
  }
  const depth = (folder: string) => (folder === '.' ? 0 : folder.split('/').length);
  return [...found.values()].sort((a, b) => depth(a.path) - depth(b.path));
}

const languageAt = (scope: Scope, folder: string, ecosystem: Ecosystem) =>
  ecosystem.languageAt?.(scope, folder) ?? ecosystem.languages[0];

/** A project under tools/ or scripts/ is real if it has tests, or code that must compile. */
function isToolOfItsOwn({ path: folder, ecosystem }: Found, place: FileClass, scope: Scope) {
  if (!place.is('tooling') || place.is('testFolder', 'example')) return false;
  return filesBelow(scope, folder).some((file) => {
    const found = classify(file);
    if (found.language !== ecosystem.name || isSetAside(found)) return false;
    const text = () => scope.read(path.posix.join(folder, file)) ?? '';
    return found.is('testFile') || ecosystem.mustCompile?.(text);
  });
}

async function whyNoProject(
  found: Found,
  accepted: Detected[],
  scope: Scope,
): Promise<Refusal | undefined> {
  const { path: folder, ecosystem, manifests } = found;
  const from = (outer: string) => classifierFor(scope, outer)(`${below(outer, folder)}/`);
  const named = from(scope.folder);
  if (named.is('vendored', 'built')) return { reason: 'vendored or built', goesUnchecked: true };
  if (named.is('fixture')) return { reason: 'a fixture or template' };

  const around = accepted.filter((other) => other.path !== folder && isUnder(other.path, folder));
  for (const other of around) {
    const foreign = ecosystemOf(other)?.foreign;
    if (foreign?.place(from(other.path))) return { reason: foreign.reason };
  }
  const candidate: Candidate = {
    scope,
    path: folder,
    manifests,
    isNested: around.length > 0,
    outer: around.filter((other) => ecosystemOf(other) === ecosystem).map((other) => other.path),
    isMember: (await ecosystem.isMember?.(scope, folder)) ?? false,
  };
  const covered = ecosystem.whyCovered?.(candidate);
  if (covered) return { reason: covered };
  const isAside = ({ path: outer }: Detected) =>
    from(outer).is('testFolder', 'support') && !isToolOfItsOwn(found, from(outer), scope);
  if (!candidate.isMember && around.some(isAside))
    return {
      reason: "among another project's tests, examples, docs or tools",
      goesUnchecked: true,
    };
  return ecosystem.whyNoProject?.(candidate);
}

/** The project of a language that needs no manifest, if the folder's loose files make one. */
function bareProject(scope: Scope, folder: string, nested: Detected[]): Detected | undefined {
  const named = classifierFor(scope, folder);
  const loose = filesBelow(scope, folder).filter(
    (file) =>
      !nested.some((other) => isUnder(other.path, path.posix.join(folder, file))) &&
      !isSetAside(named(file)) &&
      !named(file).is('support'),
  );
  for (const ecosystem of ECOSYSTEMS) {
    const reason = ecosystem.whyBare?.(loose);
    if (reason)
      return { path: folder, language: languageAt(scope, folder, ecosystem), reasons: [reason] };
  }
  return undefined;
}

export async function detectProjects(scope: Scope): Promise<Detection> {
  const projects: Detected[] = [];
  const passedOver: Detection['passedOver'] = [];
  for (const found of manifestsIn(scope)) {
    const { path: folder, ecosystem, manifests } = found;
    const refusal = await whyNoProject(found, projects, scope);
    if (refusal)
      passedOver.push({
        path: path.posix.join(folder, manifests[0] ?? ''),
        reason: refusal.reason,
        ...(refusal.goesUnchecked && { unchecked: folder }),
      });
    else
      projects.push({
        path: folder,
        language: languageAt(scope, folder, ecosystem),
        reasons: [`has ${manifests.join(', ')}`],
      });
  }
  const hasOutermost = projects.some((project) => project.path === scope.folder);
  const bare = hasOutermost ? undefined : bareProject(scope, scope.folder, projects);
  return { projects: bare ? [bare, ...projects] : projects, passedOver };
}

/** For a folder that the config names as a project. */
export function detectAt(scope: Scope, folder: string): Language[] {
  const languages = manifestsIn(scope)
    .filter((found) => found.path === folder)
    .map(({ ecosystem }) => languageAt(scope, folder, ecosystem));
  return languages.length > 0 ? languages : [bareProject(scope, folder, [])?.language ?? 'general'];
}
