import path from 'node:path';
import type { Project } from '../../kit/check.js';
import { readOwn } from '../../kit/project-files.js';
import { moduleOf } from './toolchain.js';

export interface GoLayout {
  /** An import path, or a file under one, from the module's folder. */
  local: (importPath: string) => string;
  /** Where a test function is declared. */
  locate: (folder: string, name: string) => { path: string; line: number } | undefined;
  examplesIn: (folder: string) => string[];
}

export function readTestLayout(project: Project, testFiles: string[]): GoLayout {
  const module = moduleOf(project) ?? '';
  const declared = new Map<string, { path: string; line: number }>();
  for (const file of testFiles) {
    for (const [index, row] of (readOwn(project, file) ?? '').split('\n').entries()) {
      const name = /^func ((?:Test|Example|Fuzz)[^\s(]*)\(/.exec(row)?.[1];
      if (name)
        declared.set(`${path.posix.dirname(file)} ${name}`, { path: file, line: index + 1 });
    }
  }
  return {
    local: (importPath) => path.posix.relative(module, importPath.split(' ')[0] ?? '') || '.',
    locate: (folder, name) => declared.get(`${folder} ${name.split('/')[0]}`),
    examplesIn: (folder) =>
      [...declared.keys()].flatMap((key) =>
        key.startsWith(`${folder} Example`) ? key.slice(folder.length + 1) : [],
      ),
  };
}

/** The packages that hold these files, as a command names them; with no file, all. */
export function packagesOf(files: string[]): string[] {
  const folders = files.map((file) => `./${path.posix.dirname(file)}`.replace(/\/\.$/, ''));
  return files.length > 0 ? [...new Set(folders)] : ['./...'];
}
