import path from 'node:path';
import { isManifest } from '../../scope/names.js';
import { isUnder } from '../../system/paths.js';
import { Diff } from '../diff/diff.js';

/** The projects that a change has moved to another folder, told by their manifests. */
export class MovedProjects {
  private readonly moves: { from: string; to: string }[];

  constructor(private readonly diff: Diff) {
    this.moves = diff.files
      .flatMap(({ oldPath, path: file }) =>
        oldPath && file && isManifest(path.posix.basename(oldPath))
          ? { from: path.posix.dirname(oldPath), to: path.posix.dirname(file) }
          : [],
      )
      .filter(({ from, to }) => from !== to)
      .sort((a, b) => b.to.length - a.to.length);
  }

  /** Where the projects in a folder of the base are now. */
  destinationsOf(folder: string): string[] {
    return this.moves.filter(({ from }) => from === folder).map(({ to }) => to);
  }

  /** Where a place of the head, tracked or not, would have been before. */
  before(place: string): string {
    const move = this.moves.find(({ to }) => isUnder(to, place.replace(/\/$/, '')));
    return move
      ? path.posix.join(move.from, place.slice(move.to === '.' ? 0 : move.to.length + 1))
      : place;
  }

  /** The change less the files that only went along with their project. */
  remainder(): Diff {
    return new Diff(
      this.diff.files.filter(
        ({ oldPath, path: file, hunks, isUnread }) =>
          !file ||
          oldPath === file ||
          this.before(file) !== oldPath ||
          hunks.length > 0 ||
          isUnread,
      ),
    );
  }
}
