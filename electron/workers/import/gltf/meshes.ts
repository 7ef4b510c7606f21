import { Primitive, type Material, type Mesh } from '@gltf-transform/core';
import type { RawInfluences, RawMaterial, RawMesh, RawPart, RawSet } from '../raw-model.ts';
import { toDisplay } from '../srgb.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { PrimitiveReader, type Attribute } from './primitive-reader.ts';

/** `label` is what messages call it. */
export function readMesh(
  mesh: Mesh,
  label: string,
  materialOf: (material: Material) => RawMaterial,
  warnings: Warnings,
): RawMesh {
  const warn = (statement: string) => warnings.add(statement, quoted(label));
  const parts = mesh.listPrimitives().flatMap((primitive): RawPart | [] => {
    if (primitive.getMode() < Primitive.Mode.TRIANGLES!) {
      warn('Points and lines are dropped from');
      return [];
    }
    if (!primitive.getAttribute('POSITION')) {
      warn('Parts with no positions are dropped from');
      return [];
    }
    const reader = new PrimitiveReader(primitive, label);
    const material = primitive.getMaterial();
    const targets = primitive.listTargets();
    if (targets.some((target) => target.listSemantics().some((name) => setKind(name)))) {
      warn('Morph targets move only positions and normals in');
    }
    return {
      material: material ? materialOf(material) : undefined,
      positions: reader.attribute('POSITION', [3])!.values,
      normals: reader.attribute('NORMAL', [3])?.values,
      sets: readSets(primitive, reader),
      indices: reader.triangles(),
      influences: readInfluences(reader),
      morphs: targets.map((target) => ({
        positions: reader.attribute('POSITION', [3], target)?.values,
        normals: reader.attribute('NORMAL', [3], target)?.values,
      })),
    };
  });
  const { targetNames } = mesh.getExtras() as { targetNames?: string[] };
  return { name: mesh.getName(), parts, morphNames: targetNames };
}

function setKind(semantic: string): RawSet['kind'] | undefined {
  if (semantic.startsWith('TEXCOORD_')) return 'uv';
  if (semantic.startsWith('COLOR_')) return 'color';
  return semantic.startsWith('_') ? 'other' : undefined;
}

function readSets(primitive: Primitive, reader: PrimitiveReader): RawSet[] {
  const numberOf = (semantic: string) => Number(/\d+$/.exec(semantic)?.[0] ?? 0);
  const semantics = primitive.listSemantics().sort((a, b) => numberOf(a) - numberOf(b));
  return semantics.flatMap((name) => {
    const kind = setKind(name);
    if (!kind) return [];
    const sizes = { uv: [2], color: [3, 4], other: [1, 2, 3, 4, 9, 16] }[kind];
    const attribute = reader.attribute(name, sizes)!;
    if (kind === 'uv') flipV(attribute);
    if (kind === 'color') displayColors(attribute);
    return { name, kind, ...attribute };
  });
}

/** glTF has v = 0 at a picture's top row, and the device has v = 1 there. */
function flipV({ values }: Attribute): void {
  for (let at = 1; at < values.length; at += 2) values[at] = 1 - values[at]!;
}

function displayColors({ values, components }: Attribute): void {
  for (let at = 0; at < values.length; at++) {
    if (at % components < 3) values[at] = toDisplay(values[at]!);
  }
}

/** glTF has four pairs in each set. */
function readInfluences(reader: PrimitiveReader): RawInfluences | undefined {
  const sets: [Attribute, Attribute][] = [];
  for (;;) {
    const joints = reader.attribute(`JOINTS_${sets.length}`, [4]);
    const weights = reader.attribute(`WEIGHTS_${sets.length}`, [4]);
    if (!joints || !weights) break;
    sets.push([joints, weights]);
  }
  if (sets.length === 0) return undefined;

  const perVertex = sets.length * 4;
  const length = sets[0]![0].values.length * sets.length;
  const merged = { perVertex, joints: new Uint16Array(length), weights: new Float32Array(length) };
  sets.forEach(([joints, weights], set) => {
    for (let at = 0; at < joints.values.length; at++) {
      const to = (at >> 2) * perVertex + set * 4 + (at & 3);
      merged.joints[to] = joints.values[at]!;
      merged.weights[to] = weights.values[at]!;
    }
  });
  return merged;
}
