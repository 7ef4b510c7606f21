import type { FileType } from './identify.ts';
import type { ModelFile } from './model.ts';
import type { RawModel } from './raw-model.ts';
import type { Warnings } from './warnings.ts';

/** A side file that a model names. */
export interface NamedFile {
  /** As it is spelt there. This is its key in `sideFiles`. */
  readonly uri: string;
  /** Other paths that the model gives for the same file, to try after `uri`. */
  readonly alternatives?: readonly string[];
  /** Whether the import fails without it. */
  readonly required: boolean;
  /** The `uri` of the side file that names it, whose folder its path starts from. */
  readonly from?: string;
}

/** Both throw a `FormatError` for a file that they cannot read. */
export interface ModelReader {
  /** `found` are the side files found so far, which may name more. Repeats do no harm. */
  references(
    bytes: Uint8Array,
    found: ModelFile['sideFiles'],
  ): readonly NamedFile[] | Promise<readonly NamedFile[]>;
  read(file: ModelFile, warnings: Warnings): RawModel | Promise<RawModel>;
}

interface ModelFormat {
  /** For the list of what can be imported. */
  readonly name: string;
  load(): Promise<ModelReader>;
}

const loadGltf = async () => (await import('./gltf/reader.ts')).gltfReader;

/** By what `fileTypeOf` makes of a file's content. A reader's code is loaded only when it is needed. */
export const MODEL_FORMATS: Readonly<Partial<Record<FileType, ModelFormat>>> = {
  gltf: { name: 'glTF', load: loadGltf },
  glb: { name: 'GLB', load: loadGltf },
  fbx: { name: 'FBX', load: async () => (await import('./fbx/reader.ts')).fbxReader },
  collada: {
    name: 'COLLADA',
    load: async () => (await import('./collada/reader.ts')).colladaReader,
  },
  obj: { name: 'OBJ', load: async () => (await import('./obj/reader.ts')).objReader },
};
