import { BUILT_IN_MESHES, BUILT_IN_TEXTURES } from '../built-in/built-in.ts';
import type { Id } from './document.ts';
import type { Use } from './identity/uses.ts';
import { ownerOf } from './ids.ts';
import { awaitsFile, lostParts, type LostPart } from './lost-parts.ts';
import type { Fix, Problem, Subject } from './problem.ts';
import { schemaOf, type Project, type ProjectObject } from './resolve.ts';
import { hasEffect, type Values } from './schema/property.ts';
import type { UnloadedAsset } from './sources.ts';

const BUILT_IN: Record<string, ReadonlyMap<Id, unknown>> = {
  mesh: BUILT_IN_MESHES,
  texture: BUILT_IN_TEXTURES,
};

/** What is wrong between the document and the files that it links, in a stable order. */
export function linkProblems(project: Project): Problem[] {
  const lost = lostParts(project);
  return [
    ...assetProblems(project),
    ...lost.flatMap((part) => lostProblem(project, part)),
    ...brokenReferences(project, lost),
  ];
}

function* assetProblems({ document, assets }: Project): Generator<Problem> {
  for (const id of Object.keys(document.assets).sort()) {
    const state = assets.get(id);
    const subject: Subject = { type: 'asset', id };
    const failure = state?.status === 'loaded' ? state.failure : state;
    if (failure) {
      const type = failure.status === 'blocked' ? 'allow' : 'locate';
      const message = failure === state ? failure.message : staleMessage(failure);
      yield { severity: 'error', message, subject, fix: { type, id } };
    }
    if (state?.status !== 'loaded') continue;

    const { source } = state;
    const warn = (text: string): Problem => ({
      severity: 'warning',
      message: `${document.assets[id]?.name}: ${text}`,
      subject,
    });
    for (const fault of source.kind === 'model' ? source.faults : []) {
      const fix: Fix =
        fault.type === 'weights'
          ? { type: 'normaliseWeights', id }
          : { type: 'locatePicture', id, uri: fault.uri };
      yield { ...warn(fault.message), fix };
    }
    yield* source.warnings.map(warn);
  }
}

export const staleMessage = ({ message }: UnloadedAsset): string =>
  `${message.replace(/\.$/, '')}. You are seeing its last good version, which cannot be exported.`;

const reassigning = ({ kind, id, name }: LostPart): Fix => ({ type: 'reassign', kind, id, name });

/** Nothing for the value of a reference, which is reported on the object that has it. */
function keptBy({ by, property }: Use): string[] {
  if (by === 'edits') return ['your edits to it'];
  if (by === 'settings') return ['its settings'];
  if (by === 'tracks') return ['its keys'];
  if (by === 'cue') return [property === 'camera' ? 'the cuts to it' : 'the keys that choose it'];
  if (property === 'parent') return ['what you put inside it'];
  return property === 'camera' ? ['your choice of it as the camera'] : [];
}

const LIST = new Intl.ListFormat('en-GB');

function lostProblem({ document }: Project, part: LostPart): Problem[] {
  const kept = new Set(part.uses.flatMap(keptBy));
  if (kept.size === 0) return [];
  const owner = ownerOf(part.id);
  const model = (document.nodes[owner] ?? document.assets[owner])?.name ?? 'its model';
  const message = `The ${part.kind} “${part.name}” is no longer in ${model}. Kept in case it comes back: ${LIST.format(kept)}.`;
  return [{ severity: 'warning', message, fix: reassigning(part) }];
}

function* brokenReferences(project: Project, lost: readonly LostPart[]): Generator<Problem> {
  for (const [id, node] of project.nodes) {
    const subject: Subject = { type: 'node', id };
    yield* brokenIn(project, node, subject, lost);
    if (node.kind === 'model' && project.document.assets[node.asset]?.kind !== 'model') {
      const message = `“${node.name}” is not linked to a model file. Delete it, and import the model again.`;
      yield { severity: 'error', message, subject };
    }
  }
  for (const [id, material] of [...project.materials].sort(([a], [b]) => (a < b ? -1 : 1))) {
    yield* brokenIn(project, material, { type: 'material', id }, lost);
  }
}

function* brokenIn(
  project: Project,
  object: ProjectObject,
  subject: Subject,
  lost: readonly LostPart[],
): Generator<Problem> {
  // A file's own references are whole; only the artist's can break.
  if (project.originals.get(subject.id) === object) return;
  const { meshes: mesh, materials: material, textures: texture, nodes: camera } = project;
  const clip = new Set(project.models.get(subject.id)?.clipIds);
  const animation = new Set(Object.keys(project.document.animations));
  const font = { has: (id: Id) => project.document.assets[id]?.kind === 'font' };
  const sound = { has: (id: Id) => project.document.assets[id]?.kind === 'sound' };
  const sounds = { sound, wave: sound, player: new Set(Object.keys(project.document.players)) };
  const targets = { mesh, material, texture, camera, clip, animation, font, ...sounds };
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
    const part = lost.find(({ kind, id }) => id === target && kind === property.to);
    yield { severity: 'warning', message, subject, ...(part && { fix: reassigning(part) }) };
  }
}
