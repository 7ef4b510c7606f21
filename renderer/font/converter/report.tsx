import { Scale } from 'lucide-react';
import { TEXEL_FORMATS } from '#shared/formats/texture/texel-formats.ts';
import { Facts } from '../../panels/inspector/section.tsx';
import { changeRecipe } from '../../store/font-converter.ts';
import { Button } from '../../ui/button.tsx';
import { fileNameOf, formatBytes, formatCount } from '../../ui/format.ts';
import { Note } from '../../ui/note.tsx';
import { CharacterList, Finding } from './finding.tsx';
import { Outsized } from './outsized.tsx';
import { nameOf, type Described } from './sources.ts';
import type { Result } from './use-preview.ts';

export function Report({ result, described }: { result: Result; described: Described }) {
  const { recipe, report } = result;
  const { missing, unfit, outsized, warnings } = report;
  const { dropped = [], sources } = recipe;
  return (
    <>
      <Figures result={result} />
      {warnings.map((warning) => (
        <Note key={warning} warns>
          {warning}
        </Note>
      ))}
      {dropped.length > 0 && (
        <Finding title={`${formatCount(dropped.length, 'glyph')} dropped`}>
          <CharacterList characters={dropped} />
          <Button onClick={() => changeRecipe({ dropped: undefined })}>Restore</Button>
        </Finding>
      )}
      {outsized && <Outsized result={result} outsized={outsized} />}
      {missing.length > 0 && (
        <Finding title={`${formatCount(missing.length, 'character')} missing`} warns>
          <CharacterList characters={missing} />
          <p className="soft">A fallback font can fill the gap.</p>
        </Finding>
      )}
      {unfit.length > 0 && (
        <Finding title={`${formatCount(unfit.length, 'character')} left out`} warns>
          <CharacterList characters={unfit} />
          <p className="soft">
            {recipe.encoding
              ? 'The chosen encoding has no code for them.'
              : 'The format’s codes end at U+FFFE.'}
          </p>
        </Finding>
      )}
      <Finding title="Check the licence" icon={Scale}>
        <p className="soft">A font needs a licence that lets you ship it in a game.</p>
        {sources.map((source, index) => {
          const licence = described(source)?.licence;
          return (
            licence && (
              <blockquote key={index} tabIndex={0}>
                {sources.length > 1 && <b>{fileNameOf(nameOf(source))}: </b>}
                {licence}
              </blockquote>
            )
          );
        })}
      </Finding>
    </>
  );
}

function Figures({ result: { recipe, report, tables, sheets } }: { result: Result }) {
  const { format, sheetWidth, sheetHeight, cellWidth, cellHeight, baseline } = tables.layout;
  const memory = (sheets * sheetWidth * sheetHeight * TEXEL_FORMATS[format].bitsPerTexel) / 8;
  const borrowed = report.sources.slice(1).reduce((sum, { characters }) => sum + characters, 0);
  return (
    <div role="group" aria-label="Metrics">
      <p className="font-bytes">
        <strong>{formatBytes(report.bytes)}</strong>{' '}
        <span className="soft">
          {formatCount(report.bytes, 'byte')} as {recipe.packed ? '.bcfna' : '.bcfnt'}
        </span>
      </p>
      <Facts
        facts={{
          Characters: report.characters.toLocaleString('en'),
          ...(report.sources.length > 1 && { 'From fallbacks': borrowed.toLocaleString('en') }),
          Sheets: `${sheets.toLocaleString('en')} of ${sheetWidth}×${sheetHeight}, ${format.toUpperCase()}`,
          ...(recipe.packed && { Unpacked: formatBytes(memory) }),
          Cell: `${cellWidth}×${cellHeight}, baseline ${baseline}`,
          'Line feed': `${tables.lineFeed}, ascent ${tables.ascent}`,
        }}
      />
    </div>
  );
}
