import { describe, expect, it } from 'vitest';
import { importImage } from './image.ts';
import { importBuilt } from './testing/gltf-builder.ts';
import { tga, withOrientation } from './testing/picture-files.ts';
import { jpeg, paint, plainPng } from './testing/pictures.ts';

const PALE = [230, 230, 230, 255];

const modelWearing = (bytes: Buffer) =>
  importBuilt((gltf) =>
    gltf.meshWith({ pbrMetallicRoughness: { baseColorTexture: { index: gltf.texture(bytes) } } }),
  );

describe('importImage', () => {
  it('names the texture after the file, and keeps its own picture', async () => {
    const source = await importImage({ name: 'old.wall.PNG', bytes: plainPng(PALE, 100) });
    expect(source.texture).toMatchObject({
      name: 'old.wall',
      picture: { width: 100, height: 100 },
      usual: { data: { name: 'old.wall', format: 'la8', width: 128, levels: 5 } },
    });
  });

  it('turns a photo as its Exif data says, but not in a model', async () => {
    const wide = await jpeg(
      paint(32, 16, () => PALE),
      { progressive: false },
    );
    const bytes = withOrientation(wide, 6);
    const { texture } = await importImage({ name: 'photo', bytes });
    expect(texture.picture).toMatchObject({ width: 16, height: 32 });
    expect((await modelWearing(bytes)).textures[0]!.picture).toMatchObject({
      width: 32,
      height: 16,
    });
  });

  it("passes on a decoder's warning, which in a model names the picture", async () => {
    const bytes = tga({ bits: 32, descriptor: 8, data: [3, 2, 1, 0, 6, 5, 4, 0] });
    const statement = 'An alpha channel that is clear all over is ignored';
    expect((await importImage({ name: 'a.png', bytes })).warnings).toEqual([`${statement}.`]);
    const { warnings, textures } = await modelWearing(bytes);
    expect(warnings).toContain(`${statement}: "${textures[0]!.name}".`);
    expect([...textures[0]!.picture.rgba]).toEqual([1, 2, 3, 255, 4, 5, 6, 255]);
  });
});
