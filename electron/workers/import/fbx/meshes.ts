import type { RawMaterial, RawMesh } from '../raw-model.ts';
import type { Warnings } from '../warnings.ts';
import { readGeometry, type Geometry } from './geometry.ts';
import { readMaterial } from './materials.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import type { Pictures } from './pictures.ts';

export interface ShownMesh extends Omit<Geometry, 'parts'> {
  readonly mesh: RawMesh;
}

/** Gives what a model shows. Models with the same geometry and materials share one mesh. */
export function meshReader(file: FbxFile, pictures: Pictures, warnings: Warnings) {
  const materialOf = once((material) => readMaterial(material, file, pictures, warnings));
  const geometryOf = once((geometry) => readGeometry(geometry, file, warnings));
  const variantsOf = once((): RawMesh[] => []);

  return (model: FbxObject): ShownMesh | undefined => {
    const [source] = model.parts('Geometry', 'Mesh');
    if (!source) return undefined;
    const { parts, shapes, weights } = geometryOf(source);
    if (parts.length === 0) return undefined;

    const listed = model.parts('Material');
    const materials = parts.map(({ slot }): RawMaterial | undefined => {
      if (listed.length > 0 && slot >= listed.length) {
        warnings.add('Faces whose material is not in the file take the first in', model.label);
      }
      const material = listed[slot] ?? listed[0];
      return material && materialOf(material);
    });
    const variants = variantsOf(source);
    let mesh = variants.find((each) =>
      each.parts.every(({ material }, at) => material === materials[at]),
    );
    if (!mesh) {
      mesh = {
        name: source.name || model.name,
        parts: parts.map(({ part }, at) => ({ ...part, material: materials[at] })),
        morphNames: shapes.length > 0 ? shapes.map(({ name }) => name) : undefined,
      };
      variants.push(mesh);
    }
    return { mesh, shapes, weights };
  };
}

function once<Result>(make: (object: FbxObject) => Result): (object: FbxObject) => Result {
  const made = new Map<FbxObject, Result>();
  return (object) => {
    if (!made.has(object)) made.set(object, make(object));
    return made.get(object)!;
  };
}
