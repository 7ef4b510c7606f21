import { describe, expect, it } from 'vitest';
import { findTexture } from '../../built-in/built-in.ts';
import { createDocument, createMaterial, createNode } from '../../document/document.ts';
import { applyEdit } from '../../document/edits/edit.ts';
import { removeAsset } from '../../document/edits/library.ts';
import { resolveProject } from '../../document/resolve.ts';
import { readPackage } from '../../formats/package/read.ts';
import { writePackage } from '../../formats/package/write.ts';
import { facesOf } from '../../formats/texture/cube.ts';
import { decodeLevel } from '../../formats/texture/texture.ts';
import { compileBest } from '../compile-best.ts';
import { compileScene } from '../compile.ts';
import { buildTexture } from './build-texture.ts';
import { CUBE_LAYOUTS, cubeLayoutOf } from './cube-layout.ts';
import { sourceTexture } from './source-texture.ts';
import { colorOf, compass } from './testing/compass.ts';

/** The device's rule, which is OpenGL's with t = 0 at a face's last row. */
function lookUp(faces, [x, y, z]) {
  const major = Math.max(...[x, y, z].map(Math.abs));
  const face = [x, -x, y, -y, z, -z].indexOf(major);
  // prettier-ignore
  const [s, t] = [[-z, -y], [z, -y], [x, z], [x, -z], [x, -y], [-x, -y]][face];
  const { width, rgba } = faces[face];
  const texel = (share) => Math.floor(((share / major + 1) / 2) * width);
  const at = ((width - 1 - texel(t)) * width + texel(s)) * 4;
  return [...rgba.subarray(at, at + 3)];
}

const STEPS = [-0.9, -0.35, 0.2, 0.75];
const DIRECTIONS = STEPS.flatMap((x) =>
  STEPS.flatMap((y) => STEPS.map((z) => [x, y * 1.1, z * 0.95])),
);

describe.each(CUBE_LAYOUTS)('a %s', (cube) => {
  it.each([32, 50])('of %i pixels a face has each direction where the device looks', (cell) => {
    const picture = compass(cube, cell);
    expect(cubeLayoutOf(picture)).toBe(cube);
    const texture = buildTexture('Sky', picture, { cube, largestSide: 32, format: 'rgb8' });
    const faces = facesOf(texture).map((face) => decodeLevel(face, 0));
    for (const direction of DIRECTIONS) {
      const found = lookUp(faces, direction);
      const errors = colorOf(direction).map((level, at) => Math.abs(level - found[at]));
      expect(Math.max(...errors), String(direction)).toBeLessThanOrEqual(5);
    }
  });
});

describe('a picture in a project', () => {
  const linking = (picture, parts) => {
    const source = { kind: 'image', texture: sourceTexture('dusk', picture), warnings: [] };
    const assets = new Map([['dusk', { status: 'loaded', source }]]);
    const link = { kind: 'image', name: 'dusk', path: 'dusk.png' };
    return [{ ...createDocument(), assets: { dusk: link }, ...parts }, assets] as const;
  };
  const ship = (picture, parts) =>
    compileBest(...linking(picture, parts), {
      textures: async (textures) =>
        textures.map(({ source, recipe }) => buildTexture(source.name, source.picture, recipe)),
    });
  const asSky = { scene: { ...createDocument().scene, skybox: 'dusk' } };
  const mirror = createMaterial('Mirror', { 'slot0.texture': 'dusk', 'slot0.mapping': 'cube' });
  const worn = {
    nodes: { box: createNode('shape', 'Box', { material: 'm' }) },
    materials: { m: mirror },
  };

  it.each([asSky, worn])('ships as a cube map once it is looked up by direction', async (parts) => {
    const data = readPackage(writePackage(await ship(compass('cross', 16), parts)));
    expect(data.warnings).toEqual([]);
    expect(data.textures).toMatchObject([{ cube: true, width: 16, height: 16, levels: 2 }]);
    expect(data.textures[0].texels).toHaveLength(6 * (16 * 16 + 8 * 8) * 2);
    expect(data.settings.skybox).toBe(parts === asSky ? 0 : -1);
  });

  it.each([asSky, worn])('raises no problem while its faces are on their way', (parts) => {
    const project = resolveProject(...linking(compass('cross', 16), parts));
    expect(compileScene(project).problems).toEqual([]);
  });

  it.each([
    [1, 1],
    [40, 40],
  ])('of %i×%i is wrapped around, with a note', async (width, height) => {
    const rgba = new Uint8Array(width * height * 4).fill(255);
    const { textures, warnings } = await ship({ width, height, rgba }, asSky);
    expect(textures[0].cube).toBe(true);
    expect(warnings).toEqual([expect.stringMatching(/“dusk” is stretched .* as a panorama/)]);
  });

  it('says why it is no skybox, and why particles cannot wear it', async () => {
    const picture = compass('cross', 16);
    const flat = await ship(picture, { ...asSky, textures: { dusk: { use: 'color' } } });
    expect(flat.warnings).toEqual([expect.stringMatching(/skybox.*“dusk”.*Use/)]);
    const nodes = { sparks: createNode('emitter', 'Sparks', { texture: 'dusk' }) };
    const { emitters, warnings } = await ship(picture, { ...asSky, nodes });
    expect(emitters[0].texture).toBe(-1);
    expect(warnings).toEqual([expect.stringMatching(/“Sparks” cannot wear a cube map/)]);
  });

  it('stops being the skybox when it is unlinked, and is missed when it is lost', () => {
    const [document, assets] = linking(compass('cross', 16), asSky);
    expect(
      applyEdit(resolveProject(document, assets), removeAsset('dusk')).scene.skybox,
    ).toBeNull();
    const { problems } = compileScene(resolveProject({ ...document, assets: {} }, new Map()));
    expect(problems).toMatchObject([{ message: expect.stringMatching(/skybox is gone/) }]);
  });
});

it('has a built-in sky that is blue above and has no seams', () => {
  const sky = findTexture({ textures: new Map() }, '@/Sky');
  const faces = facesOf(sky).map((face) => decodeLevel(face, 0));
  const blues = STEPS.map((x) => lookUp(faces, [x, 1, -0.9])).map(([r, , b]) => b - r);
  expect(Math.max(...blues)).toBeGreaterThan(100);
  for (const y of STEPS) {
    const [left, right] = [0.999, 1.001].map((x) => lookUp(faces, [-x, y, -1]));
    expect(Math.abs(left[0] - right[0])).toBeLessThan(25);
  }
});
