import { describe, expect, it } from 'vitest';
import { compileBest } from '../compile/compile-best.ts';
import { compileScene } from '../compile/compile.ts';
import { buildTexture } from '../compile/texture/build-texture.ts';
import { sourceTexture } from '../compile/texture/source-texture.ts';
import { createMaterial, createNode } from './document.ts';
import { copyNodes, pasteNodes } from './edits/copy.ts';
import { addMaterial, linkAsset, removeAsset } from './edits/library.ts';
import { addNode } from './edits/nodes.ts';
import { discardPart, reassignPart } from './edits/reassign.ts';
import { setTextureSettings } from './edits/texture-settings.ts';
import { setValues } from './edits/values.ts';
import { parseProject, serializeProject } from './file.ts';
import { resolveProject } from './resolve.ts';
import { after, CART, cartProject, counter, projectOf } from './testing/projects.ts';
import { projectOn, reloaded, reopened } from './testing/versions.ts';

const PLANKS = 'source/planks';
const ORANGE = [250, 120, 10, 255];

function plain(width: number, height: number, color = ORANGE) {
  const rgba = Uint8Array.from({ length: width * height * 4 }, (_, at) => color[at % 4]);
  return { width, height, rgba };
}

/** A project that links the picture as `pic`. */
function withPicture(picture, ...edits) {
  const source = { kind: 'image', texture: sourceTexture('pic', picture), warnings: [] } as const;
  const { document } = after(
    projectOf({}),
    linkAsset('pic', { kind: 'image', name: 'pic', path: 'pic.png' }),
  );
  const assets = new Map([['pic', { status: 'loaded', file: '', hash: '', source } as const]]);
  return after(resolveProject(document, assets), ...edits);
}

const sprayed = (values = {}) =>
  addNode('dust', createNode('emitter', 'Dust', { texture: 'pic', ...values }));
const worn = (values = {}) => [
  addMaterial('paint', createMaterial('Paint', { 'slot0.texture': 'pic', ...values })),
  addNode('box', createNode('shape', 'Box', { material: 'paint' })),
];
const set = (changes) => setTextureSettings('pic', changes);

const shipped = ({ document, assets }) =>
  compileBest(document, assets, {
    textures: async (textures) =>
      textures.map(({ source, recipe }) => buildTexture(source.name, source.picture, recipe)),
  });

describe('what ships', () => {
  it.each([
    [
      'a sprite is padded, and stays opaque',
      [sprayed()],
      { format: 'rgb565', width: 128, height: 32, padding: [48, 12] },
      [],
    ],
    ['a surface is resized', worn(), { width: 64, height: 32 }, ['from 80×20 to 64×32']],
    ['a mesh particle is resized', [sprayed({ drawAs: 'mesh' })], { width: 64 }, ['to 64×32']],
    ['one used both ways is resized', [sprayed(), ...worn()], { width: 64 }, ['to 64×32']],
    ['Use can resize a sprite', [sprayed(), set({ use: 'color' })], { width: 64 }, ['to 64×32']],
    [
      'Use cannot pad a surface',
      [...worn(), set({ use: 'sprite' })],
      { width: 64 },
      ['cannot be padded'],
    ],
    [
      'the note follows Largest size',
      [...worn(), set({ largestSide: '16' })],
      { width: 16, levels: 2 },
      ['from 80×20 to 16×16'],
    ],
    [
      'the smallest format ignores padding',
      [sprayed(), set({ format: 'smallest', floor: 30 })],
      { format: 'etc1' },
      [],
    ],
    [
      'mipmaps can be off',
      [sprayed(), set({ format: 'a4', mipmaps: false })],
      { format: 'a4', levels: 1 },
      [],
    ],
  ])('%s', async (_, edits, wanted, notes) => {
    const { textures, warnings } = await shipped(withPicture(plain(80, 20), ...edits));
    expect(textures).toMatchObject([wanted]);
    expect('padding' in textures[0]).toBe(textures[0].width === 128);
    expect(warnings).toEqual(notes.map((note) => expect.stringContaining(note)));
  });

  it('notes the size in the file of a picture that import has shrunk', async () => {
    const project = withPicture(plain(2048, 4), sprayed());
    expect(project.textureStates.get('pic').source.picture.width).toBe(1024);
    expect((await shipped(project)).warnings).toEqual([
      expect.stringContaining('2048×4 to 1024×4'),
    ]);
  });

  it('has no note for a size that the artist chose, and encodes nothing unused', async () => {
    const small = set({ largestSide: '8' });
    expect((await shipped(withPicture(plain(16, 16), small, ...worn()))).warnings).toEqual([]);
    const { document, assets } = withPicture(plain(20, 20), small);
    const data = await compileBest(document, assets, {
      textures: () => Promise.reject(new Error('encoded')),
    });
    expect(data).toMatchObject({ textures: [], warnings: [] });
  });
});

