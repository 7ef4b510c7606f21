import { useState } from 'react';
import { messageOf, StudioError } from '#shared/contract/errors.ts';

/** Work that a dialog waits for. Its failure is shown there, beside the fields that can cure it. */
export function useWork() {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const run = (work: () => Promise<unknown>) => {
    setBusy(true);
    setFailure(undefined);
    work()
      .catch((error: unknown) => {
        const isCancelled = error instanceof StudioError && error.code === 'cancelled';
        if (!isCancelled) setFailure(messageOf(error));
      })
      .finally(() => setBusy(false));
  };
  const alert = failure && (
    <p className="file-error spacer" role="alert">
      {failure}
    </p>
  );
  return { isBusy, alert, run };
}
