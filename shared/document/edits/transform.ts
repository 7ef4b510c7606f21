import { Vector3, type Matrix4 } from 'three';
import type { Vec3 } from '../../formats/package/scene-data.ts';
import { targetDistance, viewValues } from '../camera-values.ts';
import type { Id, ProjectNode } from '../document.ts';
import { orientationOf, poseOf, toDegrees, toVec3, worldMatrixOf } from '../placement.ts';
import type { Project } from '../resolve.ts';
import { nearestDegrees } from '../rotation.ts';
import type { Values } from '../schema/property.ts';
import type { Tree } from '../tree.ts';
import type { Edit } from './edit.ts';
import { setValues } from './values.ts';

const UNCHANGED = 1e-6;

/** The values that put `node` at `world` once it is inside `parent`. */
export function valuesForWorld(
  tree: Tree,
  node: ProjectNode,
  parent: Id | null,
  world: Matrix4,
): Values {
  const fromParent = worldMatrixOf(tree, parent);
  // Inside a flattened parent, no values lead to any chosen place.
  if (fromParent.determinant() === 0) return {};
  const local = fromParent.invert().multiply(world);
  const pose = poseOf(local, node.scale) ?? {
    // A node that is flat itself has no rotation to read, but it can still be moved.
    position: new Vector3().setFromMatrixPosition(local),
    orientation: orientationOf(node),
    scale: new Vector3(...node.scale),
  };

  const position = toVec3(pose.position);
  const scale = toVec3(pose.scale);
  const resized = scale.some((each, axis) => Math.abs(each / node.scale[axis]! - 1) > UNCHANGED);
  const sized = resized ? { scale } : {};
  if (node.kind === 'camera') {
    const distance = targetDistance(node) * Math.abs(scale[2] / node.scale[2] || 1);
    return { ...viewValues(node, pose.position, pose.orientation, distance), ...sized };
  }
  // Leave typed angles such as 270° or 720° alone unless the node really turned.
  const turned = pose.orientation.angleTo(orientationOf(node)) > UNCHANGED;
  return { position, ...(turned ? { rotation: toDegrees(pose.orientation) } : {}), ...sized };
}

/** Moves nodes by a change in world space. None of `ids` may be inside another. */
export function transformNodes(ids: readonly Id[], change: Matrix4): Edit {
  return (draft, project) => {
    for (const id of ids) {
      const node = project.nodes.get(id);
      if (!node) continue;
      const world = worldMatrixOf(project, id).premultiply(change);
      const values = valuesForWorld(project, node, node.parent, world);
      setValues(id, turningOn(project, id, node, values))(draft, project);
    }
  };
}

/** A rotation that becomes a key goes on from the present angles: past 170° comes 190°, not -170°. */
function turningOn({ moment }: Project, id: Id, node: ProjectNode, values: Values): Values {
  if (!values.rotation || !(moment?.autoKey || moment?.driven.get(id)?.rotation)) return values;
  const order = node.kind === 'camera' ? node.rotationOrder : 'XYZ';
  return { ...values, rotation: nearestDegrees(values.rotation as Vec3, node.rotation, order) };
}
