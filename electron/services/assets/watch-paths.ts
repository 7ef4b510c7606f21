import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { folded, realPathOf } from '../paths.ts';

/**
 * Calls back when any of these files may have been written, made, removed or replaced. It watches
 * each folder on the way to them for the next name alone, since a watch on a file or a folder
 * stays with the old one when another takes its place. Gives the function that stops it.
 */
export async function watchPaths(
  paths: readonly string[],
  onChange: () => void,
): Promise<() => void> {
  const names = new Map<string, Set<string>>();
  const targets = await Promise.all(paths.map((path) => realPathOf(path)));
  for (let path of new Set([...paths, ...targets])) {
    for (let folder = dirname(path); folder !== path; path = folder, folder = dirname(path)) {
      names.set(folder, (names.get(folder) ?? new Set()).add(folded(basename(path))));
    }
  }

  const watchers: FSWatcher[] = [];
  for (const [folder, wanted] of names) {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        if (name === null || wanted.has(folded(name))) onChange();
      });
      // Windows reports the removal of a watched folder as an error.
      watchers.push(watcher.on('error', onChange));
    } catch {
      // The folder above reports a missing one's arrival. A disk that cannot be watched is read on focus.
    }
  }
  return () => {
    for (const watcher of watchers) watcher.close();
  };
}
