import { create } from 'zustand';
import type { Channels } from '../texture/channels.ts';

/** How textures are looked at. It lasts from one to the next, and both viewers share it. */
export interface TextureView {
  readonly channels: Channels;
  /** A texture with fewer levels shows its last. */
  readonly level: number;
  readonly showsDifference: boolean;
  readonly gain: number;
  /** The share of the viewer's width that shows the source. */
  readonly split: number;
}

export const useTextureView = create<TextureView>(() => ({
  channels: 'rgba',
  level: 0,
  showsDifference: false,
  gain: 16,
  split: 0.5,
}));
