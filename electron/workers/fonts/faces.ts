import type { FaceNames } from '#shared/contract/outline-font.ts';
import { readNames, type Names } from './names.ts';
import { readDirectories, readTables, type ReadBytes, type TablePlace } from './sfnt.ts';
import { readInstances, type Instance } from './variations.ts';

export interface Face {
  readonly names: FaceNames;
  /** Its family in every language, and in both the four-style and the typographic naming. */
  readonly families: readonly string[];
  /** Every name that means this one face. */
  readonly aliases: readonly string[];
  readonly places: ReadonlyMap<string, TablePlace>;
  /** Of a variable font's named instance. */
  readonly position?: readonly number[];
}

const ID = { family: 1, style: 2, full: 4, postScript: 6, wideFamily: 16, wideStyle: 17 };

const joined = (families: readonly string[], styles: readonly string[]) =>
  families.flatMap((family) => styles.map((style) => `${family} ${style}`));

function defaultFace(names: Names, places: Face['places']): Face {
  const all = (id: number) => [...new Set(names.get(id))];
  const families = names.has(ID.wideFamily) ? all(ID.wideFamily) : all(ID.family);
  const styles = names.has(ID.wideStyle) ? all(ID.wideStyle) : all(ID.style);
  const [postScriptName = ''] = all(ID.postScript);
  const [family = postScriptName || 'Unnamed'] = families;
  const [style = 'Regular'] = styles;
  const [fullName = `${family} ${style}`] = all(ID.full);
  return {
    names: { family, style, fullName, postScriptName },
    families: [...families, ...all(ID.family)],
    aliases: [
      ...all(ID.full),
      ...all(ID.postScript),
      ...joined(families, styles),
      ...joined(all(ID.family), all(ID.style)),
    ],
    places,
  };
}

function instanceFace(base: Face, names: Names, { styleId, position }: Instance): Face {
  const { family } = base.names;
  const styles = names.get(styleId) ?? [];
  const [style = 'Unnamed'] = styles;
  const postScriptName = `${family}-${style}`.replaceAll(' ', '');
  return {
    names: { family, style, fullName: `${family} ${style}`, postScriptName },
    families: [family],
    aliases: joined([family], styles),
    places: base.places,
    position,
  };
}

/** A file's faces in their own order, then the named instances of any that are variable. */
export async function readFaces(read: ReadBytes): Promise<Face[]> {
  const faces: Face[] = [];
  const instances: Face[] = [];
  for (const places of await readDirectories(read)) {
    const tables = await readTables(read, places, ['name', 'fvar']);
    const names = readNames(tables.get('name'));
    const base = defaultFace(names, places);
    faces.push(base);
    for (const instance of readInstances(tables)) {
      if (instance.position.some(Boolean)) instances.push(instanceFace(base, names, instance));
    }
  }
  return [...faces, ...instances];
}
