import { createDocument, createNode } from '#shared/document/document.ts';
import { compileScene } from '#shared/compile/compile.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import { importSchema, type ImportSettings } from '#shared/document/schema/import-settings.ts';
import { defaultsOf } from '#shared/document/schema/property.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import type { Member } from '#shared/formats/package/scene-data.ts';
import { writePackage } from '#shared/formats/package/write.ts';
import { Scene } from '#shared/runtime/scene.ts';
import { buildModel } from '../build/build-model.ts';
import type { RawMesh, RawModel, RawNode, RawPart, RawTrack } from '../raw-model.ts';
import { IDENTITY, type Transform } from '../transforms.ts';
import { Warnings } from '../warnings.ts';
import { TRIANGLE } from './gltf-builder.ts';

export function rawNode(
  name: string,
  transform?: Partial<Transform>,
  details?: Partial<RawNode>,
): RawNode {
  return { name, visible: true, transform: { ...IDENTITY, ...transform }, ...details };
}

/** Of one part, which is `TRIANGLE` unless it has positions. */
export function rawMesh(name: string, part?: Partial<RawPart>): RawMesh {
  return { name, parts: [{ positions: new Float32Array(TRIANGLE), sets: [], ...part }] };
}

export function rawTrack(
  node: RawNode,
  member: Member,
  times: number[],
  values: number[],
): RawTrack {
  const keys = { times: new Float32Array(times), values: new Float32Array(values) };
  return { node, member, interpolation: 'linear', ...keys };
}

/** In metres with Y up, and not quantised, unless told otherwise. */
export function build(
  raw: Partial<RawModel>,
  settings?: Partial<ImportSettings>,
): Promise<ModelSource> {
  return buildModel(
    { nodes: [], clips: [], metresPerUnit: 1, upAxis: 'y', ...raw },
    { ...defaultsOf(importSchema), quantise: false, ...settings },
    new Warnings(),
  );
}

/** A model placed in a project, compiled, written as a package and loaded. Its node is `Placement`. */
export function shipped(source: ModelSource) {
  const document = {
    ...createDocument(),
    assets: { file: { kind: 'model', name: 'file', path: 'file' } },
    nodes: { model: createNode('model', 'Placement', { asset: 'file', playback: 'once' }) },
  } as const;
  const state = { status: 'loaded', file: 'file', hash: '', source } as const;
  const project = resolveProject(document, new Map([['file', state]]));
  const data = readPackage(writePackage(compileScene(project).data));
  return { data, scene: new Scene(data) };
}
