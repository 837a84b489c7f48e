/** What names a base. */
export type BaseSource =
  | { kind: 'ref'; ref: string }
  | {
      kind: 'pull-request';
      head: string;
      baseBranch?: string;
      baseCommit?: string;
      testMerge?: string;
    }
  | { kind: 'merge-queue'; base: string }
  | {
      kind: 'push';
      before: string;
      forced: boolean;
      branch: string | null;
      defaultBranch?: string;
    };

/** For fetching the base when the checkout keeps no token. */
export interface Credentials {
  serverUrl: string;
  token: string;
}
