import { BUILT_IN_MESHES, BUILT_IN_TEXTURES } from '../built-in/built-in.ts';
import { FormatError } from '../formats/errors.ts';
import {
  createDocument,
  createNode,
  type Id,
  type NodeOf,
  type ProjectDocument,
  type ProjectNode,
} from './document.ts';
import { copyNodes, pasteNodes, type Clipping } from './edits/copy.ts';
import { applyEdit } from './edits/edit.ts';
import { withFingerprints } from './identity/saved.ts';
import { ownerOf } from './ids.ts';
import { usedBy, withReferences } from './references.ts';
import { resolveProject, type Project } from './resolve.ts';
import { defaultsOf, type Values } from './schema/property.ts';
import { stateSchema, transformSchema } from './schema/transform.ts';
import { walk } from './tree.ts';

/** The effect of a preset or a saved effect, which is its only top-level node. */
export function rootEffectOf(document: ProjectDocument): [Id, NodeOf<'effect'>] {
  const { nodes, children } = resolveProject(document, new Map());
  const [id = '', ...others] = children.get(null) ?? [];
  const node = nodes.get(id);
  if (node?.kind === 'effect' && others.length === 0) return [id, node];
  throw new FormatError('wrong-type', 'it does not have one effect as its only top-level node');
}

/**
 * A project of one effect, or of one lone emitter, at the origin, turned and sized as it is in the
 * world. It has the links, materials, edits and settings that the effect uses, and no others.
 */
export function extractEffect(project: Project, effect: Id): ProjectDocument {
  const inside = new Set(walk(project.children, [effect]));
  const shown = [...project.nodes].flatMap(([id, node]) => (inside.has(id) ? node : []));
  const used = usedBy(project, shown);

  let count = 0;
  const taken = (id: Id) => used.has(id);
  const newId = () => {
    while (taken(`node${++count}`));
    return `node${count}`;
  };
  const { edit, roots } = pasteNodes(withoutStrays(copyNodes(project, [effect]), inside), newId);
  const pasted = applyEdit(resolveProject(createDocument(), new Map()), edit);
  const nodes = { ...pasted.nodes };
  for (const id of roots) Object.assign(nodes, asEffect(id, nodes[id]!, newId));

  const { assets, materials, edits, textures } = project.document;
  const exists = (id: Id) => Object.hasOwn(assets, ownerOf(id)) || Object.hasOwn(materials, id);
  const isBuiltIn = (id: Id) => BUILT_IN_TEXTURES.has(id) || BUILT_IN_MESHES.has(id);
  const keep = (id: Id) => (isBuiltIn(id) || (used.has(id) && exists(id)) ? id : null);
  const only = <Item extends Values>(table: Record<Id, Item>, wanted: (id: Id) => boolean) =>
    Object.fromEntries(
      Object.entries(table).flatMap(([id, item]) =>
        wanted(id) ? [[id, withReferences(item, keep)]] : [],
      ),
    );
  const document = {
    ...createDocument(),
    fingerprints: project.document.fingerprints,
    assets: Object.fromEntries(Object.entries(assets).filter(([id]) => used.has(id))),
    nodes: only(nodes, () => true),
    materials: only(materials, taken),
    edits: { ...only(edits, taken), ...only(pasted.edits, (id) => ownerOf(id) in nodes) },
    textures: only(textures, taken),
    sounds: pasted.sounds,
    banks: pasted.banks,
    players: pasted.players,
  };
  return withFingerprints(document, project.assets);
}

/** A model in the effect may have parts that were moved out of it, and those stay behind. */
function withoutStrays(clipping: Clipping, inside: ReadonlySet<Id>): Clipping {
  const edits = [...clipping.edits].map(([id, edit]): [Id, Values] => [
    id,
    inside.has(id) || !('parent' in edit) ? edit : { removed: true },
  ]);
  return { ...clipping, edits: new Map(edits) };
}

/** A lone emitter hands its transform and seed to a new effect node, so it plays as it did. */
function asEffect(id: Id, root: ProjectNode, newId: () => Id): Record<Id, ProjectNode> {
  const unplaced = { ...defaultsOf(stateSchema), position: transformSchema.position.default };
  if (root.kind !== 'emitter') return { [id]: { ...root, ...unplaced } };
  const { name, rotation, scale, seed } = root;
  const parent = newId();
  return {
    [parent]: createNode('effect', name, { rotation, scale, seed }),
    [id]: { ...root, ...unplaced, ...defaultsOf(transformSchema), parent },
  };
}
