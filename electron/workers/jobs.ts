import type { MessagePort } from 'node:worker_threads';
import type { NamedPicture, SheetOptions } from '#shared/compile/sheet/options.ts';
import type { TextureRecipe } from '#shared/compile/texture/recipe.ts';
import type { PhotoConversion } from '#shared/contract/photo.ts';
import type { CompressOptions } from '#shared/formats/compression/compress.ts';
import type { CompressionMethod } from '#shared/formats/compression/methods.ts';
import type { FormatErrorCode } from '#shared/formats/errors.ts';
import type { CompressionChoice } from '#shared/formats/package/compression-options.ts';
import type { TextureFormat } from '#shared/formats/package/scene-data.ts';
import type { Section } from '#shared/formats/package/write.ts';
import type { CrossKind } from '#shared/formats/t3x/cross.ts';
import type { T3x } from '#shared/formats/t3x/t3x.ts';
import type { WriteT3xOptions } from '#shared/formats/t3x/write.ts';
import type { Band } from '#shared/formats/texture/bands.ts';
import type { EncodeOptions } from '#shared/formats/texture/encode.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import type { PackOptions } from './compression/pack.ts';
import type { BitmapJob, FontJob, GridJob } from './fonts/convert.ts';
import type { FaceSource } from './fonts/open-faces.ts';
import type { RasterJob } from './fonts/rasterise.ts';
import type { DumpJob } from './framebuffer.ts';
import type { ModelFile } from './import/model.ts';
import type { PhotoSelection } from './photo/decode.ts';
import type { PhotoJob } from './photo/encode.ts';
import type { SoundJob } from './sound/build.ts';
import type { SoundConversion } from './sound/convert.ts';
import type { Measurement } from './textures/measure.ts';

type Report = (share: number) => void;

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

interface TextureJob {
  name: string;
  format: TextureFormat;
  levels: readonly Picture[];
  options: EncodeOptions;
}

