import type { OutsizedGlyphs } from '#shared/contract/font.ts';
import { changeRecipe } from '../../store/font-converter.ts';
import { Button } from '../../ui/button.tsx';
import { formatBytes, formatCount } from '../../ui/format.ts';
import { GlyphPicture } from '../glyph-picture.tsx';
import { Finding } from './finding.tsx';
import type { Result } from './use-preview.ts';

const MOST_PICTURED = 11;

export function Outsized({ result, outsized }: { result: Result; outsized: OutsizedGlyphs }) {
  const { recipe, font, tables } = result;
  const { characters, cellWidth, cellHeight, savedBytes } = outsized;
  const dropped = [...(recipe.dropped ?? []), ...characters];
  const them = characters.length === 1 ? 'it' : 'them';
  return (
    <Finding title={formatCount(characters.length, 'outsized glyph')} warns>
      <div className="font-pictures">
        {characters.slice(0, MOST_PICTURED).map((character) => (
          <GlyphPicture key={character} font={font} character={character} />
        ))}
        {characters.length > MOST_PICTURED && (
          <span className="soft">+{characters.length - MOST_PICTURED}</span>
        )}
      </div>
      <p className="soft">
        Cells would shrink from {tables.layout.cellWidth}×{tables.layout.cellHeight} to {cellWidth}×
        {cellHeight}.
      </p>
      <Button onClick={() => changeRecipe({ dropped })}>
        Drop {them} and save {formatBytes(savedBytes)}
        {recipe.packed && ' unpacked'}
      </Button>
    </Finding>
  );
}
