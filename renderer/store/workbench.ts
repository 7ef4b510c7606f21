import { create } from 'zustand';
import {
  DEFAULT_VOLUME,
  type Events,
  type JobStatus,
  type ListedEntry,
  type Settings,
} from '#shared/contract/api.ts';
import type { DumpFile } from '#shared/contract/framebuffer.ts';
import type { OpenedPhoto } from '#shared/contract/photo.ts';
import type { Id } from '#shared/document/document.ts';
import type { Clipping } from '#shared/document/edits/copy.ts';
import { DEFAULT_EXPORT } from '#shared/formats/package/compression-options.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';

export type UnsavedChoice = 'save' | 'discard' | 'cancel';

export interface PlayedPackage {
  /** Tells one opening of a package from the next. */
  readonly id: number;
  readonly name: string;
  readonly bytes: number;
  readonly data: SceneData;
}

/** The window around the project. */
export interface Workbench extends Settings {
  readonly started: boolean;
  readonly version: string;
  readonly recent: readonly string[];
  readonly library: readonly ListedEntry[];
  /** The one to show, of a node that has several materials. */
  readonly material: Id | null;
  readonly jobs: readonly JobStatus[];
  readonly clipboard: Clipping | null;
  /** The node whose name is being typed in the outliner. */
  readonly renaming: Id | null;
  readonly overlay:
    | 'palette'
    | 'shortcuts'
    | 'about'
    | 'exportPhoto'
    | 'exportTexture'
    | 'compress'
    | 'fontConverter'
    | 'importFont'
    | 'texture'
    | 'renameAnimation'
    | 'reduceKeys'
    | null;
  /** What the browser host wants to ask, oldest first. */
  readonly hostDialogs: readonly Events['dialog.requested'][];
  readonly answerUnsaved: ((choice: UnsavedChoice) => void) | null;
  readonly played: PlayedPackage | null;
  /** In the framebuffer dialog. `id` tells one opening from the next. */
  readonly dump: (DumpFile & { readonly id: number }) | null;
  /** In the photo viewer. `id` tells one opening from the next. */
  readonly photo: (OpenedPhoto & { readonly id: number }) | null;
}

export const useWorkbench = create<Workbench>(() => ({
  started: false,
  version: '',
  theme: 'dark',
  layout: null,
  compression: DEFAULT_EXPORT,
  volume: DEFAULT_VOLUME,
  muted: false,
  recent: [],
  library: [],
  material: null,
  jobs: [],
  clipboard: null,
  renaming: null,
  overlay: null,
  hostDialogs: [],
  answerUnsaved: null,
  played: null,
  dump: null,
  photo: null,
}));

export const workbench = useWorkbench.getState;

export function isModal({
  overlay,
  hostDialogs,
  answerUnsaved,
  played,
  dump,
  photo,
}: Workbench): boolean {
  return hostDialogs.length > 0 || (overlay ?? answerUnsaved ?? played ?? dump ?? photo) !== null;
}
