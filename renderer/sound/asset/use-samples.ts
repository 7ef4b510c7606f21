import { useEffect, useEffectEvent, useState } from 'react';
import type { SoundFile } from '#shared/document/sounds.ts';
import type { Samples } from '#shared/formats/audio/sound.ts';
import { call } from '../../host/client.ts';
import { reportError } from '../../store/notices.ts';

/** Fetches a file's samples once they are first wanted, and keeps them with the component. */
export function useSamples({ link, hash }: SoundFile, isWanted: boolean): Samples | undefined {
  const [loaded, setLoaded] = useState<{ hash: string; samples: Samples }>();
  const samples = loaded?.hash === hash ? loaded.samples : undefined;
  const isNeeded = isWanted && !samples;
  const request = useEffectEvent(() => call('assets.samples', { link, hash }));
  useEffect(() => {
    let isCurrent = isNeeded;
    if (isNeeded) {
      request().then(
        (given) => isCurrent && setLoaded({ hash, samples: given }),
        (error: unknown) => isCurrent && reportError(error),
      );
    }
    return () => {
      isCurrent = false;
    };
  }, [hash, isNeeded]);
  return samples;
}
