import { MathUtils } from 'three';
import type { Member } from '#shared/formats/package/scene-data.ts';
import type { Keys } from '#shared/runtime/animation/sample.ts';
import { mapCurve, scaleKeys } from '../keys.ts';
import { remembered } from '../remembered.ts';
import type { GltfJson } from './json-schema.ts';
import { lightColor } from './lights.ts';

/** What a channel drives. */
export interface Driven {
  /** Indices in the file. Many nodes may share a camera or light. */
  readonly nodes: readonly number[];
  readonly member: Member;
  /** Into a raw model's terms. */
  readonly convert?: (keys: Keys) => Keys;
}

const toDegrees = (keys: Keys) => scaleKeys(keys, MathUtils.RAD2DEG);

const PROPERTIES = new Map<string, readonly [Member, Driven['convert']?]>([
  ['nodes/translation', ['node.position']],
  ['nodes/rotation', ['node.rotation']],
  ['nodes/scale', ['node.scale']],
  ['nodes/weights', ['node.morphWeights']],
  [
    'nodes/extensions/KHR_node_visibility/visible',
    ['node.visible', (keys) => mapCurve(keys, ([value]) => [Number(value !== 0)])],
  ],
  ['cameras/perspective/yfov', ['camera.fovy', toDegrees]],
  ['cameras/perspective/znear', ['camera.near']],
  ['cameras/perspective/zfar', ['camera.far']],
  ['cameras/orthographic/ymag', ['camera.height', (keys) => scaleKeys(keys, 2)]],
  ['cameras/orthographic/znear', ['camera.near']],
  ['cameras/orthographic/zfar', ['camera.far']],
  ['lights/color', ['light.color', (keys) => mapCurve(keys, lightColor)]],
  ['lights/intensity', ['light.intensity']],
  ['lights/range', ['light.range']],
  ['lights/spot/innerConeAngle', ['light.innerAngle', toDegrees]],
  ['lights/spot/outerConeAngle', ['light.outerAngle', toDegrees]],
]);

const POINTER = /^\/(?:extensions\/KHR_lights_punctual\/)?(nodes|cameras|lights)\/(\d+)\/(.+)$/;

/** Answers what a JSON pointer drives, or nothing if it is no member of a node, camera or light. */
export function pointerResolver({ nodes }: GltfJson): (pointer: string) => Driven | undefined {
  return remembered((pointer: string) => {
    const [, list, place, path] = POINTER.exec(pointer) ?? [];
    const [member, convert] = PROPERTIES.get(`${list}/${path}`) ?? [];
    if (!member) return undefined;
    const index = Number(place);
    if (list === 'nodes')
      return index < nodes.length ? { nodes: [index], member, convert } : undefined;
    const users = nodes.flatMap(({ camera, extensions }, at) =>
      (list === 'cameras' ? camera : extensions?.KHR_lights_punctual?.light) === index ? at : [],
    );
    return { nodes: users, member, convert };
  });
}
