import { expect } from '@playwright/test';
import { readBcfnt } from '../shared/formats/font/bcfnt.ts';
import { writeBcfna } from '../shared/formats/font/packed/bcfna.ts';
import { noiseFont } from '../shared/formats/package/testing/every-text.ts';
import { writePackage } from '../shared/formats/package/write.ts';
import { decodeTexels } from '../shared/formats/texture/texture.ts';
import { quarters, sceneOf } from '../shared/runtime/testing/scenes.ts';
import { withTexts } from '../shared/runtime/testing/texts.ts';
import { expectColor, FRONT, test } from './runtime/fixtures.ts';

const BACKGROUND = [10, 60, 110];
const CLEAR = [1, 1, 1, 0];
const ALPHA = noiseFont();
const COLOR = noiseFont('rgba8', 32);

const packageWith = (texts, { font = ALPHA, nodes = [{}], ...settings } = {}) => [
  ...writePackage(
    withTexts(sceneOf([...nodes, FRONT], { background: BACKGROUND, ...settings }), texts, [font]),
  ),
];

async function draw(bench, bytes, [width, height], options = {}) {
  const base64 = await bench.evaluate(
    ({ load, renderer }, { bytes, width, height, options }) => {
      const scene = load(JSON.parse(bytes));
      renderer.setSize(width, height);
      scene.draw(renderer, undefined, options);
      const gl = renderer.getContext();
      const read = new Uint8Array(width * height * 4);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, read);
      scene.dispose();
      return btoa(new TextDecoder('utf-16le').decode(Uint16Array.from(read)));
    },
    { bytes: JSON.stringify(bytes), width, height, options },
  );
  return { width, height, rgba: Buffer.from(base64, 'base64') };
}

/** A letter's texels straight from its sheet, as fractions. Outside its box they are clear. */
function texelsOf(font, letter) {
  const { layout, sheets } = readBcfnt(font.bytes);
  const index = letter.charCodeAt(0) - 65;
  const { rgba } = decodeTexels({
    format: layout.format,
    width: 16,
    height: 16,
    texels: sheets[index >> 2],
  });
  return (x, y) => {
    if (x < 0 || x >= 6 || y < 0 || y >= 7) return CLEAR;
    const at = ((1 + (index & 2) * 4 + y) * 16 + 1 + (index & 1) * 8 + x) * 4;
    return [0, 1, 2, 3].map((c) => (c < 3 && layout.format === 'a8' ? 1 : rgba[at + c] / 255));
  };
}

/** Checks every pixel, for one line whose top left is at `origin`. */
function expectLine(picture, letters, origin, look = {}) {
  const { font = ALPHA, scale = 1, color = [255, 255, 255], alpha = 1, smooth = false } = look;
  const { width, height, rgba } = picture;
  const glyphs = Array.from(letters, (letter) => texelsOf(font, letter));
  const texel = (x, y) => glyphs[x >> 3]?.((x & 7) - 1, y - 2) ?? CLEAR;
  const sample = (x, y) => {
    if (y < 0 || y > 10) return CLEAR;
    if (!smooth) return texel(Math.floor(x), Math.floor(y));
    const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
    const weighed = (i, j) =>
      texel(i, j)[3] * (1 - Math.abs(x - 0.5 - i)) * (1 - Math.abs(y - 0.5 - j));
    return [
      1,
      1,
      1,
      [0, 1, 2, 3].reduce((sum, n) => sum + weighed(left + (n & 1), top + (n >> 1)), 0),
    ];
  };
  const wrong = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const ink = sample((x + 0.5 - origin[0]) / scale, (y + 0.5 - origin[1]) / scale);
      const cover = ink[3] * alpha;
      for (let c = 0; c < 3; c++) {
        const wanted = BACKGROUND[c] * (1 - cover) + color[c] * ink[c] * cover;
        const found = rgba[((height - 1 - y) * width + x) * 4 + c];
        if (Math.abs(found - wanted) > (smooth ? 2.5 : 1.5)) wrong.push({ x, y, found, wanted });
      }
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
}

test('text on a screen is its sheets’ own pixels, placed and shifted for each eye', async ({
  bench,
}) => {
  const tint = { color: [255, 128, 40], alpha: 0.75 };
  const both = packageWith([
    { text: 'AH?', position: [20, 30], depth: 6, ...tint },
    {
      text: 'CE',
      place: 'bottom',
      anchor: 'bottomRight',
      align: 'right',
      verticalAlign: 'bottom',
      position: [-4, -5],
      depth: 6,
      smooth: true,
    },
  ]);
  const top = (options, size = [400, 240]) => draw(bench, both, size, options);
  expectLine(await top({}), 'AHB', [20, 30], tint);
  expectLine(await top({ eye: 'left' }), 'AHB', [14, 30], tint);
  expectLine(await top({ eye: 'right', slider: 0.5 }), 'AHB', [23, 30], tint);
  expectLine(await top({ eye: 'right' }, [800, 482]), 'AHB', [52, 60], { ...tint, scale: 2 });
  expectLine(await top({ screen: 'bottom', eye: 'left' }, [320, 240]), 'CE', [300, 225]);
  expectLine(await top({ screen: 'none' }), '', [0, 0]);

  const colored = packageWith([{ text: 'DG', anchor: 'center', ...tint }], { font: COLOR });
  expectLine(await draw(bench, colored, [400, 240]), 'DG', [200, 120], { font: COLOR, ...tint });

  // The sheets have noise between their cells, which must not bleed in.
  const large = { size: 4, smooth: true, position: [8, 8] };
  const filtered = await draw(bench, packageWith([{ text: 'ADE', ...large }]), [400, 240]);
  expectLine(filtered, 'ADE', [8, 8], { scale: 4, smooth: true });
});

