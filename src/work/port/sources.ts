import path from 'node:path';
import { TOOL_FOLDERS } from '../../scope/names.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { readText } from '../../system/files.js';
import { listFiles } from '../../system/git.js';
import { parseCode } from '../same-code.js';

/** A clone's files as they are now. */
export class Sources {
  constructor(readonly root: string) {}

  list(): Promise<string[]> {
    return listFiles(this.root, TOOL_FOLDERS);
  }

  async parse(files: string[]): Promise<SourceFile[]> {
    const parsed: SourceFile[] = [];
    for (const file of files) {
      const text = readText(path.join(this.root, file));
      const code = text !== null && (await parseCode(file, text));
      if (code) parsed.push(code);
    }
    return parsed;
  }
}
