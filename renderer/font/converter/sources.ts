import { useMemo } from 'react';
import type { SourceFacts } from '#shared/contract/font-tool.ts';
import type { FontSource } from '#shared/contract/font.ts';
import { call } from '../../host/client.ts';
import { useLoaded } from '../use-loaded.ts';

const USUAL_SIZE = 16;

export const nameOf = (source: FontSource): string =>
  'file' in source ? source.file : source.installed;

/** The size that a font starts at. */
export const sizeOf = (facts: SourceFacts | undefined): number =>
  facts?.crispSizes[0] ?? USUAL_SIZE;

/** Gives nothing for a source that cannot be read, which the preview then explains. */
export type Described = (source: FontSource) => SourceFacts | undefined;

async function describeAll(sources: readonly FontSource[]) {
  const describe = async (source: FontSource) =>
    [nameOf(source), await call('font.describe', source).catch(() => undefined)] as const;
  const facts = new Map(await Promise.all(sources.map(describe)));
  const described: Described = (source) => facts.get(nameOf(source));
  return { sources, described };
}

/** `isCurrent` is false while a source has yet to be looked at. */
export function useDescribed(sources: readonly FontSource[]) {
  const loading = useMemo(() => describeAll(sources), [sources]);
  const loaded = useLoaded(loading);
  return { described: loaded?.described ?? unknown, isCurrent: loaded?.sources === sources };
}

const unknown: Described = () => undefined;
