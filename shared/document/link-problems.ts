import { BUILT_IN_MESHES, BUILT_IN_TEXTURES } from '../built-in/built-in.ts';
import type { Id } from './document.ts';
import { splitLinkedId } from './ids.ts';
import type { Problem, Subject } from './problem.ts';
import { schemaOf, type Project, type ProjectObject } from './resolve.ts';
import { hasEffect, type Values } from './schema/property.ts';

const BUILT_IN: Record<string, ReadonlyMap<Id, unknown>> = {
  mesh: BUILT_IN_MESHES,
  texture: BUILT_IN_TEXTURES,
};

/** What is wrong between the document and the files that it links, in a stable order. */
export function linkProblems(project: Project): Problem[] {
  return [...assetProblems(project), ...strandedEdits(project), ...brokenReferences(project)];
}

function* assetProblems({ document, assets }: Project): Generator<Problem> {
  for (const id of Object.keys(document.assets).sort()) {
    const state = assets.get(id);
    const subject: Subject = { type: 'asset', id };
    if (state?.status === 'loaded') {
      for (const warning of state.source.warnings) {
        yield { severity: 'warning', message: `${document.assets[id]?.name}: ${warning}`, subject };
      }
    } else if (state) {
      const type = state.status === 'blocked' ? 'allow' : 'locate';
      yield { severity: 'error', message: state.message, subject, fix: { type, id } };
    }
  }
}

/** While a file is loading or has failed, all that points into it is broken for one known reason. */
function awaitsFile({ document, assets }: Project, id: Id): boolean {
  const { owner } = splitLinkedId(id);
  const node = document.nodes[owner];
  const asset = node?.kind === 'model' ? node.asset : owner;
  return Object.hasOwn(document.assets, asset) && assets.get(asset)?.status !== 'loaded';
}

function* strandedEdits(project: Project): Generator<Problem> {
  for (const id of Object.keys(project.document.edits).sort()) {
    if (project.originals.has(id) || awaitsFile(project, id)) continue;
    yield {
      severity: 'warning',
      message: `“${splitLinkedId(id).name}” is no longer in its model. Your edits to it are kept in case it comes back.`,
      fix: { type: 'discardEdits', id },
    };
  }
}

function* brokenReferences(project: Project): Generator<Problem> {
  for (const [id, node] of project.nodes) {
    const subject: Subject = { type: 'node', id };
    yield* brokenIn(project, node, subject);
    if (node.kind === 'model' && project.document.assets[node.asset]?.kind !== 'model') {
      const message = `“${node.name}” is not linked to a model file. Delete it, and import the model again.`;
      yield { severity: 'error', message, subject };
    }
  }
  for (const [id, material] of [...project.materials].sort(([a], [b]) => (a < b ? -1 : 1))) {
    yield* brokenIn(project, material, { type: 'material', id });
  }
}

function* brokenIn(project: Project, object: ProjectObject, subject: Subject): Generator<Problem> {
  // A file's own references are whole; only the artist's can break.
  if (project.originals.get(subject.id) === object) return;
  const { meshes: mesh, materials: material, textures: texture, nodes: camera } = project;
  const clip = new Set(project.models.get(subject.id)?.clipIds);
  const animation = new Set(Object.keys(project.document.animations));
  const targets = { mesh, material, texture, camera, clip, animation };
  const values = object as unknown as Values;
  for (const [key, property] of Object.entries(schemaOf(object))) {
    const target = values[key];
    if (property.type !== 'reference' || typeof target !== 'string') continue;
    if (
      targets[property.to].has(target) ||
      BUILT_IN[property.to]?.has(target) ||
      awaitsFile(project, target)
    )
      continue;
    if (!hasEffect(property, values)) continue;
    const message = `The ${property.to} of “${object.name}” is gone. Choose another in the inspector.`;
    yield { severity: 'warning', message, subject };
  }
}