/** What a worker can do. Each job loads its own code, so a thread starts quickly. */
export const jobs = {
  async listReferences({ bytes, found }: { bytes: Uint8Array; found: ModelFile['sideFiles'] }) {
    const { modelReferences } = await import('./import/references.ts');
    return modelReferences(bytes, found);
  },
  async importModel(model: ModelFile, report: Report) {
    const { importModel } = await import('./import/model.ts');
    return importModel(model, report);
  },
  async importImage(image: NamedBytes) {
    const { importImage } = await import('./import/image.ts');
    return importImage(image);
  },
  async decodePicture({ bytes }: { bytes: Uint8Array }) {
    const { decodePicture } = await import('./import/pictures/decode-picture.ts');
    const warnings: string[] = [];
    const warn = (statement: string) => warnings.push(statement);
    return { ...(await decodePicture(bytes, { upright: true, warn })), warnings };
  },
  async prepareTexture({ picture, recipe }: { picture: Picture; recipe: TextureRecipe }) {
    const { prepareTexture } = await import('#shared/compile/texture/build-texture.ts');
    return prepareTexture(picture, recipe);
  },
  async encodeTexture({ name, format, levels, options }: TextureJob) {
    const { encodeTexture } = await import('#shared/formats/texture/encode.ts');
    return encodeTexture(name, format, levels, options);
  },
  async encodeBand(band: Band) {
    const { encodeEtc1 } = await import('#shared/formats/texture/etc1/encode.ts');
    return encodeEtc1(band, band);
  },
  async prepareSheet(job: { pictures: readonly NamedPicture[]; options: SheetOptions }) {
    const { prepareSheet } = await import('#shared/compile/sheet/prepare-sheet.ts');
    return prepareSheet(job.pictures, job.options);
  },
  async writeT3x({ t3x, ...options }: { t3x: T3x } & WriteT3xOptions, report: Report) {
    const { writeT3x } = await import('#shared/formats/t3x/write.ts');
    return writeT3x(t3x, { ...options, onProgress: report });
  },
  async examineTexture({ picture, recipe }: { picture: Picture; recipe: TextureRecipe }) {
    const { examine } = await import('./textures/examine.ts');
    return examine(picture, recipe);
  },
  async measureFormat(measurement: Measurement) {
    const { measure } = await import('./textures/measure.ts');
    return measure(measurement);
  },
  async previewT3x({ t3x, cross }: { t3x: T3x; cross: CrossKind }) {
    const { previewT3x } = await import('./textures/preview-t3x.ts');
    return previewT3x(t3x, cross);
  },
  async storeSection(
    { section, choice }: { section: Section; choice: CompressionChoice },
    report: Report,
  ) {
    const { storeSection } = await import('#shared/formats/package/write.ts');
    return storeSection(section, choice, report);
  },
  async readBitmapFont(job: BitmapJob) {
    const { readBitmapFont } = await import('./fonts/convert.ts');
    return readBitmapFont(job);
  },
  async encodeFont(job: FontJob) {
    const { encodeFont } = await import('./fonts/convert.ts');
    return encodeFont(job);
  },
  async encodeGridImage(job: GridJob) {
    const { encodeGridImage } = await import('./fonts/convert.ts');
    return encodeGridImage(job);
  },
  async describeFont(source: FaceSource) {
    const { describeFont } = await import('./fonts/rasterise.ts');
    return describeFont(source);
  },
  async rasterise(job: RasterJob, report: Report) {
    const { rasterise } = await import('./fonts/rasterise.ts');
    return rasterise(job, report);
  },
  async decodeSound({ bytes }: { bytes: Uint8Array }, report: Report) {
    const { decodeSoundFile } = await import('./sound/decode.ts');
    return decodeSoundFile(bytes, report);
  },
  async describeSound({ bytes }: { bytes: Uint8Array }, report: Report) {
    const { describeSound } = await import('./sound/describe.ts');
    return describeSound(bytes, report);
  },
  async buildSound(job: SoundJob, report: Report) {
    const { buildSound } = await import('./sound/build.ts');
    return buildSound(job, report);
  },
  async convertSound(job: { bytes: Uint8Array; conversion: SoundConversion }, report: Report) {
    const { convertSound } = await import('./sound/convert.ts');
    return convertSound(job.bytes, job.conversion, report);
  },
  async encodePhoto(job: PhotoJob, report: Report) {
    const { encodePhoto } = await import('./photo/encode.ts');
    return encodePhoto(job, report);
  },
  async decodePhoto({ bytes, selection }: { bytes: Uint8Array; selection: PhotoSelection }) {
    const { decodePhoto } = await import('./photo/decode.ts');
    return decodePhoto(bytes, selection);
  },
  async convertPhoto({ bytes, conversion }: { bytes: Uint8Array; conversion: PhotoConversion }) {
    const { convertPhoto } = await import('./photo/decode.ts');
    return convertPhoto(bytes, conversion);
  },
  async encodeDump(job: DumpJob) {
    const { encodeDump } = await import('./framebuffer.ts');
    return encodeDump(job);
  },
  async pack({ bytes, options }: { bytes: Uint8Array; options: PackOptions }, report: Report) {
    const { pack } = await import('./compression/pack.ts');
    return pack(bytes, { ...options, onProgress: report });
  },
  async unpack({ bytes, method }: { bytes: Uint8Array; method?: CompressionMethod }) {
    const { unpack } = await import('./compression/unpack.ts');
    return unpack(bytes, method);
  },
  async describeStream({ bytes }: { bytes: Uint8Array }) {
    const { describeStream } = await import('#shared/formats/compression/describe.ts');
    return describeStream(bytes);
  },
  async tryMethod({ bytes, options }: { bytes: Uint8Array; options: CompressOptions }) {
    const { tryMethod } = await import('./compression/trial.ts');
    return tryMethod(bytes, options);
  },
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
export type JobTable = {
  [Name in JobName]: (input: JobInput<Name>, report: Report) => Promise<JobOutput<Name>>;
};

export interface JobMessage<Name extends JobName> {
  name: Name;
  input: JobInput<Name>;
  progress: MessagePort;
}

/** A `FormatError` travels as a value, since its class and code would not cross threads. */
export type JobReply<Name extends JobName> =
  | { ok: true; output: JobOutput<Name> }
  | { ok: false; code: FormatErrorCode; message: string };
