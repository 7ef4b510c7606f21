import { Euler, MathUtils, Quaternion } from 'three';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { Curve } from './curves.ts';
import type { FbxObject } from './objects.ts';
import { REST, type Pose } from './pose.ts';
import { rotationOrderOf, turnOf } from './transform-chain.ts';

/** One layer's say in one property. Each component has a curve, a value or neither. */
interface Channel {
  readonly layer: FbxObject;
  readonly components: readonly (Curve | number | undefined)[];
}

const ADDITIVE = 0;
/** Rotations then combine as rotations and scales as factors, not number by number. */
const COMPOSED = 0;

/** An animation stack: layers of curves, which together make one clip. */
export class Stack {
  readonly object: FbxObject;
  readonly channels = new Map<FbxObject, Map<string, Channel[]>>();
  readonly #base: FbxObject | undefined;

  constructor(object: FbxObject, ticksPerSecond: number) {
    this.object = object;
    const layers = object.parts('AnimationLayer');
    this.#base = layers[0];
    for (const layer of layers.filter((each) => !each.number('Mute', 0))) {
      for (const node of layer.parts('AnimationCurveNode')) {
        const channel = { layer, components: componentsOf(node, ticksPerSecond) };
        for (const { object: animated, property } of node.owners) {
          if (property === '') continue;
          const properties = this.channels.get(animated) ?? new Map<string, Channel[]>();
          properties.set(property, [...(properties.get(property) ?? []), channel]);
          this.channels.set(animated, properties);
        }
      }
    }
  }

  curvesOf(object: FbxObject, property: string): Curve[] {
    return (this.channels.get(object)?.get(property) ?? []).flatMap(({ layer, components }) => [
      ...components.filter((component) => component instanceof Curve),
      ...(object.type === 'AnimationLayer' ? [] : this.curvesOf(layer, 'Weight')),
    ]);
  }

  /** The curves that `read` depends on. */
  curvesBehind(read: (pose: Pose) => unknown): Curve[] {
    const curves: Curve[] = [];
    const pose = this.poseAt(0);
    read({
      number: (object, property, fallback) => {
        curves.push(...this.curvesOf(object, property));
        return pose.number(object, property, fallback);
      },
      vector: (object, property, fallback) => {
        curves.push(...this.curvesOf(object, property));
        return pose.vector(object, property, fallback);
      },
    });
    return [...new Set(curves)];
  }

  poseAt(frame: number): Pose {
    return {
      number: (object, property, fallback) =>
        this.#blend(object, property, [REST.number(object, property, fallback), 0, 0], frame)[0],
      vector: (object, property, fallback) =>
        this.#blend(object, property, REST.vector(object, property, fallback), frame),
    };
  }

  #blend(object: FbxObject, property: string, rest: Vec3, frame: number): Vec3 {
    let value = rest;
    for (const { layer, components } of this.channels.get(object)?.get(property) ?? []) {
      const alone = layer === this.#base || object.type === 'AnimationLayer';
      const additive = !alone && layer.number('BlendMode', ADDITIVE) === ADDITIVE;
      const unset = additive ? [0, 0, 0].fill(Number(multiplies(layer, property))) : value;
      const own = each((c) => {
        const component = components[c] ?? unset[c]!;
        return typeof component === 'number' ? component : component.at(frame);
      });
      if (alone) value = own;
      else {
        const weight = MathUtils.clamp(this.poseAt(frame).number(layer, 'Weight', 100) / 100, 0, 1);
        value = mix(value, own, { layer, object, property, additive, weight });
      }
    }
    return value;
  }
}

const each = (component: (c: number) => number): Vec3 => [component(0), component(1), component(2)];

const multiplies = (layer: FbxObject, property: string) =>
  property === 'Lcl Scaling' && layer.number('ScaleAccumulationMode', COMPOSED) === COMPOSED;

interface Mixing {
  readonly layer: FbxObject;
  readonly object: FbxObject;
  readonly property: string;
  readonly additive: boolean;
  readonly weight: number;
}

function mix(below: Vec3, own: Vec3, { layer, object, property, additive, weight }: Mixing): Vec3 {
  if (!additive && weight === 1) return own;
  const kept = additive ? 1 : 1 - weight;
  if (multiplies(layer, property)) {
    const power = (value: number, by: number) =>
      by === 0 ? 1 : Math.sign(value) * Math.abs(value) ** by;
    return each((c) => power(below[c]!, kept) * power(own[c]!, weight));
  }
  if (
    property === 'Lcl Rotation' &&
    layer.number('RotationAccumulationMode', COMPOSED) === COMPOSED
  ) {
    const order = rotationOrderOf(object);
    const [turn, added] = [turnOf(below, order), turnOf(own, order)];
    if (additive) turn.multiply(new Quaternion().slerp(added, weight));
    else turn.slerp(added, weight);
    const { x, y, z } = new Euler().setFromQuaternion(turn, order);
    return each((c) => MathUtils.radToDeg([x, y, z][c]!));
  }
  return each((c) => below[c]! * kept + own[c]! * weight);
}

/** A vector's components are `d|X`, `d|Y` and `d|Z`. A number's one has some other name. */
function componentsOf(node: FbxObject, ticksPerSecond: number): Channel['components'] {
  const components: (Curve | number | undefined)[] = [];
  const placeOf = (name: string) => Math.max(0, ['d|X', 'd|Y', 'd|Z'].indexOf(name));
  for (const name of node.own.keys()) {
    const value = node.number(name, NaN);
    if (name.startsWith('d|') && !Number.isNaN(value)) components[placeOf(name)] = value;
  }
  for (const { object, property } of node.sources) {
    const curve = object.type === 'AnimationCurve' ? new Curve(object, ticksPerSecond) : undefined;
    if (curve?.times.length) components[placeOf(property)] = curve;
  }
  return components;
}
