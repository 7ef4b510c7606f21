import { MEMBER_SIZES } from '../members.ts';
import { NONE, type GeometryData, type SceneData, type TrackData } from '../scene-data.ts';
import { buildGeometry, unscaled } from './builders.ts';

const counting = (length: number, from = 0) =>
  Float32Array.from({ length }, (_, at) => from + at / 4);

/** A quantised square with a skin, morph targets and the attributes that the others lack. */
export function deformedGeometry(): GeometryData {
  const repeated = (Type, ...vertex) => Type.from([vertex, vertex, vertex, vertex].flat());
  const [, normal] = buildGeometry().streams;
  const [low, high] = [-32_767, 32_767];
  return buildGeometry({
    streams: [
      {
        attribute: 'position',
        components: 3,
        values: Int16Array.of(low, low, 0, high, low, 0, high, high, 0, low, high, 0),
        scale: 2,
        offset: [3, 4, 5],
      },
      normal,
      { attribute: 'tangent', components: 4, values: repeated(Int8Array, 127, 0, 0, -127) },
      { attribute: 'bones', components: 4, values: repeated(Uint8Array, 1, 0, 1, 1) },
      { attribute: 'weights', components: 4, values: repeated(Uint8Array, 70, 30, 0, 0) },
      { attribute: 'user0', components: 4, values: counting(16) },
      { attribute: 'user1', components: 2, values: repeated(Int16Array, -5, 6) },
      { attribute: 'user2', components: 2, values: repeated(Uint8Array, 7, 8), scale: 255 },
    ].map(unscaled),
    min: [1, 2, 5],
    max: [5, 6, 5],
    palette: Uint16Array.of(0, 2),
    morphs: [
      { positions: counting(12, 1), normals: new Float32Array() },
      { positions: new Float32Array(), normals: counting(12, -1) },
    ],
  });
}

/** A track for each member, which switches between places 1 and 0 where it has one component. */
function everyMember(): TrackData[] {
  return Object.entries(MEMBER_SIZES).map(([member, size]) => ({
    target: 1,
    member,
    interpolation: 'step',
    times: Float32Array.of(0, 12),
    values: size === 1 ? Float32Array.of(1, 0) : counting((size || 2) * 2),
  }));
}

/** The skins, clips and animators of `everyRecordScene`. */
export function everyAnimation(): Pick<SceneData, 'skins' | 'clips' | 'animators'> {
  const times = Float32Array.of(1.5, 20);
  return {
    skins: [{ joints: [3, NONE, 1], inverseBinds: counting(48) }],
    clips: [
      {
        name: 'Wave',
        frames: 20.5,
        tracks: [
          {
            target: 0,
            member: 'node.scale',
            interpolation: 'linear',
            times,
            values: counting(6, 1),
          },
          {
            target: 2,
            member: 'node.rotation',
            interpolation: 'cubic',
            times,
            values: counting(24),
          },
        ],
      },
      { name: 'Rest', frames: 0, tracks: [] },
      { name: 'Timeline', frames: 120, tracks: everyMember() },
    ],
    animators: [
      {
        node: 0,
        targets: [3, NONE, 1].map((node) => ({ node, material: NONE })),
        clips: [1, 0],
        playing: [1, 0],
        loop: true,
        speed: -1.5,
        fade: 6,
      },
      {
        node: NONE,
        targets: [
          { node: NONE, material: NONE },
          { node: 0, material: 1 },
        ],
        clips: [2],
        playing: [0],
        loop: false,
        speed: 1,
        fade: 0,
      },
    ],
  };
}
