import { Matrix4 } from 'three';
import type { RawInfluences, RawSkin } from '../raw-model.ts';
import { quoted } from '../warnings.ts';
import { inputOf, type Document } from './document.ts';
import { numbersOf, parseIndices, wholeAttribute } from './numbers.ts';
import { subtreeOf, worldMatrix, type Placed } from './placed.ts';
import { arrayOf, namesOf, tableOf } from './sources.ts';
import { fromRows } from './transform-stack.ts';
import { childOf, childrenOf, fault, requiredChild, type Element } from './xml.ts';

const MAX_JOINTS = 0xffff;
const MAX_PAIRS = 2 ** 27;

export interface Weights {
  /** Whether any belongs to the bind shape itself, which is then one more joint after the others. */
  readonly usesBindShape: boolean;
  /** For vertices at these places among the mesh's positions. */
  influencesOf(points: Int32Array): RawInfluences;
}

const jointSource = (document: Document, skin: Element) =>
  document.requiredInput(requiredChild(skin, 'joints'), 'JOINT');

export function readWeights(document: Document, skin: Element): Weights {
  const owner = requiredChild(skin, 'vertex_weights');
  const names = namesOf(document, jointSource(document, skin));
  if (names.length >= MAX_JOINTS) throw fault(skin, `has ${names.length} joints`, 'too-large');
  const listed = document.requiredInput(owner, 'JOINT');
  // The weights may have a list of their own, in another order.
  const places =
    listed === jointSource(document, skin)
      ? [...names.keys()]
      : namesOf(document, listed).map((name) => names.indexOf(name));
  const { values } = tableOf(document, document.requiredInput(owner, 'WEIGHT'));
  const offsetOf = (input: Element) => wholeAttribute(input, 'offset') ?? 0;
  const [jointAt, weightAt] = [
    offsetOf(inputOf(owner, 'JOINT')!),
    offsetOf(inputOf(owner, 'WEIGHT')!),
  ];
  const stride =
    childrenOf(owner, 'input').reduce((most, input) => Math.max(most, offsetOf(input)), 0) + 1;
  const [counts, pairs] = [
    parseIndices(childOf(owner, 'vcount')),
    parseIndices(childOf(owner, 'v')),
  ];

  const starts = new Uint32Array(counts.length);
  let [at, perVertex, usesBindShape] = [0, 1, false];
  counts.forEach((count, point) => {
    starts[point] = at;
    perVertex = Math.max(perVertex, count);
    for (let left = count; left > 0; left--, at += stride) {
      if (at + stride > pairs.length) throw fault(owner, `runs out of weights at vertex ${point}`);
      const [joint, weight] = [pairs[at + jointAt]!, pairs[at + weightAt]!];
      if (joint < 0) usesBindShape = true;
      else if ((places[joint] ?? -1) < 0) {
        throw fault(
          owner,
          `has the joint ${joint}, which is out of range: the skin has ${names.length}`,
        );
      }
      if (values[weight] === undefined) {
        throw fault(
          owner,
          `has the weight ${weight}, which is out of range: the skin has ${values.length}`,
        );
      }
    }
  });

  const influencesOf = (points: Int32Array) => {
    const length = points.length * perVertex;
    if (length > MAX_PAIRS)
      throw fault(owner, `gives one vertex ${perVertex} weights`, 'too-large');
    const [joints, weights] = [new Uint16Array(length), new Float32Array(length)];
    points.forEach((point, vertex) => {
      for (let pair = 0; pair < (counts[point] ?? 0); pair++) {
        const from = starts[point]! + pair * stride;
        joints[vertex * perVertex + pair] = places[pairs[from + jointAt]!] ?? names.length;
        weights[vertex * perVertex + pair] = values[pairs[from + weightAt]!]!;
      }
    });
    return { perVertex, joints, weights };
  };
  return { usesBindShape, influencesOf };
}

/** Finds a skin's joints, below `skeletons` if it can and else anywhere in `scene`. */
export function bindSkin(
  document: Document,
  skin: Element,
  { usesBindShape }: Weights,
  { owner, skeletons, scene }: { owner: Placed; skeletons: Placed[]; scene: readonly Placed[] },
): RawSkin {
  const source = jointSource(document, skin);
  const names = namesOf(document, source);
  const matrices = tableOf(
    document,
    document.requiredInput(requiredChild(skin, 'joints'), 'INV_BIND_MATRIX'),
  ).values;
  if (matrices.length < names.length * 16) {
    throw fault(
      skin,
      `has ${names.length} joints, but ${Math.floor(matrices.length / 16)} bind matrices`,
    );
  }
  const shape = numbersOf(childOf(skin, 'bind_shape_matrix'));
  const bindShape = shape.length >= 16 ? fromRows(shape) : new Matrix4();

  const keys =
    arrayOf(document, source).name === 'IDREF_array'
      ? ['id', 'sid', 'name']
      : ['sid', 'id', 'name'];
  const near = nodesByKeys(skeletons.flatMap(subtreeOf), keys);
  let anywhere: typeof near | undefined;
  const joints = names.map((name) => {
    const last = name.slice(name.lastIndexOf('/') + 1);
    const joint =
      near.get(name) ??
      near.get(last) ??
      (anywhere ??= nodesByKeys(scene, keys)).get(name) ??
      anywhere.get(last);
    if (!joint)
      document.warnings.add(
        'These joints are not in the scene, so their vertices stay still',
        quoted(name),
      );
    return joint;
  });
  if (usesBindShape) joints.push(undefined);

  const inverseBinds = new Float32Array(joints.length * 16);
  joints.forEach((joint, at) => {
    const inverse = joint ? fromRows(matrices, at * 16) : worldMatrix(owner).invert();
    inverse.multiply(bindShape).toArray(inverseBinds, at * 16);
  });
  return { joints: joints.map((joint) => (joint ?? owner).node), inverseBinds };
}

/** Earlier keys win, then earlier nodes. A list of names cannot hold a space, so it has `_`. */
function nodesByKeys(nodes: readonly Placed[], keys: readonly string[]): Map<string, Placed> {
  const found = new Map<string, Placed>();
  for (const key of keys) {
    for (const placed of nodes) {
      const name = placed.element?.attributes[key]?.replaceAll(' ', '_');
      if (name && !found.has(name)) found.set(name, placed);
    }
  }
  return found;
}
