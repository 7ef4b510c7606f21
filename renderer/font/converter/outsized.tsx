import type { OutsizedGlyphs } from '#shared/contract/font.ts';
import { nameCharacter } from '#shared/formats/font/encodings.ts';
import { changeRecipe, fontJob } from '../../store/font-converter.ts';
import { Button, Hint } from '../../ui/button.tsx';
import { formatBytes, formatCount } from '../../ui/format.ts';
import { codeOf } from '../characters.ts';
import { GlyphPicture } from '../glyph-picture.tsx';
import { Finding } from './finding.tsx';
import type { Result } from './use-preview.ts';

const MOST_PICTURED = 11;

/** Adds to the settings' list, which is ahead of the result's while that is being made. */
function drop(characters: readonly number[]): void {
  changeRecipe({ dropped: [...new Set([...(fontJob().recipe.dropped ?? []), ...characters])] });
}

export function Outsized({ result, outsized }: { result: Result; outsized: OutsizedGlyphs }) {
  const { recipe, font, tables } = result;
  const { characters, cellWidth, cellHeight, savedBytes } = outsized;
  const them = characters.length === 1 ? 'it' : 'them';
  return (
    <Finding title={formatCount(characters.length, 'outsized glyph')} warns>
      <div className="font-pictures">
        {characters.slice(0, MOST_PICTURED).map((character) => (
          <Hint key={character} text={`Drop only ${nameCharacter(character)}`}>
            <button
              type="button"
              aria-label={`Drop only ${codeOf(character)}`}
              onClick={() => drop([character])}
            >
              <GlyphPicture font={font} character={character} />
            </button>
          </Hint>
        ))}
        {characters.length > MOST_PICTURED && (
          <span className="soft">+{characters.length - MOST_PICTURED}</span>
        )}
      </div>
      <p className="soft">
        Cells would shrink from {tables.layout.cellWidth}×{tables.layout.cellHeight} to {cellWidth}×
        {cellHeight}.
      </p>
      <Button onClick={() => drop(characters)}>
        Drop {them} and save {formatBytes(savedBytes)}
        {recipe.packed && ' unpacked'}
      </Button>
    </Finding>
  );
}
