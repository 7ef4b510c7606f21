import { MathUtils, Matrix3, Matrix4, Quaternion, Vector3 } from 'three';
import { bakeKeys } from '#shared/compile/animation/bake.ts';
import { reduceTrack } from '#shared/compile/animation/reduce.ts';
import type { Member, Quat, Vec3 } from '#shared/formats/package/scene-data.ts';
import { sampleTrack, type Keys } from '#shared/runtime/animation/sample.ts';
import { lookRotation } from '#shared/runtime/camera-math.ts';
import { BAKING_TOLERANCE } from '../keys.ts';
import { composeMatrix } from '../transforms.ts';
import type { Hierarchy, PlacedNode } from './hierarchy.ts';

/** How a camera or light faces its target, in the space of its parent. */
export interface Aim {
  readonly target: Vec3;
  /** From the parent's +Y, whereas a file's is from the world's up. */
  readonly twist: number;
  readonly rotation: Quat;
}

/** A clip's tracks, by node. */
export type Motion = Map<PlacedNode, Map<Member, Keys>>;

const UP = new Vector3(0, 1, 0);
const TRANSFORM_MEMBERS = ['node.position', 'node.rotation', 'node.scale'] as const;

export function targetOf({ camera, light }: PlacedNode, { placed }: Hierarchy) {
  const target = (camera ?? light)?.target;
  return target && placed.get(target);
}

export function restingAim(node: PlacedNode, target: PlacedNode): Aim {
  return aimOf(node, target, node.camera?.twist ?? 0, ({ world }) => world);
}

/** The tracks that keep a node facing its target, if a clip moves either or anything above them. */
export function aimTracks(node: PlacedNode, target: PlacedNode, motion: Motion): Keys[] {
  const twists = motion.get(node)?.get('camera.twist');
  const drivers = [...lineOf(node), ...lineOf(target)]
    .flatMap((each) => TRANSFORM_MEMBERS.flatMap((member) => motion.get(each)?.get(member) ?? []))
    .concat(twists ?? []);
  if (drivers.length === 0) return [];
  const first = drivers.reduce((least, { times }) => Math.min(least, times[0]!), Infinity);
  const last = drivers.reduce((most, { times }) => Math.max(most, times.at(-1)!), first);

  const aims = new Map<number, Aim>();
  let previous: number | undefined;
  const aimAt = (frame: number) => {
    if (aims.has(frame)) return aims.get(frame)!;
    const twist = twists ? sampleTrack(twists, frame)[0]! : (node.camera?.twist ?? 0);
    const aim = aimOf(node, target, twist, (each) => worldAt(each, motion, frame));
    // Keys either side of 180° must not spin the long way round.
    previous = aim.twist + 360 * Math.round(((previous ?? aim.twist) - aim.twist) / 360);
    aims.set(frame, { ...aim, twist: previous });
    return aims.get(frame)!;
  };
  const bake = (member: Member, valuesOf: (aim: Aim) => readonly number[]) =>
    reduceTrack(
      bakeKeys(member, first, last, (frame) => valuesOf(aimAt(frame))),
      BAKING_TOLERANCE,
    );
  return node.camera
    ? [bake('camera.target', (aim) => aim.target), bake('camera.twist', (aim) => [aim.twist])]
    : [bake('node.rotation', (aim) => aim.rotation)];
}

function aimOf(
  node: PlacedNode,
  targetNode: PlacedNode,
  worldTwist: number,
  worldOf: (node: PlacedNode) => Matrix4,
): Aim {
  const from = new Vector3().setFromMatrixPosition(worldOf(node));
  const target = new Vector3().setFromMatrixPosition(worldOf(targetNode));
  const direction = target.clone().sub(from);
  const up = UP.clone().applyQuaternion(lookRotation(direction, UP, worldTwist, new Quaternion()));
  const parent = node.parent && worldOf(node.parent);
  if (parent && parent.determinant() !== 0) {
    const toParent = parent.clone().invert();
    const axes = new Matrix3().setFromMatrix4(toParent);
    target.applyMatrix4(toParent);
    direction.applyMatrix3(axes);
    up.applyMatrix3(axes);
  }
  up.applyQuaternion(lookRotation(direction, UP, 0, new Quaternion()).invert());
  const twist = MathUtils.radToDeg(Math.atan2(-up.x, up.y));
  const rotation = lookRotation(direction, UP, twist, new Quaternion()).toArray();
  return { target: target.toArray(), twist, rotation };
}

/** A node and all above it, from the bottom up. */
function lineOf(node: PlacedNode): PlacedNode[] {
  const line = [node];
  for (const { parent } of line) if (parent) line.push(parent);
  return line;
}

function worldAt(node: PlacedNode, motion: Motion, frame: number): Matrix4 {
  return lineOf(node).reduce((world, each) => {
    const valueOf = <Value>(member: Member, resting: Value) => {
      const track = motion.get(each)?.get(member);
      return track ? (sampleTrack(track, frame) as Value) : resting;
    };
    const { translation, rotation, scale } = each.transform;
    return world.premultiply(
      composeMatrix({
        translation: valueOf('node.position', translation),
        rotation: valueOf('node.rotation', rotation),
        scale: valueOf('node.scale', scale),
      }),
    );
  }, new Matrix4());
}
