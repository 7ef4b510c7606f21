import { useLayoutEffect, useState, useSyncExternalStore, type RefObject } from 'react';

export interface Size {
  readonly width: number;
  readonly height: number;
}

function onRatioChange(listener: () => void): () => void {
  const listening = new AbortController();
  const watch = () => {
    const options = { once: true, signal: listening.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watch, options);
    listener();
  };
  watch();
  return () => listening.abort();
}

/** An element's size in the display's own pixels, and how many of those make a CSS pixel. */
export function useRoom(ref: RefObject<HTMLElement | null>): Size & { ratio: number } {
  const ratio = useSyncExternalStore(onRatioChange, () => devicePixelRatio);
  const [{ width, height }, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    // The outer size, so that a scroll bar cannot change the zoom that caused it.
    const measure = () => setSize(element.getBoundingClientRect());
    const observer = new ResizeObserver(measure);
    observer.observe(element, { box: 'border-box' });
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return { width: Math.floor(width * ratio), height: Math.floor(height * ratio), ratio };
}
