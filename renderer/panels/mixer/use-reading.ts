import { useEffect, useState } from 'react';
import { isEqual } from '#shared/document/equal.ts';
import { currentViewport, stageFollowers } from '../../viewport/current.ts';
import { readMixer, type Reading } from './reading.ts';

/** As often as a number can be read. */
const PERIOD_MS = 100;

function read(): Reading | undefined {
  const archive = currentViewport()?.stage.scene.sound;
  return archive && readMixer(archive);
}

/** Follows the viewport's playback. It has no timer running while that idles. */
export function useReading(): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown: Reading | undefined;
    const refresh = () => {
      timer = undefined;
      const now = read();
      if (!isEqual(now, shown)) setReading((shown = now));
    };
    const follow = () => void (timer ??= setTimeout(refresh, PERIOD_MS));
    timer = setTimeout(refresh);
    stageFollowers.add(follow);
    return () => {
      stageFollowers.delete(follow);
      clearTimeout(timer);
    };
  }, []);
  return reading;
}
