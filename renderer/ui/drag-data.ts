import type { DragEvent } from 'react';
import type { Id } from '#shared/document/document.ts';

/** What can be dragged from one panel to another. */
interface Cargo {
  texture: Id;
  material: Id;
  font: Id;
  sound: Id;
  /** The id of a material on the library's shelf. */
  'saved-material': string;
  slot: string;
}

type Dragged = Pick<DragEvent, 'dataTransfer'>;

const typeOf = (kind: keyof Cargo) => `application/x-diorama-${kind}`;

/** The props that make an element draggable. */
export const carrying = <Kind extends keyof Cargo>(kind: Kind, cargo: Cargo[Kind]) => ({
  draggable: true,
  onDragStart: ({ dataTransfer }: DragEvent) => dataTransfer.setData(typeOf(kind), cargo),
});

export const carries = ({ dataTransfer }: Dragged, ...kinds: (keyof Cargo)[]): boolean =>
  kinds.some((kind) => dataTransfer.types.includes(typeOf(kind)));

/** A browser gives it only at the drop. */
export const cargoOf = ({ dataTransfer }: Dragged, kind: keyof Cargo): string | undefined =>
  dataTransfer.getData(typeOf(kind)) || undefined;
