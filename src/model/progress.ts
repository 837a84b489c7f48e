/** How the engine tells a front what is running. */
export interface Progress {
  start(label: string): void;
  finish(label: string, state: 'done' | 'problems' | 'broke' | 'skipped', detail: string): void;
}
