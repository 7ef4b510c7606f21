import { useEffect, useState } from 'react';
import { reportError } from '../store/notices.ts';

/** What the promise gave, or until then what the one before it did. */
export function useLoaded<Value>(loading: Promise<Value>): Value | undefined {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    let isWanted = true;
    loading.then(
      (loaded) => isWanted && setValue(loaded),
      (error: unknown) => isWanted && reportError(error),
    );
    return () => {
      isWanted = false;
    };
  }, [loading]);
  return value;
}
