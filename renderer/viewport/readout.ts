import { Quaternion, type Box2 } from 'three';
import { create } from 'zustand';
import type { Marker } from './markers.ts';

/** What the viewport last drew, for the controls that the page lays over it. */
export interface Readout {
  readonly markers: readonly Marker[];
  readonly orientation: Quaternion;
  /** The box being dragged out to select, in CSS pixels. */
  readonly marquee: Box2 | null;
  readonly particles: number;
}

export const useReadout = create<Readout>(() => ({
  markers: [],
  orientation: new Quaternion(),
  marquee: null,
  particles: 0,
}));
