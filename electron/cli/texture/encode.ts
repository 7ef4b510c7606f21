import { basename, dirname, join } from 'node:path';
import type { NamedPicture } from '#shared/compile/sheet/options.ts';
import type { T3x } from '#shared/formats/t3x/t3x.ts';
import { naming } from '../../services/failures.ts';
import { readBytes, type NewFile } from '../../services/files.ts';
import { stemOf } from '../../services/paths.ts';
import { stage, type Task } from '../../services/task.ts';
import { buildT3x } from '../../services/textures/build-t3x.ts';
import type { EncodePlan } from './plan.ts';
import type { Workers } from './workers.ts';

export interface Outputs {
  readonly files: readonly NewFile[];
  readonly warnings: readonly string[];
}

const FACE_PREFIXES = ['px_', 'nx_', 'py_', 'ny_', 'pz_', 'nz_'];

export async function encodeOutputs(
  plan: EncodePlan,
  workers: Workers,
  task: Task,
): Promise<Outputs> {
  const { inputs, includes, output, header, depends, preview, options } = plan;
  const { pictures, warnings } = await readPictures(inputs, workers, stage(task, 0, 0.05));
  const name = options.mode === 'atlas' ? (output ?? header ?? preview)! : inputs[0]!;
  const settings = output === undefined ? { ...options, compress: 'none' as const } : options;
  const built = await buildT3x(workers, name, pictures, settings, stage(task, 0.05, 1));

  const files: NewFile[] = output === undefined ? [] : [{ path: output, content: built.bytes }];
  warnings.push(...built.warnings);
  if (header !== undefined) {
    const { indexHeader } = await import('#shared/formats/c-source/index-header.ts');
    const stems = built.t3x.subTextures.map((_, index) => stemOf(inputs[index]!));
    const { source, renamed } = indexHeader(stemOf(header), stems, options.mode === 'single');
    files.push({ path: header, content: source });
    for (const [index, macro] of renamed) {
      warnings.push(`${header}: ${inputs[index]!} is ${macro}, since another picture has its name`);
    }
  }
  const previews = preview === undefined ? [] : await previewFiles(preview, built.t3x);
  if (depends !== undefined) {
    const { dependencyFile } = await import('./depends.ts');
    const targets = (files.length > 0 ? files : previews).map(({ path }) => path);
    const content = await naming(depends, () => dependencyFile(targets, [...includes, ...inputs]));
    files.push({ path: depends, content });
  }
  return { files: [...files, ...previews], warnings };
}

async function readPictures(inputs: readonly string[], workers: Workers, task: Task) {
  const pictures: NamedPicture[] = [];
  const warnings: string[] = [];
  for (const [index, name] of inputs.entries()) {
    const bytes = await readBytes(name);
    const part = stage(task, index / inputs.length, (index + 1) / inputs.length);
    const picture = await workers.run(name, 'decodePicture', { bytes }, part);
    pictures.push({ name, picture });
    warnings.push(...picture.warnings.map((statement) => `${name}: ${statement}`));
  }
  return { pictures, warnings };
}

/** A cube has one for each face, named as tex3ds names them. */
async function previewFiles(path: string, { faces }: T3x): Promise<NewFile[]> {
  const { previewOf } = await import('#shared/formats/t3x/decode.ts');
  const { encodePng } = await import('../../workers/photo/encoders.ts');
  const files: NewFile[] = [];
  for (const [index, face] of faces.entries()) {
    const ofFace = join(dirname(path), FACE_PREFIXES[index]! + basename(path));
    files.push({
      path: faces.length > 1 ? ofFace : path,
      content: await encodePng(previewOf(face)),
    });
  }
  return files;
}
