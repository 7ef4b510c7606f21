import { FormatError } from '#shared/formats/errors.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { Growing } from './growing.ts';
import { Scanner } from './scanner.ts';
import { CORNER_SIZE, Vertices } from './vertices.ts';

/** The faces of one group that share a material. */
export interface Faces {
  readonly corners: Growing<Int32Array>;
  readonly sizes: Growing<Int32Array>;
  /** Each face's smoothing group, or 0 for a flat one. */
  readonly smoothing: Growing<Int32Array>;
}

/** By material. Here and below, what has no name is under ''. */
export type Group = Map<string, Faces>;

export interface ObjFile {
  readonly vertices: Vertices;
  /** Each object's groups. Only those with faces are here. */
  readonly objects: Map<string, Map<string, Group>>;
}

const [F, N, T, V] = [102, 110, 116, 118];
const FREE_FORM = /^(vp|cstype|deg|bmat|step|curv2?|surf|parm|trim|hole|scrv|sp|end|con)$/;

export function parseObj(text: Buffer, warnings: Warnings): ObjFile {
  const scanner = new Scanner(text);
  const vertices = new Vertices(scanner, warnings);
  const objects: ObjFile['objects'] = new Map();
  let [object, group, material, smoothing] = ['', '', '', 0];
  let faces: Faces | undefined;

  while (scanner.nextStatement()) {
    const length = scanner.end - scanner.start;
    const first = text[scanner.start];
    const second = length === 2 ? text[scanner.start + 1] : undefined;
    if (first === V && length === 1) vertices.readPosition();
    else if (first === V && second === T) vertices.readUv();
    else if (first === V && second === N) vertices.readNormal();
    else if (first === F && length === 1) {
      faces ??= facesOf(objects, object, group, material);
      readFace(scanner, vertices, faces, smoothing, warnings);
    } else {
      const keyword = scanner.word();
      const rest = scanner.rest();
      if (keyword === 'o') [object, group, faces] = [rest, '', undefined];
      else if (keyword === 'g') [group, faces] = [rest, undefined];
      else if (keyword === 'usemtl') [material, faces] = [rest, undefined];
      else if (keyword === 's') smoothing = rest === 'on' ? 1 : Number.parseInt(rest) | 0;
      else if (keyword === 'l' || keyword === 'p') warnings.add('Lines and points are dropped');
      else if (FREE_FORM.test(keyword)) warnings.add('Free-form curves and surfaces are dropped');
      else if (keyword !== 'mtllib') warnings.add('These statements are ignored', quoted(keyword));
    }
  }
  vertices.checkIndices();
  if (objects.size === 0) {
    throw new FormatError(
      'unsupported',
      'it has no faces: it is cut short, or holds only points and curves',
    );
  }
  return { vertices, objects };
}

function readFace(
  scanner: Scanner,
  vertices: Vertices,
  faces: Faces,
  smoothing: number,
  warnings: Warnings,
): void {
  let size = 0;
  for (; scanner.nextWord(); size++) vertices.readCorner(faces.corners);
  if (size >= 3) {
    faces.sizes.push(size);
    faces.smoothing.push(smoothing);
    return;
  }
  if (scanner.isCutShort()) throw scanner.error('has a face with fewer than three corners');
  faces.corners.length -= size * CORNER_SIZE;
  warnings.add('Faces with fewer than three corners are dropped');
}

function facesOf(objects: ObjFile['objects'], object: string, group: string, material: string) {
  const groups = objects.get(object) ?? new Map<string, Group>();
  const materials = groups.get(group) ?? new Map<string, Faces>();
  const faces = materials.get(material) ?? {
    corners: new Growing(Int32Array),
    sizes: new Growing(Int32Array),
    smoothing: new Growing(Int32Array),
  };
  objects.set(object, groups.set(group, materials.set(material, faces)));
  return faces;
}
