import type { DroppedFile } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { checkDumpLength } from '#shared/contract/framebuffer.ts';
import { bridge, call } from '../host/client.ts';
import { workbench } from '../store/workbench.ts';
import { addImported, importFiles, type Assignment } from './assets.ts';
import { openToCompress } from './compress.ts';
import { takeFontFiles } from './font-converter.ts';
import { showDump } from './framebuffer.ts';
import { openPhoto } from './photo.ts';
import { openFile, playPackage } from './project.ts';

const OPENS = /\.(diorama|dpak|mpo)$/i;

/** A JPEG is a texture, except when it is dropped on the photo viewer. */
const opens = (name: string) =>
  OPENS.test(name) || (workbench().photo !== null && /\.jpe?g$/i.test(name));

/** Opens or imports what was dropped. `transfer` is readable only until this first awaits. */
export async function receiveDrop(
  transfer: DataTransfer,
  ...assigns: (Assignment | undefined)[]
): Promise<void> {
  const files = [...transfer.files];
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const hasFolder = entries.some(({ isDirectory }) => isDirectory);

  if (workbench().overlay === 'compress') return compressDropped(files, hasFolder);
  if (workbench().overlay === 'fontConverter') return convertDropped(files, entries, hasFolder);
  if (workbench().dump) return showDroppedDump(files, hasFolder);

  const paths = hasFolder ? [] : ((await bridge().chooseDropped?.(files)) ?? []);
  if (paths.length > 0) {
    const opened = paths.find(opens);
    return opened === undefined ? importFiles(paths, ...assigns) : openFile(opened);
  }

  const opened = files.find(({ name }) => opens(name));
  if (opened) return openWithoutPath(opened);
  const dropped = hasFolder
    ? await readEntries(entries)
    : await Promise.all(files.map((file) => read(file, file.name)));
  if (dropped.length > 0) await addImported(call('assets.copy', { files: dropped }), ...assigns);
}

async function compressDropped([file, ...others]: File[], hasFolder: boolean): Promise<void> {
  if (!file || others.length > 0 || hasFolder) {
    throw new StudioError('bad-file', 'The Compress tool takes one file at a time, and no folder.');
  }
  const [path] = (await bridge().chooseDropped?.([file])) ?? [];
  if (path !== undefined) return openToCompress({ path });
  const { bytes } = await read(file, file.name);
  return openToCompress({ dropped: { name: file.name, bytes } });
}

async function convertDropped(files: File[], entries: FileSystemEntry[], hasFolder: boolean) {
  if (hasFolder) return takeFontFiles({ dropped: await readEntries(entries) });
  const paths = (await bridge().chooseDropped?.(files)) ?? [];
  if (paths.length > 0) return takeFontFiles({ paths });
  return takeFontFiles({ dropped: await Promise.all(files.map((file) => read(file, file.name))) });
}

async function showDroppedDump([file, ...others]: File[], hasFolder: boolean): Promise<void> {
  if (!file || others.length > 0 || hasFolder) {
    throw new StudioError('bad-file', 'Drop one framebuffer dump at a time, and no folder.');
  }
  checkDumpLength(file.name, file.size);
  showDump({ name: file.name, bytes: (await read(file, file.name)).bytes });
}

async function openWithoutPath(file: File): Promise<void> {
  if (/\.diorama$/i.test(file.name)) {
    const cause = 'a browser window cannot see where a dropped project is. Use File > Open.';
    throw new StudioError('bad-file', `${file.name}: ${cause}`);
  }
  const dropped = { name: file.name, bytes: (await read(file, file.name)).bytes };
  if (/\.dpak$/i.test(file.name)) playPackage(dropped);
  else await openPhoto({ dropped });
}

async function read(file: File, path: string): Promise<DroppedFile> {
  try {
    return { path, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (cause) {
    throw new StudioError('bad-file', `${path}: the browser could not read it`, { cause });
  }
}

async function readEntries(entries: readonly FileSystemEntry[]): Promise<DroppedFile[]> {
  const shown = entries.filter(({ name }) => !name.startsWith('.'));
  const lists = shown.map(async (entry) => {
    if (entry.isDirectory) return readEntries(await childrenOf(entry as FileSystemDirectoryEntry));
    const file = await new Promise<File>((resolve, reject) => {
      (entry as FileSystemFileEntry).file(resolve, reject);
    });
    return [await read(file, entry.fullPath.slice(1))];
  });
  return (await Promise.all(lists)).flat();
}

/** A folder's reader hands over its entries in batches, ending with an empty one. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => {
      reader.readEntries(resolve, reject);
    });
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}
