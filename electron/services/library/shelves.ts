import type { LibraryKey } from '#shared/contract/api.ts';
import type { ProjectDocument } from '#shared/document/document.ts';
import { rootEffectOf } from '#shared/document/effect-document.ts';
import { onlyMaterialOf } from '#shared/document/material-document.ts';

export type Shelf = LibraryKey['shelf'];

interface Holding {
  /** In messages, and as the name of a saved one's project file. */
  readonly noun: string;
  /** Throws if the project is not one of these. */
  nameOf(document: ProjectDocument): string;
}

const effect: Holding = { noun: 'effect', nameOf: (document) => rootEffectOf(document)[1].name };

/** What each shelf holds. One that the artist fills is the data folder's subfolder of that name. */
export const SHELVES: Readonly<Record<Shelf, Holding>> = {
  presets: effect,
  effects: effect,
  materials: { noun: 'material', nameOf: (document) => onlyMaterialOf(document)[1].name },
};
