import { MathUtils, Vector2 } from 'three';
import type { SlotBlend } from '#shared/document/schema/material/slots.ts';
import type { RawSampler } from '../raw-model.ts';
import { storable } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import type { Pictures } from './pictures.ts';
import { ONES, ZEROS } from './pose.ts';
import { childOf } from './records.ts';

export const isTexture = ({ type }: FbxObject) => type === 'Texture' || type === 'LayeredTexture';

/** Our nearest to each of a layered texture's `BlendModes`. Any other is drawn as Over. */
const BLENDS: Partial<Record<number, SlotBlend>> = {
  1: 'add',
  2: 'multiply',
  3: 'multiplyTwice',
  12: 'screen',
  14: 'add',
  16: 'addSigned',
  17: 'multiplyTwice',
  19: 'addSigned',
  24: 'subtract',
  30: 'multiplyTwice',
};

export interface Layer {
  readonly texture: FbxObject;
  /** Set for one that a layered texture lays over another. */
  readonly blend?: SlotBlend;
}

/** The textures with a picture in a layered texture or a shader's graph, the main one first. */
export function picturedIn(input: FbxObject, pictures: Pictures): Layer[] {
  const reached = new Map<FbxObject, SlotBlend | undefined>([[input, undefined]]);
  for (const [{ type, sources, record }, blend] of reached) {
    const inner = sources.map(({ object }) => object).filter(isTexture);
    const listed = (name: string) =>
      (childOf(record, name)?.values ?? []).flatMap((value) =>
        typeof value === 'object' ? Array.from(value as ArrayLike<number>) : Number(value),
      );
    const [modes, alphas] = [listed('BlendModes'), listed('Alphas')];
    // The last layer is the lowest, which the others only cover in places.
    const layers = inner
      .map((texture, at) => [texture, BLENDS[modes[at] ?? 0] ?? 'decal'] as const)
      .filter((_, at) => alphas[at] !== 0)
      .reverse();
    const next =
      type === 'LayeredTexture'
        ? layers
        : inner.map((each, at) => [each, at === 0 ? blend : undefined] as const);
    for (const [texture, mode] of next) if (!reached.has(texture)) reached.set(texture, mode);
  }
  return [...reached]
    .filter(([texture]) => texture.type === 'Texture' && pictures.has(texture))
    .map(([texture, blend], at) => ({ texture, blend: at === 0 ? undefined : blend }));
}

export function samplerOf(texture: FbxObject, pictures: Pictures, warnings: Warnings): RawSampler {
  const pair = (name: string, fallback = ZEROS) =>
    new Vector2().fromArray(texture.vector(name, fallback));
  const scale = pair('Scaling', ONES);
  const [aboutU, aboutV, angle] = texture.vector('Rotation', ZEROS);
  const [rotationPivot, scalingPivot] = [pair('TextureRotationPivot'), pair('TextureScalingPivot')];
  const offset = scalingPivot
    .clone()
    .sub(scalingPivot.multiply(scale))
    .rotateAround(rotationPivot, MathUtils.degToRad(angle))
    .add(pair('Translation'));
  if (aboutU || aboutV || texture.number('UVSwap', 0)) {
    warnings.add('Swapping or tilting U and V is ignored in these textures', texture.label);
  }
  const wrap = (name: string) => (texture.number(name, 0) === 0 ? 'repeat' : 'clamp');
  const uvSet = texture.text('UVSet');
  return {
    picture: pictures.fileOf(texture),
    ...(uvSet !== '' && uvSet !== 'default' && { uvSet }),
    offset: [storable(offset.x), storable(offset.y)],
    rotation: storable(angle),
    scale: [storable(scale.x), storable(scale.y)],
    wrapU: wrap('WrapModeU'),
    wrapV: wrap('WrapModeV'),
  };
}
