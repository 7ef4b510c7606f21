import { NOTICEABLY_MIRRORED } from '#shared/compile/part-tangents.ts';
import { withGreenFlipped } from '../pictures/conversions.ts';
import type { RawMaterial, RawPart } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { findUvSet, uvSetOf } from './uv-layout.ts';

/**
 * The device's bitangent is always N × T, which points down the picture where UVs are mirrored. So
 * those faces become a part of their own, whose normal map has its green turned over to match.
 */
export function mirrorSplitter(): (part: RawPart) => RawPart[] {
  const mirroredOf = remembered((material: RawMaterial): RawMaterial => ({
    ...material,
    mirrored: true,
    slots: material.slots.map((slot) =>
      slot.use === 'normal' ? { ...slot, conversion: withGreenFlipped(slot.conversion) } : slot,
    ),
    losses: ['Faces with mirrored UVs have their own copy of the material and normal map in'],
  }));

  return (part) => {
    const map = part.material?.slots.find(({ use }) => use === 'normal');
    const uvs = map && (findUvSet(part, uvSetOf(map, part.material!)) ?? findUvSet(part));
    if (!uvs) return [part];
    const faces = facesOf(part);
    const isMirrored = faces.map((corners) => signedArea(corners, uvs.values, uvs.components) < 0);
    const side = (mirrored: boolean) => faces.filter((_, at) => isMirrored[at] === mirrored);
    const [plain, mirrored] = [side(false), side(true)];
    if (mirrored.length < faces.length * NOTICEABLY_MIRRORED) return [part];
    return [
      ...(plain.length > 0 ? [withFaces(part, plain)] : []),
      { ...withFaces(part, mirrored), material: mirroredOf(part.material!) },
    ];
  };
}

function facesOf({ positions, indices, faceSizes }: RawPart): Uint32Array[] {
  const corners = indices ?? Uint32Array.from({ length: positions.length / 3 }, (_, at) => at);
  const sizes = faceSizes ?? new Uint32Array(Math.floor(corners.length / 3)).fill(3);
  let end = 0;
  const faces = Array.from(sizes, (size) => corners.subarray(end, (end += size)));
  return faces.filter(({ length }) => length >= 3);
}

function signedArea(corners: Uint32Array, uvs: Float32Array, stride: number): number {
  let area = 0;
  for (let at = 0; at < corners.length; at++) {
    const [from, to] = [corners[at]! * stride, corners[(at + 1) % corners.length]! * stride];
    area += (uvs[from]! - uvs[to]!) * (uvs[from + 1]! + uvs[to + 1]!);
  }
  return area / 2;
}

const withFaces = (part: RawPart, faces: readonly Uint32Array[]): RawPart => ({
  ...part,
  indices: Uint32Array.from(faces.flatMap((corners) => [...corners])),
  faceSizes: part.faceSizes && Uint32Array.from(faces, ({ length }) => length),
});
