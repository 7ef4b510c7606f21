import { buildTexture } from '../compile/texture/build-texture.ts';
import type { TextureData } from '../formats/package/scene-data.ts';
import { FACE_COUNT, faceDirection, joinFaces } from '../formats/texture/cube.ts';
import type { Picture } from '../formats/texture/texture.ts';
import { bumps, chrome, dusk, sky } from './painting/maps.ts';

export interface SurfaceMap {
  readonly kind: 'normal' | 'sphere' | 'cube';
  /** Of one face, in pixels. */
  readonly size: number;
  /** As a sprite's `paint`, but it gives red, green and blue. */
  paint(x: number, y: number, face: number): readonly number[];
}

/** For materials and the skybox. Saved projects refer to them by name. */
export const MAPS: Record<string, SurfaceMap> = {
  Bumps: { kind: 'normal', size: 128, paint: bumps },
  Chrome: { kind: 'sphere', size: 64, paint: chrome },
  Sky: { kind: 'cube', size: 64, paint: (x, y, face) => sky(faceDirection(face, x, y)) },
  Dusk: { kind: 'cube', size: 32, paint: (x, y, face) => dusk(faceDirection(face, x, y)) },
};

export function makeMap(name: string, map: SurfaceMap): TextureData {
  // Sixteen bits would show as bands in these slow gradients.
  const options =
    map.kind === 'normal' ? ({ role: 'normal' } as const) : ({ format: 'rgb8' } as const);
  const faces = Array.from({ length: map.kind === 'cube' ? FACE_COUNT : 1 }, (_, face) =>
    buildTexture(name, paintFace(map, face), options),
  );
  return joinFaces(faces);
}

function paintFace(map: SurfaceMap, face: number): Picture {
  const { size } = map;
  const rgba = new Uint8ClampedArray(size * size * 4).fill(255);
  const within = (pixel: number) => ((pixel + 0.5) / size) * 2 - 1;
  for (let y = 0, at = 0; y < size; y++) {
    for (let x = 0; x < size; x++, at += 4) {
      const color = map.paint(within(x), -within(y), face);
      for (let channel = 0; channel < 3; channel++) rgba[at + channel] = color[channel]! * 255;
    }
  }
  return { width: size, height: size, rgba: new Uint8Array(rgba.buffer) };
}
