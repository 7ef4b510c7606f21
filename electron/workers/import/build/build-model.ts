import { createNode } from '#shared/document/document.ts';
import type { ImportSettings } from '#shared/document/schema/import-settings.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import type { ProgressListener } from '../model.ts';
import { uniqueNames } from '../names.ts';
import type { RawModel } from '../raw-model.ts';
import { transformValues } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';

/** Converts a model's hierarchy. */
export function buildModel(
  raw: RawModel,
  _settings: ImportSettings,
  warnings: Warnings,
  onProgress?: ProgressListener,
): Promise<ModelSource> {
  const names = uniqueNames(raw.nodes, ({ name }) => ({ name, fallback: 'Node' }));
  const nodes = raw.nodes.map((node, order) =>
    createNode('empty', names.get(node)!, {
      parent: node.parent ? names.get(node.parent)! : null,
      order,
      visible: node.visible,
      ...transformValues(node.transform),
    }),
  );
  onProgress?.(1);
  const lists = { nodes, meshes: [], materials: [], textures: [], clips: [], faults: [] };
  return Promise.resolve({ kind: 'model', ...lists, warnings: warnings.sentences() });
}
