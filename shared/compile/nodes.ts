import { hexToRgb } from '../document/color.ts';
import type { NodeOf, ProjectNode } from '../document/document.ts';
import { degreesToQuat } from '../document/rotation.ts';
import {
  NONE,
  type CameraData,
  type EmitterData,
  type LightData,
  type NodeData,
} from '../formats/package/scene-data.ts';
import { float, floats } from './floats.ts';
import type { Resources } from './resources.ts';
import { particleShader } from './shaders/particle-shader.ts';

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

export function compileEmitter(
  emitter: NodeOf<'emitter'>,
  node: number,
  resources: Resources,
): EmitterData {
  const texture = resources.texture(emitter.texture);
  return {
    node,
    shader: resources.shader(particleShader({ textured: texture !== NONE })),
    texture,
    blend: emitter.blend,
    seed: emitter.seed,
    rate: float(emitter.rate),
    prewarm: emitter.prewarm,
    life: floats(emitter.life),
    speed: floats(emitter.speed),
    shape: emitter.shape,
    radius: float(emitter.radius),
    angle: float(emitter.angle),
    boxSize: floats(emitter.boxSize),
    gravity: floats(emitter.gravity),
    size: float(emitter.size),
    sizeOverLife: emitter.sizeOverLife.map(({ time, value }) => ({
      time: float(time),
      value: float(value),
    })),
    colorOverLife: emitter.colorOverLife.map(({ time, color, alpha }) => ({
      time: float(time),
      color: [...hexToRgb(color), Math.round(alpha * 255)],
    })),
  };
}
