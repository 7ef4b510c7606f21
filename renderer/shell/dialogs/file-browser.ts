import { useEffect, useState } from 'react';
import type { FileDialog, FolderListing } from '#shared/contract/api.ts';
import { messageOf } from '#shared/contract/errors.ts';
import { call } from '../../host/client.ts';

export type Entry = FolderListing['entries'][number];

/** The state of the page's file dialog: the folder on show, and what a typed name comes to. */
export function useFileBrowser(id: number, dialog: FileDialog, answer: (paths: string[]) => void) {
  const [listing, setListing] = useState<FolderListing | null>(null);
  const [error, setError] = useState('');
  /** A file that saving would replace, until the artist has confirmed that. */
  const [replacing, setReplacing] = useState<Entry | null>(null);

  const list = (folder: string) => call('dialog.list', { id, folder });
  const show = (next: FolderListing) => {
    setListing(next);
    setError('');
  };
  const fail = (cause: unknown) => setError(messageOf(cause));

  useEffect(() => {
    call('dialog.list', { id, folder: dialog.folder }).then(
      (first) => setListing((shown) => shown ?? first),
      (cause: unknown) => setError(messageOf(cause)),
    );
  }, [id, dialog.folder]);

  /** Returns whether the name was a folder, which is then on show. */
  async function submit(typed: string): Promise<boolean> {
    const isRooted = /^([/\\~]|[a-z]:)/i.test(typed);
    const path = isRooted ? typed : `${listing?.folder ?? dialog.folder}/${typed}`;
    const folder = await list(path).catch(() => null);
    if (folder) show(folder);
    else if (dialog.type === 'open') answer([path]);
    else await saveAs(withExtension(path, dialog)).catch(fail);
    return folder !== null;
  }

  async function saveAs(path: string): Promise<void> {
    const cut = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
    const { entries } = await list(path.slice(0, cut));
    // Most disks ignore letter case, so a name that differs only in that may be the same file.
    const name = path.slice(cut).toLowerCase();
    const existing = entries.find((entry) => entry.name.toLowerCase() === name);
    if (existing) setReplacing({ ...existing, path });
    else answer([path]);
  }

  const enter = (folder: string) => void list(folder).then(show, fail);
  return { listing, error, replacing, enter, submit, keepExisting: () => setReplacing(null) };
}

function withExtension(path: string, { filter: { extensions } }: FileDialog): string {
  const hasOne = extensions.some((each) => each === '*' || path.toLowerCase().endsWith(`.${each}`));
  return hasOne ? path : `${path}.${extensions[0]}`;
}