describe('the plan', () => {
  const planOf = (project) => project.textureStates.get('pic');

  it('takes a picture for a normal map only while nothing shows it as colour', () => {
    const flat = plain(8, 8, [128, 128, 255, 255]);
    expect(planOf(withPicture(flat))).toMatchObject({ stage: 'best', shown: { format: 'hilo8' } });
    expect(planOf(withPicture(flat, ...worn())).use).toBe('color');
    expect(planOf(withPicture(flat, ...worn(), set({ use: 'normal' }))).use).toBe('normal');
  });

  it('keeps hidden colour while a material ignores alpha', () => {
    const roleIn = (transparency) =>
      planOf(withPicture(plain(8, 8, [9, 90, 9, 0]), ...worn({ transparency }))).recipe.role;
    expect([roleIn('opaque'), roleIn('cutout')]).toEqual(['solid', 'color']);
  });

  it('asks for no encode after a change that cannot alter the texels', () => {
    const start = withPicture(plain(16, 16));
    const changes = [
      sprayed(),
      set({ floor: 20 }),
      ...worn(),
      setValues('paint', { transparency: 'alpha' }),
    ];
    changes.forEach((_, at) => {
      const now = after(start, ...changes.slice(0, at + 1));
      expect(planOf(now).stage).toBe('best');
      expect(now.textures.get('pic')).toBe(start.textures.get('pic'));
    });
  });

  it('shows what it held, then each result, and makes a problem of a failure', () => {
    const project = withPicture(plain(8, 8), set({ format: 'etc1' }));
    const [old, data] = (['l8', 'etc1'] as const).map((format) =>
      buildTexture('pic', plain(8, 8), { format }),
    );
    const given = (encoding) =>
      resolveProject(project.document, project.assets, {
        results: new Map([[planOf(project).key, encoding]]),
        held: new Map([['pic', old]]),
      });
    expect(planOf(given({}))).toMatchObject({ stage: 'stale', shown: old });
    expect(planOf(given({ data }))).toMatchObject({ stage: 'fast', shown: data });
    expect(planOf(given({ data, isBest: true })).stage).toBe('best');
    expect(compileScene(given({ failure: 'Its worker stopped.' })).problems).toMatchObject([
      { message: expect.stringContaining('worker stopped'), fix: { type: 'encode', id: 'pic' } },
    ]);
  });
});

describe('settings', () => {
  const compressed = () => after(cartProject(), setTextureSettings(PLANKS, { format: 'etc1' }));
  const wearing = (name, picture, material = 'Paint') => ({
    ...CART,
    meshes: [{ name: 'Panel', parts: [{ ...CART.meshes[0].parts[0], material }] }],
    materials: [{ ...CART.materials[0], name: material, 'slot0.texture': name }],
    textures: [sourceTexture(name, picture)],
  });

  it('are saved only where they differ from the defaults, and checked', () => {
    const text = serializeProject(
      after(compressed(), setTextureSettings(PLANKS, { mipmaps: true, floor: 500 })).document,
    );
    expect(JSON.parse(text).textures).toEqual({ [PLANKS]: { format: 'etc1', floor: 100 } });
    expect(() => parseProject(Buffer.from(text.replace('etc1', 'dxt5')))).toThrow(
      'textures > source/planks > format',
    );
    const reset = after(compressed(), setTextureSettings(PLANKS, { format: 'auto' }));
    expect(serializeProject(reset.document)).toBe(serializeProject(cartProject().document));
  });

  it.each([reloaded, reopened])('follow a texture that is renamed or repainted: %o', (next) => {
    const renamed = next(compressed(), wearing('oak', CART.textures[0].picture, 'Wood'));
    const repainted = next(renamed, wearing('oak', plain(16, 16), 'Wood'));
    for (const { textureStates } of [renamed, repainted]) {
      expect([...textureStates.values()]).toMatchObject([
        { source: { name: 'oak' }, recipe: { format: 'etc1' } },
      ]);
    }
  });

  it('are kept for a lost texture, to reassign or discard', () => {
    const project = reloaded(compressed(), wearing('tiles', plain(16, 16), 'Glaze'));
    const [{ message, fix }] = compileScene(project).problems;
    expect(message).toMatch(/texture “planks” is no longer.*its settings/);
    expect(after(project, reassignPart(fix, 'source/tiles')).document.textures).toEqual({
      'source/tiles': { format: 'etc1' },
    });
    expect(after(project, discardPart(fix)).document.textures).toEqual({});
  });

  it('stay when a lost material of the same name is discarded', () => {
    const project = after(
      projectOn(wearing('Paint', plain(8, 8))),
      setTextureSettings('source/Paint', { dither: true }),
    );
    const discarded = after(project, discardPart({ kind: 'material', id: 'source/Paint' }));
    expect(discarded.document.textures).toEqual(project.document.textures);
  });

  it('go with their asset, and come back with a paste', () => {
    const clipping = copyNodes(compressed(), ['model']);
    const removed = after(compressed(), removeAsset('source'));
    expect(removed.document.textures).toEqual({});
    expect(after(removed, pasteNodes(clipping, counter()).edit).document.textures).toEqual(
      compressed().document.textures,
    );
  });
});
