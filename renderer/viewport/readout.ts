import { Quaternion, type Box2 } from 'three';
import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';
import { emittersOf } from '#shared/document/effects.ts';
import { usePlayback } from '../store/playback.ts';
import type { View } from '../store/view.ts';
import { bonesOf } from './bones.ts';
import { placeCaptions, screenShown, type Caption } from './captions.ts';
import type { PlacedHandle } from './handles/handle.ts';
import { placeHandles, type Sight } from './handles/place-handles.ts';
import { placeMarkers, type Marker } from './markers.ts';
import type { Stage } from './stage.ts';

export interface EffectReadout {
  readonly live: number;
  readonly peak: number;
  /** Live particles, by emitter. */
  readonly counts: ReadonlyMap<Id, number>;
  /** In frames, up to its last possible particle. `Infinity` when it is endless or loops. */
  readonly length: number;
}

/** What the viewport last drew, for the controls that the page lays over it. */
export interface Readout {
  readonly markers: readonly Marker[];
  readonly captions: readonly Caption[];
  readonly handles: readonly PlacedHandle[];
  readonly orientation: Quaternion;
  /** The box being dragged out to select, in CSS pixels. */
  readonly marquee: Box2 | null;
  readonly particles: number;
  /** Of the selected effect. */
  readonly effect: EffectReadout | null;
}

export const useReadout = create<Readout>(() => ({
  markers: [],
  captions: [],
  handles: [],
  orientation: new Quaternion(),
  marquee: null,
  particles: 0,
  effect: null,
}));

export function readControls(
  stage: Stage,
  selected: readonly Id[],
  view: View,
  sight: Sight,
): Pick<Readout, 'markers' | 'captions' | 'handles' | 'orientation'> {
  const { camera, size } = sight;
  const bones = bonesOf(stage.project, view.bones ? selected : []);
  const handled = view.overlays && !view.asking ? selected.filter((id) => id !== view.camera) : [];
  const showsMarkers = view.overlays && !stage.camera(view.camera);
  return {
    markers: showsMarkers ? placeMarkers(stage, camera, size, bones) : [],
    captions: placeCaptions(stage, screenShown(stage, selected, view.camera), size),
    handles: placeHandles(stage, handled, sight, view.motionPaths),
    orientation: camera.getWorldQuaternion(new Quaternion()),
  };
}

export function readParticles(stage: Stage): Pick<Readout, 'particles' | 'effect'> {
  const particles = stage.scene.emitters.reduce(
    (sum, { node, count }) => sum + (node.shown ? count : 0),
    0,
  );
  const id = usePlayback.getState().effect;
  const effect = stage.effect(id);
  if (id === null || !effect) return { particles, effect: null };

  const counts = emittersOf(stage.project, id).map(
    ([each], index) => [each, effect.emitters[index]?.count ?? 0] as const,
  );
  const running = effect.template.emitters.filter(({ values }) => values.enabled);
  const ends = running
    .filter(({ values }) => values.trigger === 'effect')
    .map(({ schedule }) => schedule.end);
  const length = Math.max(0, ...ends) + Math.max(0, ...running.map(({ memory }) => memory));
  return {
    particles,
    effect: { live: effect.count, peak: effect.peak, counts: new Map(counts), length },
  };
}
