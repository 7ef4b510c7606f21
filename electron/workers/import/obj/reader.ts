import type { ModelReader, NamedFile } from '../formats.ts';
import { asUtf8 } from '../model-text.ts';
import type { ModelFile } from '../model.ts';
import { cleanName, stemOf } from '../names.ts';
import { pictureFinder } from '../pictures/picture-finder.ts';
import type { RawMaterial, RawMesh, RawModel, RawNode } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { IDENTITY } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { convertMaterial, mapsOf } from './materials.ts';
import { librariesOf, parseMtl, type LibraryMaterial } from './parse-mtl.ts';
import { parseObj, type Group } from './parse-obj.ts';
import { partMaker } from './parts.ts';

export const objReader = { references, read } satisfies ModelReader;

function references(bytes: Uint8Array, found: ModelFile['sideFiles']): NamedFile[] {
  return librariesOf(asUtf8(bytes)).flatMap((library) => {
    const materials = [...parseMtl(found.get(library) ?? new Uint8Array()).values()];
    const maps = materials.flatMap((material) => Object.values(mapsOf(material)));
    const pictures = maps.flatMap((map) =>
      map ? { uri: map.uri, required: false, from: library } : [],
    );
    return [{ uri: library, required: false }, ...pictures];
  });
}

function read(file: ModelFile, warnings: Warnings): RawModel {
  const text = asUtf8(file.bytes, warnings);
  const obj = parseObj(text, warnings);
  const materialOf = materialFinder(librariesOf(text), file, warnings);
  const partOf = partMaker(obj);
  const meshOf = (name: string, group: Group): RawMesh => ({
    name,
    parts: [...group]
      .filter(([, faces]) => faces.sizes.length > 0)
      .map(([material, faces]) => ({ ...partOf(faces), material: materialOf(material) })),
  });

  const nodes: RawNode[] = [];
  const add = (wanted: string, group?: Group, parent?: RawNode) => {
    const name = wanted || stemOf(file.name);
    const mesh = group && meshOf(name, group);
    nodes.push({ name, parent, visible: true, transform: IDENTITY, mesh: mesh?.parts[0] && mesh });
    return nodes.at(-1);
  };
  for (const [object, groups] of obj.objects) {
    if (object && groups.size === 1) add(object, [...groups.values()][0]);
    else {
      const parent = object ? add(object, groups.get('')) : undefined;
      for (const [name, group] of groups) if (name || !parent) add(name, group, parent);
    }
  }
  return { nodes, clips: [], metresPerUnit: 1, upAxis: 'y' };
}

/** The two files may differ in how they store an accent or a gap. */
const spellingOf = (name: string) => cleanName(name).normalize().replace(/\s+/g, ' ');

/** A material that no library defines keeps its name, so that edits to it hold once one does. */
function materialFinder(libraries: readonly string[], file: ModelFile, warnings: Warnings) {
  const defined = new Map<string, LibraryMaterial>();
  for (const uri of libraries) {
    const bytes = file.sideFiles.get(uri);
    if (!bytes) warnings.add('These material libraries are missing', quoted(uri));
    for (const [name, material] of bytes ? parseMtl(bytes, warnings) : []) {
      if (!defined.has(spellingOf(name))) defined.set(spellingOf(name), material);
    }
  }
  const pictureOf = pictureFinder(file);
  return remembered((name: string): RawMaterial | undefined => {
    const material = defined.get(spellingOf(name));
    // Blender's word for faces with no material.
    if (!material && (name === '' || name === '(null)')) return undefined;
    if (material) return convertMaterial(name, material, pictureOf, warnings);
    warnings.add('These materials are not defined, and are plain white', quoted(name));
    return { name, values: {}, slots: [] };
  });
}
