import { useEffect, useState } from 'react';
import type { ListedEntry } from '#shared/contract/api.ts';
import { messageOf } from '#shared/contract/errors.ts';

interface Loaded<Preview> {
  preview?: Preview;
  /** A whole message, if it cannot be used. */
  damage?: string;
}

/** Makes it once for each version of an entry, and tries again after a failure. */
export function oncePerEntry<Preview>(make: (entry: ListedEntry) => Promise<Preview>) {
  const previews = new WeakMap<ListedEntry, Promise<Preview>>();
  return (entry: ListedEntry): Promise<Preview> => {
    const preview = previews.get(entry) ?? make(entry);
    previews.set(entry, preview);
    preview.catch(() => previews.delete(entry));
    return preview;
  };
}

/** Nothing is loaded until it is `wanted`. Some damage shows only then, such as a broken picture. */
export function useEntryPreview<Preview>(
  entry: ListedEntry,
  wanted: boolean,
  previewOf: (entry: ListedEntry) => Promise<Preview>,
): Loaded<Preview> {
  const [made, setMade] = useState<{ of: ListedEntry; preview?: Preview; fault?: string }>();
  useEffect(() => {
    if (!wanted || entry.fault !== undefined) return;
    previewOf(entry).then(
      (preview) => setMade({ of: entry, preview }),
      (error: unknown) => setMade({ of: entry, fault: messageOf(error) }),
    );
  }, [entry, wanted, previewOf]);
  const { preview, fault } = made?.of === entry ? made : { preview: undefined, fault: entry.fault };
  return { preview, damage: fault && `“${entry.name}” is damaged. ${fault}` };
}
