import { hexToRgb } from '../document/color.ts';
import type { NodeOf, ProjectNode } from '../document/document.ts';
import { degreesToQuat } from '../document/rotation.ts';
import type { CameraData, LightData, NodeData } from '../formats/package/scene-data.ts';
import { float, floats } from './floats.ts';

const compiledNodes = new WeakMap<ProjectNode, NodeData>();

/** The same record as last time when nothing about the node changed, so the runtime can skip it. */
export function compileNode(node: ProjectNode, parent: number, mesh: number): NodeData {
  const known = compiledNodes.get(node);
  if (known?.parent === parent && known.mesh === mesh) return known;
  const data: NodeData = {
    name: node.name,
    parent,
    visible: node.visible,
    position: floats(node.position),
    rotation: floats(degreesToQuat(node.rotation)),
    scale: floats(node.scale),
    mesh,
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
    aspect: float(camera.aspect),
    near: float(camera.near),
    far: float(camera.far),
  };
}

export function compileLight(light: NodeOf<'light'>, node: number): LightData {
  return {
    node,
    type: light.type,
    color: hexToRgb(light.color),
    intensity: float(light.intensity),
    range: float(light.range),
    innerAngle: float(Math.min(light.innerAngle, light.outerAngle)),
    outerAngle: float(light.outerAngle),
  };
}
