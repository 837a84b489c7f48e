import fs from 'node:fs';
import path from 'node:path';
import type { Progress } from '../model/progress.js';
import type { Scrub } from '../system/scrub.js';

/** A workstream's `log.txt`. As a Progress, it takes down the checks of its gates. */
export class WorkLog implements Progress {
  constructor(
    readonly folder: string,
    private readonly scrub: Scrub,
  ) {}

  write(heading: string, detail = ''): void {
    const body = detail.trim() ? `${detail.trimEnd().replace(/^/gm, '    ')}\n` : '';
    const entry = `${new Date().toISOString()} ${heading}\n${body}`;
    fs.appendFileSync(path.join(this.folder, 'log.txt'), this.scrub(entry), { mode: 0o600 });
  }

  start(): void {
    // The line at its end says all.
  }

  finish(label: string, state: string, detail: string): void {
    this.write(`  ${label}: ${state}${detail && ` (${detail})`}`);
  }
}
