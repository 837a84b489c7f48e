import fs from 'node:fs';
import path from 'node:path';
import { hasCode, messageOf } from '../model/errors.js';
import type { Notify } from '../model/progress.js';

const LOG_NAME = /^\d{8}_\d{6}_\d{6}\.txt$/;
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;

export interface Log {
  name: string;
  write(chunk: Buffer | string): void;
  close(): void;
}

/** One private file per process. Trouble with a log is reported once and stops nothing. */
export class LogFolder {
  /** Whether any process was about to start. */
  isUsed = false;
  private reported = false;

  constructor(
    readonly folder: string,
    private readonly notify: Notify,
  ) {}

  open(): Log | null {
    this.isUsed = true;
    return this.attempt((): Log => {
      fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const { name, descriptor } = this.createExclusively();
      return {
        name,
        write: (chunk) => this.attempt(() => fs.writeFileSync(descriptor, chunk)),
        close: () => this.attempt(() => fs.closeSync(descriptor)),
      };
    });
  }

  removeOld(): void {
    if (!fs.existsSync(this.folder)) return;
    const oldestKept = logName((Date.now() - KEPT_MILLISECONDS) * 1000);
    this.attempt(() => {
      for (const name of fs.readdirSync(this.folder)) {
        if (LOG_NAME.test(name) && name < oldestKept) {
          fs.rmSync(path.join(this.folder, name), { force: true });
        }
      }
    });
  }

  private createExclusively() {
    for (let time = Math.floor((performance.timeOrigin + performance.now()) * 1000); ; time++) {
      const name = logName(time);
      try {
        return { name, descriptor: fs.openSync(path.join(this.folder, name), 'wx', 0o600) };
      } catch (error) {
        if (!hasCode(error, 'EEXIST')) throw error;
      }
    }
  }

  private attempt<T>(action: () => T): T | null {
    try {
      return action();
    } catch (error) {
      if (!this.reported) this.notify(`Tool logs could not be written: ${messageOf(error)}`);
      this.reported = true;
      return null;
    }
  }
}

function logName(microseconds: number): string {
  const stamp = new Date(microseconds / 1000).toISOString().slice(0, 19).replace(/[-:]/g, '');
  return `${stamp.replace('T', '_')}_${String(microseconds % 1e6).padStart(6, '0')}.txt`;
}
