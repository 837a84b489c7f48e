import type { Ecosystem } from '../kit/ecosystem.js';
import { isSetAside, type FileClass } from '../scope/classify.js';
import { go } from './go/index.js';
import { godot } from './godot/index.js';
import { node } from './node/index.js';
import { python } from './python/index.js';
import { rust } from './rust/index.js';

export const ECOSYSTEMS: readonly Ecosystem[] = [python, node, rust, go, godot];

/** Unset for a general project. */
export const ecosystemOf = ({ language }: { language: string }) =>
  ECOSYSTEMS.find(({ languages }) => languages.some((name) => name === language));

/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
export const familyOf = (project: { language: string }): string =>
  ecosystemOf(project)?.name ?? project.language;

/** Whether a project of this language takes the file for other people's code. */
export const isForeignTo = (project: { language: string }, named: FileClass) =>
  isSetAside(named) || Boolean(ecosystemOf(project)?.foreign?.place(named));
