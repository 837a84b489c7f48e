/** How the engine tells a front what is running. */
export interface Progress {
  start(label: string): void;
  finish(label: string, state: 'done' | 'problems' | 'broke' | 'skipped', detail: string): void;
}

/** Takes what is worth knowing and has no bearing on the verdict. */
export type Notify = (message: string) => void;
