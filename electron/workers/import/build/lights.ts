import { Vector3 } from 'three';
import { rgbToHex } from '#shared/document/color.ts';
import type { NodeOf } from '#shared/document/document.ts';
import { lightSchema } from '#shared/document/schema/light.ts';
import type { Keys } from '#shared/runtime/animation/sample.ts';
import { isSound, mapCurve, scaleKeys } from '../keys.ts';
import { wantedName } from '../names.ts';
import type { RawClip, RawLight, RawNode } from '../raw-model.ts';
import { mapRgb, withinWhite } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { quoted } from '../warnings.ts';
import type { BuildContext } from './context.ts';
import type { PlacedNode } from './hierarchy.ts';
import { displayed, lightLevels, type PhysicalLight } from './light-levels.ts';
import type { SceneExtent } from './scene-extent.ts';

export interface ConvertedLight {
  readonly values: Partial<NodeOf<'light'>>;
  /** A track of one of its members, converted as its resting value is. */
  keys(track: Keys): Keys;
}

const MOST = lightSchema.intensity.max!;

/** Every light node. They are converted together, since physical ones share an exposure. */
export function convertLights(
  clips: readonly RawClip[],
  extent: SceneExtent,
  { hierarchy, space: { metres }, warnings }: BuildContext,
): Map<PlacedNode, ConvertedLight> {
  const nodes = hierarchy.nodes.filter(({ light }) => light);
  const peaks = peakIntensities(clips);
  const physical = new Map(
    nodes.flatMap((node) => (node.light!.physical ? [[node, rated(node, peaks)] as const] : [])),
  );
  if (physical.size > 0) {
    warnings.add('Lights keep their balance, but not their physical strength');
  }
  const exposed = lightLevels([...physical.values()], extent);
  const levels = new Map([...physical.keys()].map((node, at) => [node, exposed[at]!]));

  const convert = (node: PlacedNode, light: RawLight): ConvertedLight => {
    const level = levels.get(node);
    const peak = physical.get(node)?.intensity;
    const shown = (given: number) =>
      storable(level ? level.intensity * displayed(given / peak!) : given, lightSchema.intensity);
    if (!level && light.intensity !== Math.max(0, Math.min(light.intensity, MOST))) {
      warnings.add(`Intensity is kept from 0 to ${MOST} in`, quoted(wantedName(node)));
    }
    return {
      values: {
        type: light.type,
        color: rgbToHex(mapRgb(withinWhite(light.color), (value) => value * 255)),
        intensity: shown(light.intensity),
        range: level?.range ?? storable((light.range ?? 0) * metres, lightSchema.range),
        falloff: level ? 'inverseSquare' : (light.falloff ?? 'smooth'),
        diffuse: light.diffuse ?? true,
        specular: light.specular ?? true,
        ...coneOf(light),
      },
      keys(track) {
        if (track.member === 'light.color') return scaleKeys(track, 255);
        if (track.member === 'light.range') return scaleKeys(track, metres);
        if (track.member !== 'light.intensity') return track;
        return mapCurve(track, ([given]) => [shown(given!)]);
      },
    };
  };
  return new Map(nodes.map((node) => [node, convert(node, node.light!)]));
}

/** A light that flashes is exposed for its brightest, since it may rest at nothing. */
function peakIntensities(clips: readonly RawClip[]): Map<RawNode, number> {
  const peaks = new Map<RawNode, number>();
  for (const track of clips.flatMap(({ tracks }) => tracks)) {
    if (track.member !== 'light.intensity' || !isSound(track)) continue;
    const values = track.values.filter((_, at) => track.interpolation !== 'cubic' || at % 3 === 1);
    const known = peaks.get(track.node) ?? 0;
    peaks.set(
      track.node,
      values.reduce((most, value) => Math.max(most, value), known),
    );
  }
  return peaks;
}

function rated(node: PlacedNode, peaks: ReadonlyMap<RawNode, number>): PhysicalLight {
  const { type, range = 0, intensity: resting } = node.light!;
  const intensity = Math.max(resting, peaks.get(node.origin) ?? 0);
  if (type === 'directional' || type === 'ambient') return { intensity };
  const position = new Vector3().setFromMatrixPosition(node.world);
  return { intensity, position, range: range > 0 ? range * node.reframing.metres : undefined };
}

function coneOf({ type, innerAngle = 0, outerAngle = lightSchema.outerAngle.default }: RawLight) {
  if (type !== 'spot') return {};
  return {
    innerAngle: storable(Math.min(innerAngle, outerAngle), lightSchema.innerAngle),
    outerAngle: storable(outerAngle, lightSchema.outerAngle),
  };
}
