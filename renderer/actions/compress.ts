import type { CallRequest } from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import {
  COMPRESSION_METHODS,
  type CompressionLevel,
  type CompressionMethod,
} from '#shared/formats/compression/methods.ts';
import { call } from '../host/client.ts';
import { compressTool, useCompressTool } from '../store/compress.ts';
import { workbench } from '../store/workbench.ts';
import { announceSaved } from './saved.ts';

export async function openToCompress(request: CallRequest<'compress.open'> = {}): Promise<void> {
  const source = await call('compress.open', request);
  if (!source) return;
  // The tool may have been closed while the file was read.
  if (workbench().overlay !== 'compress') return releaseSource();
  useCompressTool.setState({ source, trials: {} });
  void measureMethods();
}

/** Tries every method that has no result yet. The workers take them in turn. */
export async function measureMethods(): Promise<void> {
  const { source, level, trials } = compressTool();
  if (!source) return;
  const run = Symbol();
  useCompressTool.setState({ run });
  const measure = async (method: CompressionMethod) => {
    const request = { id: source.id, packing: { method, level } };
    const trial = await call('compress.measure', request).catch((error: unknown) =>
      error instanceof StudioError && error.code === 'cancelled' ? undefined : messageOf(error),
    );
    if (compressTool().run !== run) return;
    useCompressTool.setState({ trials: { ...compressTool().trials, [method]: trial } });
  };
  await Promise.all(COMPRESSION_METHODS.filter((method) => !trials[method]).map(measure));
  if (compressTool().run === run) useCompressTool.setState({ run: null });
}

export async function stopMeasuring(): Promise<void> {
  useCompressTool.setState({ run: null });
  await call('compress.stop');
}

export async function chooseLevel(level: CompressionLevel): Promise<void> {
  useCompressTool.setState({ level, trials: {} });
  await stopMeasuring();
  await measureMethods();
}

/** With no method, saves what the file unpacks to. */
export async function saveCompressed(method?: CompressionMethod): Promise<void> {
  const { source, level } = compressTool();
  if (!source) return;
  const packing = method && { method, level };
  announceSaved(await call('compress.save', { id: source.id, packing }));
}

export async function releaseSource(): Promise<void> {
  useCompressTool.setState({ source: null, trials: {}, run: null });
  await call('compress.close');
}
