import { useEffect, useState } from 'react';
import { messageOf } from '#shared/contract/errors.ts';
import type { SheetPreview, SheetRequest } from '#shared/contract/texture-export.ts';
import { call } from '../../host/client.ts';

/** So that a scrubbed number, or a run of clicks, makes one preview. */
const SETTLE_MILLISECONDS = 120;

interface Outcome {
  readonly request: SheetRequest;
  readonly preview?: SheetPreview;
  /** Why it cannot be made, such as what to shrink. */
  readonly failure?: string;
}

/** The outcome of the last request that was answered. */
export function usePreview(request: SheetRequest | null): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    if (!request) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      call('textures.previewSheet', request).then(
        (preview) => isWanted && setOutcome({ request, preview }),
        (error: unknown) => isWanted && setOutcome({ request, failure: messageOf(error) }),
      );
    }, SETTLE_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [request]);
  return request ? outcome : undefined;
}
