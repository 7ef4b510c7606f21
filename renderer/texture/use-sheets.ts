import { useEffect, useState } from 'react';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import type { TextureRole } from '#shared/formats/texture/psnr.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { attempt } from '../store/notices.ts';
import { useTextureView } from '../store/texture-view.ts';
import { makeSheets, type Sheets } from './sheets.ts';
import { unfoldedSize } from './unfold.ts';

/**
 * The level that the view asks for. A source and its result arrive apart, so the last pair stays on
 * show until the next is whole.
 */
export function useSheets(
  levels: readonly Picture[] | undefined,
  texture: TextureData,
  role: TextureRole,
): Sheets | undefined {
  const channels = useTextureView((view) => view.channels);
  const gain = useTextureView((view) => (view.showsDifference ? view.gain : null));
  const level = useTextureView((view) => Math.min(view.level, texture.levels - 1));
  const source = levels?.[level];
  const [sheets, setSheets] = useState<Sheets>();

  useEffect(() => {
    const { width, height } = unfoldedSize(texture);
    if (source?.width !== width >> level || source.height !== height >> level) return;
    const wanted = new AbortController();
    attempt(async () => {
      const made = await makeSheets(
        { source, texture, level, channels, role, gain },
        wanted.signal,
      );
      if (made) setSheets(made);
    });
    return () => wanted.abort();
  }, [source, texture, level, channels, role, gain]);
  return sheets;
}
