import { hexToRgb } from '../document/color.ts';
import type { NodeOf, ProjectNode } from '../document/document.ts';
import { aspectOf } from '../document/lens.ts';
import { rotationOf } from '../document/placement.ts';
import { stereoSchema } from '../document/schema/camera.ts';
import type { CameraData, LightData, NodeData, StereoData } from '../formats/package/scene-data.ts';
import { float, floats } from './floats.ts';
import { compileValues } from './values.ts';

const compiledNodes = new WeakMap<ProjectNode, NodeData>();

/** The same record as last time when nothing about the node changed, so the runtime can skip it. */
export function compileNode(
  node: ProjectNode,
  parent: number,
  mesh: number,
  skin: number,
): NodeData {
  const known = compiledNodes.get(node);
  if (known?.parent === parent && known.mesh === mesh && known.skin === skin) return known;
  const data: NodeData = {
    name: node.name,
    parent,
    visible: node.visible,
    position: floats(node.position),
    rotation: floats(rotationOf(node)),
    scale: floats(node.scale),
    mesh,
    skin,
    morphWeights: node.kind === 'mesh' ? floats(node.morphWeights) : [],
  };
  compiledNodes.set(node, data);
  return data;
}

export function compileCamera(camera: NodeOf<'camera'>, node: number): CameraData {
  return {
    node,
    mode: camera.mode,
    target: floats(camera.target),
    twist: float(camera.twist),
    up: floats(camera.up),
    projection: camera.projection,
    fovy: float(camera.fovy),
    height: float(camera.height),
    aspect: float(aspectOf(camera)),
    near: float(camera.near),
    far: float(camera.far),
    wScale: float(camera.wScale),
    ...(compileValues(stereoSchema, camera) as unknown as StereoData),
  };
}

export function compileLight(light: NodeOf<'light'>, node: number): LightData {
  return {
    node,
    type: light.type,
    color: hexToRgb(light.color),
    intensity: float(light.intensity),
    diffuse: light.diffuse,
    specular: light.specular,
    range: float(light.range),
    falloff: light.falloff,
    innerAngle: float(Math.min(light.innerAngle, light.outerAngle)),
    outerAngle: float(light.outerAngle),
  };
}
