import { readT3x } from '#shared/formats/t3x/read.ts';
import { regionOf } from '#shared/formats/t3x/regions.ts';
import { counted, section } from '../summary-text.ts';

export type T3xSummary = ReturnType<typeof summariseT3x>;

/** What `inspect` prints. A sub-texture's size is upright, and its corner is where it lies. */
export function summariseT3x(bytes: Uint8Array, name: string) {
  const { faces, subTextures, compression } = readT3x(bytes);
  const { format, width, height, levels, texels } = faces[0]!;
  return {
    textures: [{ name, format, width, height, levels }],
    cubeMap: faces.length > 1,
    compression,
    fileBytes: bytes.length,
    texelBytes: faces.length * texels.length,
    subTextures: subTextures.map((subTexture) => {
      const { x, y, rotated } = regionOf(subTexture, { width, height });
      return { x, y, rotated, ...subTexture };
    }),
    warnings: [],
  };
}

export function t3xLines(summary: T3xSummary): string[] {
  const { format, width, height, levels } = summary.textures[0]!;
  const kind = summary.cubeMap ? 'Cube map' : 'Texture';
  const subTextures = summary.subTextures.map(
    (each, index) =>
      `${index}: ${each.width}×${each.height} at ${each.x}, ${each.y}${each.rotated ? ', rotated' : ''}`,
  );
  return [
    `${kind}: ${width}×${height}, ${format}, ${counted(levels, 'level')}`,
    `File: ${counted(summary.fileBytes, 'byte')}, compression ${summary.compression}`,
    `In memory: ${counted(summary.texelBytes, 'byte')}`,
    ...section('Sub-textures', subTextures),
  ];
}
