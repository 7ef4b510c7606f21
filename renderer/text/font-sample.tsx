import { useEffect, useState } from 'react';
import { charactersFor, type ProjectFont } from '#shared/document/fonts.ts';
import { readBcfnt } from '#shared/formats/font/bcfnt.ts';
import { buildFont } from '../actions/font-building.ts';
import { SampleText } from '../font/sample-text.tsx';
import { ShownFont } from '../font/shown-font.ts';

/** Any text, as it would look in a linked font. What is typed here does not ship. */
export function FontSample({ font: { plan, source } }: { font: ProjectFont }) {
  const [text, setText] = useState(`${source.sample.text} The quick brown fox 0123`);
  const [shown, setShown] = useState<ShownFont>();
  const wanted = JSON.stringify({ ...plan, characters: charactersFor([text]), ranges: '' });

  useEffect(() => {
    let isWanted = true;
    buildFont(JSON.parse(wanted) as typeof plan).then(
      ({ bytes }) => isWanted && setShown(ShownFont.of(readBcfnt(bytes))),
      // The font itself fails in the same way, and says why.
      () => undefined,
    );
    return () => {
      isWanted = false;
    };
  }, [wanted]);

  return shown && <SampleText font={shown} text={text} onChange={setText} />;
}
