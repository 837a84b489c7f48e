import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../model/errors.js';
import { decodeText } from './text.js';

/** The file's text, or null when there is no such file. */
export function readText(file: string): string | null {
  try {
    return decodeText(fs.readFileSync(file));
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP')) return null;
    throw error;
  }
}

/** Readers see the old file or the new one. A link in its place is replaced, not followed. */
export function writeAtomically(file: string, content: string): void {
  const draft = `${file}.${randomBytes(6).toString('hex')}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(draft, content, { flag: 'wx' });
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export const DRAFT_ENDING = '.qc-draft';

/** Gives a user's file new content in one step, and keeps its mode and owner. */
export function replaceFile(file: string, content: Buffer): void {
  const { mode, uid, gid } = fs.statSync(file);
  const draft = path.join(path.dirname(file), `.${randomBytes(6).toString('hex')}${DRAFT_ENDING}`);
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
    try {
      fs.chownSync(draft, uid, gid);
    } catch (error) {
      // Only root can give a file away.
      if (!hasCode(error, 'EPERM', 'EINVAL', 'ENOTSUP')) throw error;
    }
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

export function removeTree(target: string): void {
  fs.rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}

/** The first of `name.bak`, `name.bak.2`, ... that is free. */
export function freeBackupName(file: string): string {
  for (let attempt = 1; ; attempt++) {
    const name = attempt === 1 ? `${file}.bak` : `${file}.bak.${attempt}`;
    if (!fs.lstatSync(name, { throwIfNoEntry: false })) return name;
  }
}

/** A file's first bytes. */
export function readStart(file: string, bytes: number): Buffer {
  const [descriptor, start] = [fs.openSync(file, 'r'), Buffer.allocUnsafe(bytes)];
  try {
    return start.subarray(0, fs.readSync(descriptor, start));
  } finally {
    fs.closeSync(descriptor);
  }
}

export const isFile = (file: string) => fs.existsSync(file) && fs.statSync(file).isFile();

/** Empty when there is no such folder. */
export function entriesIn(folder: string): fs.Dirent[] {
  const isFolder = fs.existsSync(folder) && fs.statSync(folder).isDirectory();
  return isFolder ? fs.readdirSync(folder, { withFileTypes: true }) : [];
}
