import { castDraft } from 'immer';
import type { Vec3 } from '../../formats/package/scene-data.ts';
import type { Id, Material, NodeOf, ProjectDocument, ProjectNode } from '../document.ts';
import { rootEffectOf } from '../effect-document.ts';
import { isEqual } from '../equal.ts';
import { ownerOf, type NewId } from '../ids.ts';
import { onlyMaterialOf } from '../material-document.ts';
import { usedBy, withReferences } from '../references.ts';
import { resolveProject, type Project } from '../resolve.ts';
import { tidy } from '../rotation.ts';
import { nodeSchemas } from '../schema/node.ts';
import { withinBounds, type Values } from '../schema/property.ts';
import type { Edit } from './edit.ts';
import { addMaterial } from './library.ts';
import { freeName, namesOf } from './names.ts';
import { nextOrder } from './nodes.ts';
import { insertSounds, soundsAlike } from './saved-sounds.ts';

export type EffectPlacement = Pick<NodeOf<'effect'>, 'position' | 'scale' | 'seed'>;

export interface Insertion {
  readonly edit: Edit;
  /** The id that the project has for each of its assets, nodes and materials. */
  readonly idOf: (id: Id) => Id;
  readonly root: Id;
}

/** Adds a preset or a saved effect, whose links already lead to the project's own copies. */
export function insertEffect(
  into: ProjectDocument,
  effect: Project,
  placement: EffectPlacement,
  newId: NewId,
): Insertion {
  const { assets, materials, edits, textures, players } = effect.document;
  const [root, { scale }] = rootEffectOf(effect.document);
  // As a tree, so that the effect comes first and every parent is there.
  const { nodes } = resolveProject(effect.document, new Map());
  const fresh = [
    ...Object.keys(assets),
    ...nodes.keys(),
    ...Object.keys({ ...materials, ...players }),
  ];
  const shared = sharedLinks(into, effect, usedBy(effect, effect.nodes.values()));
  const idOf = renamer(new Map(fresh.map((id) => [id, shared.get(id) ?? newId()])));

  const edit: Edit = (draft, project) => {
    const nodeName = namer(project.nodes.values());
    const materialName = namer(project.materials.values());
    const placed = {
      ...placement,
      scale: fitScale(scale, placement.scale),
      order: nextOrder(project, null),
    };
    for (const [id, link] of Object.entries(assets)) draft.assets[idOf(id)] ??= link;
    for (const [id, material] of Object.entries(materials)) {
      const name = materialName(material.name);
      draft.materials[idOf(id)] = castDraft({ ...renamed(material, idOf), name });
    }
    for (const [id, { parent }] of nodes) {
      const node = effect.document.nodes[id]!;
      const copy: ProjectNode = {
        ...renamed(node, idOf),
        name: nodeName(node.name),
        ...(node.kind === 'model' && { asset: idOf(node.asset) }),
        ...(parent === null && { ...placed, parent }),
      };
      draft.nodes[idOf(id)] = castDraft(withinBounds(nodeSchemas[node.kind], copy));
    }
    for (const [id, values] of Object.entries(edits)) {
      if (!shared.has(ownerOf(id))) draft.edits[idOf(id)] = renamed(values, idOf);
    }
    for (const [id, settings] of Object.entries(textures)) {
      if (!shared.has(ownerOf(id))) draft.textures[idOf(id)] = settings;
    }
    insertSounds(draft, effect.document, idOf, shared);
  };
  return { edit, idOf, root: idOf(root) };
}

/** Adds a saved material likewise. One that was added before, and is unchanged, serves again. */
export function insertMaterial(into: ProjectDocument, saved: Project, newId: NewId): Insertion {
  const { assets, textures } = saved.document;
  const [, material] = onlyMaterialOf(saved.document);
  const shared = sharedLinks(into, saved, usedBy(saved, [material]));
  const idOf = renamer(new Map(Object.keys(assets).map((id) => [id, shared.get(id) ?? newId()])));
  const wanted = renamed(material, idOf);
  const isTwin = (other: Material) =>
    other.name.startsWith(wanted.name.replace(/ \d+$/, '')) &&
    isEqual({ ...other, name: wanted.name }, wanted);
  const twin = Object.entries(into.materials).find(([, other]) => isTwin(other))?.[0];
  const root = twin ?? newId();

  const edit: Edit = (draft, project) => {
    for (const [id, link] of Object.entries(assets)) draft.assets[idOf(id)] ??= link;
    for (const [id, settings] of Object.entries(textures)) draft.textures[idOf(id)] ??= settings;
    if (!twin) addMaterial(root, wanted)(draft, project);
  };
  return { edit, idOf, root };
}

/** The project's links that can stand for the saved ones: the same file, with the same look. */
function sharedLinks(into: ProjectDocument, saved: Project, used: ReadonlySet<Id>): Map<Id, Id> {
  const { assets, edits, textures, banks } = saved.document;
  const shared = new Map<Id, Id>();
  // Pictures first, since a model's edits may name them, and likewise waves before banks.
  const links = Object.entries(assets).sort(
    ([a, one], [b, other]) =>
      one.kind.localeCompare(other.kind) || Number(a in banks) - Number(b in banks),
  );
  for (const [asset, { kind, path, settings }] of links) {
    const looksAlike = (candidate: Id) => {
      const idOf = renamer(new Map(shared).set(asset, candidate));
      if (kind === 'sound') return soundsAlike(saved.document, asset, into, idOf);
      return [...used]
        .filter((id) => ownerOf(id) === asset)
        .every(
          (id) =>
            isEqual(renamed(edits[id] ?? {}, idOf), into.edits[idOf(id)] ?? {}) &&
            isEqual(textures[id], into.textures[idOf(id)]),
        );
    };
    const [match] =
      Object.entries(into.assets).find(
        ([id, link]) =>
          link.kind === kind &&
          link.path === path &&
          isEqual(link.settings, settings) &&
          looksAlike(id),
      ) ?? [];
    if (match !== undefined) shared.set(asset, match);
  }
  return shared;
}

/** What is inside a linked file follows its owner. Built-in ids stay as they are. */
function renamer(owners: ReadonlyMap<Id, Id>): (id: Id) => Id {
  return (id) => {
    const owner = ownerOf(id);
    return (owners.get(owner) ?? owner) + id.slice(owner.length);
  };
}

function renamed<Given extends Values>(values: Given, idOf: (id: Id) => Id): Given {
  const parent = typeof values.parent === 'string' && { parent: idOf(values.parent) };
  return { ...withReferences(values, idOf), ...parent };
}

function namer(others: Iterable<{ readonly name: string }>): (wanted: string) => string {
  const taken = namesOf(others);
  return (wanted) => {
    const name = freeName(wanted, taken);
    taken.add(name);
    return name;
  };
}

/** An effect keeps its own size, but for the powers of ten between its old scene and this one. */
function fitScale(own: Vec3, [unit]: Vec3): Vec3 {
  const size = Math.max(...own.map(Math.abs)) || unit;
  const factor = 10 ** Math.trunc(tidy(Math.log10(unit / size)));
  const [x, y, z] = own;
  return [tidy(x * factor), tidy(y * factor), tidy(z * factor)];
}
