import { describe, expect, it } from 'vitest';
import { sampleTrack } from '#shared/runtime/animation/sample.ts';
import { importModel } from '../model.ts';
import type { RawClip } from '../raw-model.ts';
import { rounded } from '../testing/inspect-model.ts';
import { animation, collada, extra, read, type Keys } from './testing/documents.ts';
import { shift } from './testing/rigged.ts';

const STACK =
  '<translate sid="t">0 5 0</translate><rotate sid="r">0 0 1 0</rotate><scale sid="s">1 1 1</scale>';
const MATRIX = `<matrix sid="m">${shift(0).join(' ')}</matrix>`;

const trackOf = (clip: Pick<RawClip, 'tracks'>, member: string) =>
  clip.tracks.find((track) => track.member === member)!;

function sampler(stack: string, target: string, keys: Keys) {
  const [clip] = read(`<node id="n">${stack}</node>`, animation('a', target, keys)).clips;
  return (member: string, frame: number) =>
    rounded(sampleTrack(trackOf(clip!, `node.${member}`), frame));
}

describe('COLLADA animation', () => {
  it.each([
    ['n/t', { values: [0, 5, 0, 4, 5, 0], params: 'X Y Z' }],
    ['n/t.X', { values: [0, 4] }],
    ['n/t(0)', { values: [0, 4] }],
  ])('drives %s', (target, keys) => {
    expect(sampler(STACK, target, { times: [0, 1], ...keys })('position', 15)).toEqual([1, 5, 0]);
  });

  it('drives one number of a matrix, column first', () => {
    expect(sampler(MATRIX, 'n/m(3)(0)', { times: [0, 1], values: [0, 4] })('position', 15)).toEqual(
      [1, 0, 0],
    );
  });

  it.each([MATRIX, `<translate>0 0 0</translate>${MATRIX}`])(
    'turns between matrices without shrinking, in %s',
    (stack) => {
      const quarter = [0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
      const at = sampler(stack, 'n/m', {
        times: [0, 1],
        values: [...shift(0), ...quarter],
        params: 'TRANSFORM',
      });
      expect(at('rotation', 20)).toEqual(
        rounded([0, 0, Math.sin(Math.PI / 12), Math.cos(Math.PI / 12)]),
      );
      expect(at('scale', 30)).toEqual([1, 1, 1]);
    },
  );

  it('keeps a whole turn between two keys, about a pivot and under a mirror', () => {
    const stack =
      '<translate>1 0 0</translate><rotate sid="r">0 0 1 0</rotate><translate>-1 0 0</translate><scale>1 -1 1</scale>';
    const at = sampler(stack, 'n/r.ANGLE', { times: [0, 1], values: [0, 360] });
    expect([at('position', 15), at('position', 30)]).toEqual([
      [1, -1, 0],
      [2, 0, 0],
    ]);
    expect([at('rotation', 30), at('scale', 30)]).toEqual([
      [0, 0, 1, 0],
      [1, -1, 1],
    ]);
  });

  it('scales through zero', () => {
    const at = sampler(STACK, 'n/s.X', { times: [0, 1, 2], values: [1, 0, -1] });
    expect([at('scale', 90), at('rotation', 90)]).toEqual([
      [-0.5, 1, 1],
      [0, 0, 0, 1],
    ]);
  });

  it('jumps at a step among linear keys', () => {
    const at = sampler(STACK, 'n/t.X', {
      times: [0, 1, 2],
      values: [0, 2, 4],
      kinds: ['STEP', 'LINEAR', 'LINEAR'],
    });
    expect([59.9, 60, 90].map((frame) => at('position', frame)[0])).toEqual([0, 2, 3]);
  });

  it.each([
    // x = t³, written three ways.
    ['BEZIER', [0, 0, 2 / 3, 0], [1 / 3, 0, 0, 0], 0.125],
    ['BEZIER', [0, 0], [0, 0], 0.125],
    ['HERMITE', [0, 0, 1, 3], [1, 0, 0, 0], 0.125],
    // Handles that make the time s³ and the value s.
    ['BEZIER', [0, 0, 0, 2 / 3], [0, 1 / 3, 0, 0], Math.cbrt(0.5)],
  ])('follows %s tangents %j, %j', (kind, arriving, leaving, halfWay) => {
    const at = sampler(STACK, 'n/t.X', {
      times: [0, 1],
      values: [0, 1],
      kinds: [kind, kind],
      arriving,
      leaving,
    });
    expect(at('position', 30)[0]).toBeCloseTo(halfWay, 3);
  });

  it.each(['', extra('<visibility sid="visibility">1</visibility>')])(
    'switches visibility, given %j',
    (stated) => {
      const at = sampler(stated, 'n/visibility', { times: [0, 1], values: [1, 0] });
      expect([at('visible', 59), at('visible', 60)]).toEqual([[1], [0]]);
    },
  );

  it('drives a camera and a light, and names what it cannot drive', async () => {
    const text = collada(
      '<node><instance_camera url="#c"/><instance_light url="#l"/></node>',
      `<camera id="c"><optics><technique_common><perspective><xfov sid="xfov">60</xfov><aspect_ratio>2</aspect_ratio></perspective></technique_common></optics></camera>
      <light id="l"><technique_common><point><color sid="color">1 1 1</color></point></technique_common></light>
      <effect id="e"><color sid="diffuse">1 1 1 1</color></effect>
      ${animation('a', 'c/xfov', { times: [0, 1], values: [60, 90] })}${animation('b', 'l/color.G', { times: [0, 1], values: [1, 0] })}
      ${animation('d', 'e/diffuse.R', { times: [0], values: [0] })}${animation('f', 'gone/t.X', { times: [0], values: [0] })}`,
    );
    const { clips, warnings } = await importModel({
      name: 'a.dae',
      bytes: Buffer.from(text),
      sideFiles: new Map(),
    });
    expect(sampleTrack(trackOf(clips[0]!, 'camera.fovy'), 60)[0]).toBeCloseTo(53.13);
    expect(rounded(sampleTrack(trackOf(clips[0]!, 'light.color'), 60))).toEqual([255, 0, 255]);
    expect(warnings.join()).toMatch(/"gone\/t.X".*"e\/diffuse.R"/);
  });

  it('cuts clips out of the timeline', () => {
    const clip = (name: string, times: string) =>
      `<animation_clip name="${name}" ${times}><instance_animation url="#all"/></animation_clip>`;
    const { clips } = read(
      `<node id="n">${STACK}</node>`,
      `<animation id="all">${animation('a', 'n/t.X', { times: [0, 4], values: [0, 4] })}</animation>${clip('Walk', 'start="1" end="2"')}${clip('Run', 'start="3"')}`,
    );
    const ends = (each: RawClip) =>
      [0, 60].map((frame) => sampleTrack(trackOf(each, 'node.position'), frame)[0]);
    expect(clips.map((each) => [each.name, each.frames, ...ends(each)])).toEqual([
      ['Walk', 60, 1, 2],
      ['Run', 60, 3, 4],
    ]);
  });
});
