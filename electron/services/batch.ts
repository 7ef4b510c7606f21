import { basename } from 'node:path';
import { messageOf } from '#shared/contract/errors.ts';
import type { AssetLink } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { projectFromModel } from '#shared/document/from-model.ts';
import type { ImageSource } from '#shared/document/sources.ts';
import type { CompressionChoice } from '#shared/formats/package/compression-options.ts';
import { splitPackage, type StoredSection } from '#shared/formats/package/container.ts';
import { isPackage, readPackage } from '#shared/formats/package/read.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import type { PhotoDescription } from '#shared/formats/photo/description.ts';
import { readPhoto } from '#shared/formats/photo/read.ts';
import { isPhoto } from '#shared/formats/photo/segments.ts';
import { fileTypeOf, identifyAsset, wrongTypeError } from '../workers/import/identify.ts';
import { FULL_ACCESS } from './access.ts';
import { linkTo } from './assets/importing.ts';
import { AssetReader } from './assets/reader.ts';
import { assetsFolderOf, storeBundle } from './assets/store.ts';
import { withConverter } from './converter.ts';
import { buildScene, exportPackage, packScene, refuseSources, type SceneSource } from './export.ts';
import { badFile, naming } from './failures.ts';
import { readBytes, writeFileAtomic } from './files.ts';
import { allOrNothing } from './new-files.ts';
import { checkedPackage } from './packages.ts';
import { hasExtension, linkPath, placeOf } from './paths.ts';
import { locateLink } from './projects/links.ts';
import { parseProjectFile, projectFolderOf } from './projects/project-file.ts';
import { stage, type Task } from './task.ts';
import type { Pipeline } from './workspace.ts';

/** Makes a project that places a model, and copies the model beside it. Returns the warnings. */
export function importModelFile(
  model: string,
  { output, settings }: { output: string; settings?: AssetLink['settings'] },
  task: Task,
): Promise<readonly string[]> {
  return withPipeline(model, async (pipeline) => {
    const bytes = await readBytes(model);
    if (identifyAsset(bytes) !== 'model') throw wrongTypeError(bytes, 'model');
    const source = await modelSource(model, settings);
    const { warnings } = await buildScene(pipeline, source, task);
    await refuseSources(pipeline, source, output, task);

    const { reader } = pipeline;
    const file = { kind: 'model', path: await placeOf(model) } as const;
    const bundle = await reader.read(await reader.survey(file, FULL_ACCESS, task));
    const projectFolder = await projectFolderOf(output);
    await allOrNothing(async (newFiles) => {
      const preferred = linkPath(assetsFolderOf(projectFolder), file.path);
      const copy = await storeBundle(bundle, {
        projectFolder,
        access: FULL_ACCESS,
        newFiles,
        preferred,
      });
      const link = { ...linkTo('model', copy, linkPath(projectFolder, copy)), settings };
      task.signal.throwIfAborted();
      await writeFileAtomic(output, serializeProject(projectFromModel(link)));
    });
    return warnings;
  });
}

export interface ExportFileOptions extends CompressionChoice {
  readonly output: string;
  /** In place of the project's own setting. */
  readonly commandLists?: boolean;
}

/** Writes a project, or a model, as a package. Returns the warnings. */
export function exportFile(
  file: string,
  { commandLists, ...options }: ExportFileOptions,
  task: Task,
): Promise<readonly string[]> {
  return withPipeline(file, async (pipeline) => {
    const source = await sourceOf(file, await readBytes(file));
    const { scene } = source.document;
    const document = {
      ...source.document,
      scene: { ...scene, commandLists: commandLists ?? scene.commandLists },
    };
    return (await exportPackage(pipeline, { ...source, document }, options, task)).warnings;
  });
}

export interface PictureContents {
  /** The texture that it becomes, or why a photo cannot become one. */
  readonly image: ImageSource | string;
  readonly photo?: PhotoDescription;
}

export interface SceneContents {
  readonly scene: SceneData;
  /** Only a package has any. */
  readonly sections: readonly StoredSection[];
}

/** The scene in a project, package or model, or what a picture holds. */
export function contentsOf(file: string, task: Task): Promise<SceneContents | PictureContents> {
  return withPipeline(file, async (pipeline) => {
    const bytes = await readBytes(file);
    if (isPackage(bytes)) return { scene: readPackage(bytes), sections: splitPackage(bytes) };
    if (identifyAsset(bytes) === 'image') {
      const picture = { kind: 'image', path: file } as const;
      const photo = isPhoto(bytes) ? readPhoto(bytes) : undefined;
      try {
        const { source } = await pipeline.reader.load(picture, FULL_ACCESS, task);
        if (source.kind === 'image') return { image: source, photo };
      } catch (error) {
        // A JPEG of a kind that no decoder here takes can still be described.
        const isExotic = photo !== undefined && photo.deviceProblems.length > 0;
        if (!isExotic || task.signal.aborted) throw error;
        return { image: messageOf(error), photo };
      }
    }
    return { scene: await buildScene(pipeline, await sourceOf(file, bytes), task), sections: [] };
  });
}

/** A project, package or model, as a package to be drawn to `output`, which must not be one of its files. */
export function packageBytesOf(file: string, output: string, task: Task): Promise<Uint8Array> {
  return withPipeline(file, async (pipeline) => {
    const bytes = await readBytes(file);
    if (isPackage(bytes)) return (await checkedPackage(file, bytes)).bytes;
    const source = await sourceOf(file, bytes);
    const data = await buildScene(pipeline, source, stage(task, 0, 0.9));
    await refuseSources(pipeline, source, output, task);
    return (await packScene(pipeline, data, { compress: 'none' }, stage(task, 0.9, 1))).bytes;
  });
}

function withPipeline<Value>(
  file: string,
  work: (pipeline: Pipeline) => Promise<Value>,
): Promise<Value> {
  return naming(file, () =>
    withConverter((converter) => work({ converter, reader: new AssetReader(converter) })),
  );
}

async function sourceOf(file: string, bytes: Uint8Array): Promise<SceneSource> {
  if (isPackage(bytes)) throw badFile(file, 'it is a package already, not a project');
  const kind = identifyAsset(bytes);
  if (kind === 'model') return modelSource(file);
  if (kind === 'image') throw badFile(file, 'it is a picture, not a project or a model');
  if (kind) throw badFile(file, `it is a ${kind}, not a project or a model`);
  const mayBeProject = hasExtension(file, 'diorama') || fileTypeOf(bytes) === 'json';
  if (!mayBeProject) throw unreadable(file, bytes);
  const { document, folder } = await parseProjectFile(file, bytes);
  const locate = (link: AssetLink) => locateLink(folder, link);
  return { document, file, access: FULL_ACCESS, locate };
}

function unreadable(file: string, bytes: Uint8Array): Error {
  if (bytes.length === 0 || fileTypeOf(bytes) !== null) return wrongTypeError(bytes, 'model');
  return badFile(file, 'it is not a project, package, model or picture that Diorama reads');
}

async function modelSource(model: string, settings?: AssetLink['settings']): Promise<SceneSource> {
  const path = await placeOf(model);
  const document = projectFromModel(linkTo('model', path, basename(path)));
  return {
    document,
    file: null,
    access: FULL_ACCESS,
    locate: ({ kind }) => ({ kind, path, settings }),
  };
}
