import { useEffect, useEffectEvent, useState } from 'react';
import type { SoundFile } from '#shared/document/sounds.ts';
import type { Samples } from '#shared/formats/audio/sound.ts';
import { call } from '../../host/client.ts';
import { reportError } from '../../store/notices.ts';

/** In samples of the source. The end is exclusive, and may lie past the source's. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export type Excerpt = Samples & Range;

export async function fetchExcerpt({ link, hash }: SoundFile, range: Range): Promise<Excerpt> {
  return { ...(await call('assets.samples', { link, hash, ...range })), ...range };
}

export const covers = (excerpt: Excerpt | undefined, { from, to }: Range): excerpt is Excerpt =>
  excerpt !== undefined && excerpt.from <= from && excerpt.to >= to;

/** The last excerpt that was wanted and has arrived, which is kept with the component. */
export function useExcerpt(file: SoundFile, wanted: Range | undefined): Excerpt | undefined {
  const [loaded, setLoaded] = useState<{ hash: string; excerpt: Excerpt }>();
  const { hash } = file;
  const excerpt = loaded?.hash === hash ? loaded.excerpt : undefined;
  const { from, to } = (wanted && !covers(excerpt, wanted) ? wanted : undefined) ?? {};
  const request = useEffectEvent((range: Range) => fetchExcerpt(file, range));
  useEffect(() => {
    let isCurrent = true;
    if (from !== undefined && to !== undefined) {
      request({ from, to }).then(
        (given) => isCurrent && setLoaded({ hash, excerpt: given }),
        (error: unknown) => isCurrent && reportError(error),
      );
    }
    return () => {
      isCurrent = false;
    };
  }, [hash, from, to]);
  return excerpt;
}
