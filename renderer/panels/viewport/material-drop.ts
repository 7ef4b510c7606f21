import type { DragEvent } from 'react';
import { carriesMaterial, dropMaterial } from '../../material/material-drop.ts';
import { currentViewport } from '../../viewport/current.ts';
import { surfaceAt } from '../../viewport/picking.ts';
import { pointOf } from '../../viewport/pointer.ts';

function surfaceUnder(event: DragEvent) {
  const viewport = carriesMaterial(event) ? currentViewport() : null;
  return (
    viewport && surfaceAt(viewport.stage, viewport.picture, pointOf(viewport, event.nativeEvent))
  );
}

/** The viewport's props for taking a material on the part under the pointer. */
export const takesMaterials = {
  onDragOver: (event: DragEvent) => {
    if (surfaceUnder(event)) event.preventDefault();
  },
  onDrop: (event: DragEvent) => {
    const surface = surfaceUnder(event);
    if (surface) dropMaterial(event, [surface]);
  },
};
