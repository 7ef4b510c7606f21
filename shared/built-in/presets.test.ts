import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { compileScene } from '../compile/compile.ts';
import { parseProject, serializeProject } from '../document/file.ts';
import { resolveProject } from '../document/resolve.ts';
import { FRAMES_PER_SECOND } from '../formats/package/scene-data.ts';
import { Scene } from '../runtime/scene.ts';
import { BUILT_IN_MESHES, BUILT_IN_SPRITES } from './built-in.ts';

const FOLDER = new URL('../../assets/effects/', import.meta.url);
const MOST_PARTICLES = 300;

const presets = readdirSync(FOLDER).map((file) => {
  const bytes = readFileSync(new URL(file, FOLDER));
  const document = parseProject(bytes);
  const emitters = Object.values(document.nodes).filter((node) => node.kind === 'emitter');
  return { name: file.replace(/\.diorama$/, ''), bytes, document, emitters };
});

describe.each(presets)('the preset $name', ({ name, bytes, document, emitters }) => {
  const { data, problems } = compileScene(resolveProject(document, new Map()));

  it('is byte for byte what saving it would write', () => {
    expect(serializeProject(document)).toBe(bytes.toString('utf8'));
  });

  it('is one effect at the origin, named as its file, that compiles with no problems', () => {
    const others = Object.values(document.nodes).filter(({ kind }) => kind !== 'emitter');
    expect(others).toMatchObject([{ kind: 'effect', name, parent: null, position: [0, 0, 0] }]);
    expect(data.effects).toHaveLength(1);
    expect(problems).toEqual([]);
  });

  it('uses only built-ins, and cuts each flipbook as it was painted', () => {
    expect(document.assets).toEqual({});
    for (const { texture, columns, rows, shapeMesh, particleMesh } of emitters) {
      expect([null, ...BUILT_IN_SPRITES.keys()]).toContain(texture);
      expect([null, ...BUILT_IN_MESHES.keys()]).toContain(shapeMesh);
      expect([null, ...BUILT_IN_MESHES.keys()]).toContain(particleMesh);
      const sprite = BUILT_IN_SPRITES.get(texture ?? '')?.recipe;
      expect([columns, rows]).toEqual([sprite?.columns ?? 1, sprite?.rows ?? 1]);
    }
  });

  it('plays every emitter with few particles and no clamping, and ends only if it is a one-shot', () => {
    const onReport = vi.fn();
    const scene = new Scene(data, { particles: { onReport } });
    const effect = scene.findEffect(name)!;
    const silent = new Set(effect.emitters);
    for (let frame = 0; frame < 5 * FRAMES_PER_SECOND; frame++) {
      scene.step();
      for (const emitter of silent) if (emitter.count > 0) silent.delete(emitter);
    }
    expect([...silent].map((emitter) => emitter.name)).toEqual([]);
    expect(effect.peak).toBeLessThanOrEqual(MOST_PARTICLES);
    expect(onReport).not.toHaveBeenCalled();
    expect(effect.done).toBe(emitters.some(({ timing }) => timing === 'once'));
  });
});

describe('the presets', () => {
  const emitters = presets.flatMap((preset) => preset.emitters);

  it('include the everyday effects', () => {
    expect(presets.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['Fire', 'Smoke', 'Sparks', 'Rain', 'Magic burst']),
    );
  });

  it.each([
    ['drawAs', ['billboard', 'upright', 'flat', 'stretched', 'mesh', 'trail']],
    ['blend', ['alpha', 'additive', 'multiply', 'solid']],
    ['flipbook', ['life', 'loop', 'random']],
    ['trigger', ['birth', 'path', 'collision', 'death']],
    ['collision', ['bounce', 'die']],
    ['texture', [...BUILT_IN_SPRITES.keys()]],
  ] as const)('show every %s', (key, choices) => {
    expect(emitters.map((emitter) => emitter[key])).toEqual(expect.arrayContaining([...choices]));
  });

  it.each(['gravity', 'drag', 'wind', 'noise', 'vortex', 'vortexPull', 'attraction'] as const)(
    'show the force %s',
    (key) => {
      expect(emitters.flatMap((emitter) => emitter[key]).some(Boolean)).toBe(true);
    },
  );
});
