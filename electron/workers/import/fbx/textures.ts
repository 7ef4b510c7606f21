import { MathUtils, Vector2 } from 'three';
import type { RawSlot } from '../raw-model.ts';
import { storable } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import type { Pictures } from './pictures.ts';
import { ONES, ZEROS } from './pose.ts';

export const isTexture = ({ type }: FbxObject) => type === 'Texture' || type === 'LayeredTexture';

/** The textures with a picture in a layered texture or a shader's graph, the main one first. */
export function picturedIn(input: FbxObject, pictures: Pictures): FbxObject[] {
  const reached = new Set([input]);
  for (const { type, sources } of reached) {
    const inner = sources.map(({ object }) => object).filter(isTexture);
    // The last layer is the lowest, which the others only cover in places.
    for (const texture of type === 'LayeredTexture' ? inner.reverse() : inner) reached.add(texture);
  }
  return [...reached].filter((texture) => texture.type === 'Texture' && pictures.has(texture));
}

export function slotOf(texture: FbxObject, pictures: Pictures, warnings: Warnings): RawSlot {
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
