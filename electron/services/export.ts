import { compileBest } from '#shared/compile/compile-best.ts';
import type { ExportedPackage } from '#shared/contract/api.ts';
import type { AssetLink, ProjectDocument } from '#shared/document/document.ts';
import type { CompressionChoice } from '#shared/formats/package/compression-options.ts';
import { uncompressedSize } from '#shared/formats/package/container.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { assemblePackage, encodeSections } from '#shared/formats/package/write.ts';
import type { Access } from './access.ts';
import { buildPlannedFont } from './assets/fonts.ts';
import type { AssetFile } from './assets/reader.ts';
import { buildPlannedSound } from './assets/sounds.ts';
import { badFile, naming } from './failures.ts';
import { writeFileAtomic } from './files.ts';
import { realPathOf } from './paths.ts';
import { refuseSample } from './projects/sample.ts';
import { inParallel, stage, type Task } from './task.ts';
import type { Pipeline } from './workspace.ts';

/** A document, and the way to its files. */
export interface SceneSource {
  readonly document: ProjectDocument;
  readonly file: string | null;
  readonly access: Access;
  readonly locate: (link: AssetLink) => AssetFile;
}

/** An asset that cannot be loaded fails this with its own message. */
export async function buildScene(
  { reader, converter }: Pipeline,
  { document, access, locate }: SceneSource,
  task: Task,
): Promise<SceneData> {
  const states = await inParallel(
    stage(task, 0, 0.7),
    Object.entries(document.assets),
    async ([id, link], part) => [id, await reader.load(locate(link), access, part)] as const,
  );
  const data = await compileBest(document, new Map(states), {
    textures: (wanted) =>
      inParallel(stage(task, 0.7, 0.85), wanted, ({ source, recipe }, part) =>
        converter.buildTexture(source.name, source.picture, recipe, part),
      ),
    fonts: (wanted) =>
      inParallel(stage(task, 0.85, 0.9), wanted, ({ plan }, part) =>
        buildPlannedFont({ reader, converter }, { access, locate }, plan, part),
      ),
    sounds: (wanted) =>
      inParallel(stage(task, 0.9, 1), wanted, ({ plan }, part) =>
        buildPlannedSound({ reader, converter }, { access, locate }, plan, part),
      ),
  });
  if (!document.scene.commandLists) return data;
  // Finding each mesh's lights takes the runtime, which no other export needs to load.
  const { withCommandLists } = await import('#shared/compile/command-lists.ts');
  return withCommandLists(data);
}

export async function packScene(
  { converter }: Pipeline,
  data: SceneData,
  choice: CompressionChoice,
  task: Task,
): Promise<{ bytes: Uint8Array; uncompressedBytes: number }> {
  const stored = await inParallel(
    task,
    encodeSections(data),
    (section, part) => converter.storeSection(section, choice, part),
    (section) => section.bytes.length,
  );
  const bytes = assemblePackage(stored);
  // Nothing ships that the runtime would refuse.
  readPackage(bytes);
  return { bytes, uncompressedBytes: uncompressedSize(stored) };
}

/** The menu and the command line both end here, so they write the same bytes. */
export function exportPackage(
  pipeline: Pipeline,
  source: SceneSource,
  { output, ...choice }: { output: string } & CompressionChoice,
  task: Task,
): Promise<ExportedPackage & { warnings: readonly string[] }> {
  return naming(output, async () => {
    task.report(0);
    const data = await buildScene(pipeline, source, stage(task, 0, 0.5));
    await refuseSources(pipeline, source, output, task);
    const { bytes, uncompressedBytes } = await packScene(
      pipeline,
      data,
      choice,
      stage(task, 0.5, 1),
    );
    task.signal.throwIfAborted();
    await writeFileAtomic(output, bytes);
    return { file: output, bytes: bytes.length, uncompressedBytes, warnings: data.warnings };
  });
}

/** Files are told apart by content and may be reached by links, so the extension is no protection. */
export async function refuseSources(
  { reader }: Pipeline,
  { document, file, access, locate }: SceneSource,
  output: string,
  task: Task,
): Promise<void> {
  await refuseSample(output);
  const sources = file === null ? [] : [file];
  for (const link of Object.values(document.assets)) {
    const { path, sidePaths } = await reader.survey(locate(link), access, stage(task, 0, 0));
    sources.push(path, ...sidePaths.values());
  }
  const target = await realPathOf(output);
  for (const source of sources) {
    if ((await realPathOf(source)) === target) {
      throw badFile(output, 'it is one of the files being read, so choose another name');
    }
  }
}
