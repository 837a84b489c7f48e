/** Files and folders that match, as absolute paths. Links to folders are not entered. */
export async function findPaths(folder: string, pattern: string): Promise<string[]> {
  const { create } = await import('@actions/glob');
  const literalFolder = folder.replace(/[[?*]/g, '[$&]');
  const globber = await create(`${literalFolder}/${pattern.replace(/^\.\//, '')}`, {
    followSymbolicLinks: false,
    implicitDescendants: false,
  });
  return (await globber.glob()).sort();
}

/** The Actions toolkit prints `::debug::` lines on stdout, where the command prints its result. */
export function muteToolkitDebug(): void {
  const write = process.stdout.write.bind(process.stdout) as (...args: unknown[]) => boolean;
  process.stdout.write = (...args: unknown[]) =>
    (typeof args[0] === 'string' && args[0].startsWith('::debug::')) || write(...args);
}
