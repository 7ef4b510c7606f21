import { useEffect, useRef, useState } from 'react';
import { messageOf } from '#shared/contract/errors.ts';
import type { FontPreview } from '#shared/contract/font-tool.ts';
import type { FontRecipe } from '#shared/contract/font.ts';
import { call } from '../../host/client.ts';
import { ShownFont } from '../shown-font.ts';

/** So that a scrubbed number, or typing, makes one preview. */
const SETTLE_MILLISECONDS = 120;

export interface Result extends FontPreview {
  readonly recipe: FontRecipe;
  readonly font: ShownFont;
}

interface Outcome {
  /** The last that was answered. */
  readonly recipe?: FontRecipe;
  readonly failure?: string;
  /** The last that succeeded. */
  readonly result?: Result;
}

/** With no recipe, it waits. */
export function useFontPreview(recipe: FontRecipe | null): Outcome {
  const [outcome, setOutcome] = useState<Outcome>({});
  const shown = useRef<number>(undefined);
  useEffect(() => {
    if (!recipe) return;
    let isWanted = true;
    const show = (preview: FontPreview) => {
      const { id, tables, sheets } = preview;
      const font = new ShownFont(tables, sheets, (rows) => call('font.rows', { id, ...rows }));
      shown.current = id;
      setOutcome({ recipe, result: { ...preview, recipe, font } });
    };
    const timer = setTimeout(() => {
      call('font.preview', { recipe, shown: shown.current }).then(
        (preview) => isWanted && show(preview),
        (error: unknown) =>
          isWanted && setOutcome(({ result }) => ({ recipe, result, failure: messageOf(error) })),
      );
    }, SETTLE_MILLISECONDS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [recipe]);
  return outcome;
}