test('a sign lies in its node’s plane or faces the camera, among meshes and in fog', async ({
  bench,
  picture,
}) => {
  const sign = { place: 'world', text: 'AF', size: 0.4 };
  const at = (z, more = {}) => ({ position: [-0.5, 0.5, z], ...more });
  const show = (texts, more) => draw(bench, packageWith(texts, more), [51, 51]);
  expectLine(await show([sign], { nodes: [at(0)] }), 'AF', [13, 13]);

  const edgeOn = [at(0, { rotation: [0, Math.SQRT1_2, 0, Math.SQRT1_2], scale: [2, 2, 2] })];
  expectLine(await show([sign], { nodes: edgeOn }), '', [0, 0]);
  expectLine(await show([{ ...sign, faceCamera: true }], { nodes: edgeOn }), 'AF', [13, 13], {
    scale: 2,
  });

  const wall = (more = {}) => ({ material: { lit: false, diffuse: BACKGROUND, ...more } });
  const glass = wall({ blend: 'alpha' });
  for (const mesh of [wall(), glass]) {
    expectLine(await show([sign], { nodes: [at(1), mesh] }), 'AF', [13, 13]);
    expectLine(await show([sign], { nodes: [at(-1), mesh] }), '', [0, 0]);
  }

  // Half way into the fog.
  const fog = { fog: 'linear', fogStart: 0, fogEnd: 10, fogColor: [55, 155, 255] };
  expectLine(await show([sign], { nodes: [at(0)], ...fog }), 'AF', [13, 13], {
    color: [155, 205, 255],
  });
  const grey = [100, 100, 100];
  const smoke = (blend) => [
    {
      emitters: [{ blend, color: grey, otherColor: grey, texture: quarters([255, 255, 255, 255]) }],
    },
  ];
  const misty = { ...fog, fogColor: [200, 0, 50], background: [80, 80, 80] };
  expectColor(await picture(smoke('alpha'), misty), [0, 0], [150, 50, 75]);
  expectColor(await picture(smoke('additive'), misty), [0, 0], [130, 130, 130]);
  expectColor(await picture(smoke('multiply'), misty), [0, 0], [56, 56, 56]);
});

test('a game changes a text with no new program, and gives it a packed font', async ({ bench }) => {
  const found = await bench.evaluate(
    ({ load, renderer, runtime, pixels, held }, { bytes, packed }) => {
      const scene = load(bytes);
      const [text] = scene.texts;
      const shot = () => (scene.draw(renderer), pixels().join());
      const blank = shot();
      const programs = [...renderer.info.programs];
      text.set({ text: 'AEB', size: 12 });
      const whole = shot();

      const font = runtime.openPackedFont(Uint8Array.from(packed), { cache: { sheets: 1 } });
      const asked = new Set();
      text.font = {
        tables: font.tables,
        has: (code) => font.has(code),
        glyph: (code) => font.glyph(code),
        sheet: (index) => (asked.add(index), font.sheet(index)),
      };
      const cached = shot();
      asked.clear();
      text.set({ text: 'HD', place: 'world', size: 1 });
      shot();
      const isReused = asked.size === 0;
      const sameProgram = renderer.info.programs.every((each) => programs.includes(each));

      text.set({ place: 'bottom', color: [255, 0, 0] });
      const canvases = [400, 320].map((width) =>
        Object.assign(document.createElement('canvas'), { width, height: 240 }),
      );
      const player = new runtime.Player(canvases[0], scene, {
        autoplay: false,
        bottom: canvases[1],
      });
      const inked = canvases.map((canvas) => {
        const copy = new OffscreenCanvas(20, 10).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        return copy.getImageData(0, 0, 20, 10).data.some((red, at) => at % 4 === 0 && red > 100);
      });
      player.dispose();
      scene.dispose();
      return {
        changed: whole !== blank,
        same: cached === whole,
        isReused,
        sameProgram,
        inked,
        held: held(),
      };
    },
    {
      bytes: packageWith([{ text: '' }]),
      packed: [...writeBcfna(readBcfnt(ALPHA.bytes), new Map())],
    },
  );
  expect(found).toEqual({
    changed: true,
    same: true,
    isReused: true,
    sameProgram: true,
    inked: [false, true],
    held: { geometries: 0, textures: 0, programs: 0 },
  });
});
