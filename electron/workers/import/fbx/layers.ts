import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import { checkIndex, corrupt, numbersIn, textIn, type FbxRecord, type Numbers } from './records.ts';

/** A mesh's control points, and the polygons between them. */
export interface Topology {
  readonly points: Numbers;
  /** The control point at each corner. */
  readonly corners: Uint32Array;
  /** Each face's first corner, then the number of corners. */
  readonly faceStarts: Uint32Array;
}

/** Normals, UVs, colours or materials, however the file maps them onto the mesh. */
export interface Layer {
  readonly name: string;
  readonly components: number;
  readonly values: Numbers;
  readonly per: 'corner' | 'point' | 'face' | 'mesh';
  /** -1 is a corner with no value. */
  readonly indices: Numbers | undefined;
}

export interface LayerKind {
  readonly element: string;
  readonly values: string;
  readonly indices?: string;
  readonly components: number;
  /** For messages. */
  readonly noun: string;
}

const MAPPINGS = new Map<string, Layer['per']>([
  ['ByPolygonVertex', 'corner'],
  ['ByVertice', 'point'],
  ['ByVertex', 'point'],
  ['ByControlPoint', 'point'],
  ['ByPolygon', 'face'],
  ['AllSame', 'mesh'],
]);

export function readTopology(geometry: FbxObject, points: Numbers): Topology {
  const written = numbersIn(geometry.record, 'PolygonVertexIndex');
  const pointCount = Math.floor(points.length / 3);
  const owner = `the mesh ${geometry.label}`;
  const corners = new Uint32Array(written.length);
  const faceStarts = new Uint32Array(written.length + 1);
  let faces = 0;
  for (let at = 0; at < written.length; at++) {
    // A face's last corner is stored with its bits flipped.
    const index = written[at]!;
    const point = index < 0 ? -1 - index : index;
    checkIndex(point, pointCount, 'vertex', owner);
    corners[at] = point;
    if (index < 0 || at === written.length - 1) faceStarts[++faces] = at + 1;
  }
  return { points, corners, faceStarts: faceStarts.slice(0, faces + 1) };
}

export function readLayers(
  geometry: FbxObject,
  kind: LayerKind,
  topology: Topology,
  warnings: Warnings,
): Layer[] {
  return geometry.record.children
    .filter(({ name }) => name === kind.element)
    .sort((a, b) => Number(a.values[0]) - Number(b.values[0]))
    .flatMap((element) => readLayer(geometry, element, kind, topology, warnings) ?? []);
}

function readLayer(
  geometry: FbxObject,
  element: FbxRecord,
  { components, noun, ...kind }: LayerKind,
  { points, corners, faceStarts }: Topology,
  warnings: Warnings,
): Layer | undefined {
  const values = numbersIn(element, kind.values);
  if (values.length === 0) return undefined;
  let per = MAPPINGS.get(textIn(element, 'MappingInformationType'));
  if (!per) {
    warnings.add(`A ${noun} layer that is mapped to no faces is dropped from`, geometry.label);
    return undefined;
  }

  const indirect = kind.indices && textIn(element, 'ReferenceInformationType').startsWith('Index');
  const listed = indirect ? numbersIn(element, kind.indices!) : undefined;
  const indices = listed?.length ? listed : undefined;
  const valueCount = Math.floor(values.length / components);
  const count = indices?.length ?? valueCount;
  const faces = faceStarts.length - 1;
  // Some exporters say "by polygon" of values for each corner.
  if (per === 'face' && count === corners.length && kind.indices) per = 'corner';

  const needs = {
    corner: corners.length,
    point: Math.floor(points.length / 3),
    face: faces,
    mesh: 1,
  };
  const owner = `the mesh ${geometry.label}`;
  if (count < needs[per] && kind.indices) {
    throw corrupt(`${owner} needs a ${noun} in ${needs[per]} places, but has only ${count}`);
  }
  for (let at = 0; indices && at < needs[per]; at++) {
    if (indices[at] !== -1) checkIndex(indices[at]!, valueCount, noun, owner);
  }
  return { name: textIn(element, 'Name'), components, values, per, indices };
}

/** Where a corner's value starts in `values`. It is negative if the corner has none. */
export function valueAt(layer: Layer, corner: number, point: number, face: number): number {
  const { per, indices, components } = layer;
  const at = per === 'corner' ? corner : per === 'point' ? point : per === 'face' ? face : 0;
  return (indices ? indices[at]! : at) * components;
}
