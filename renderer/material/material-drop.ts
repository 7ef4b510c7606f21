import type { DragEvent } from 'react';
import type { Surface } from '#shared/document/edits/wear.ts';
import { addSavedMaterial, assignMaterial } from '../actions/materials.ts';
import { attempt } from '../store/notices.ts';
import { workbench } from '../store/workbench.ts';
import { cargoOf, carries } from '../ui/drag-data.ts';

export const carriesMaterial = (event: DragEvent): boolean =>
  carries(event, 'material', 'saved-material');

/** Puts a dragged material, the project's or the library's, on these surfaces. */
export function dropMaterial(event: DragEvent, surfaces: readonly Surface[]): void {
  const [material, saved] = [cargoOf(event, 'material'), cargoOf(event, 'saved-material')];
  const entry = workbench().library.find(
    ({ key }) => key.shelf === 'materials' && key.id === saved,
  );
  if (surfaces.length === 0) return;
  if (material) attempt(() => assignMaterial(material, surfaces));
  else if (entry) attempt(() => addSavedMaterial(entry, surfaces));
}
