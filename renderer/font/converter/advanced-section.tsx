import { SHEET_FORMATS } from '#shared/contract/font.ts';
import type { FontTables } from '#shared/formats/font/font-file.ts';
import { Section } from '../../panels/inspector/section.tsx';
import { FlagRow, Row } from '../../photo/form.tsx';
import { changeRecipe, useFontJob } from '../../store/font-converter.ts';
import { DraftInput } from '../../ui/fields/draft-input.tsx';
import { ListRow, OverrideRow } from './rows.tsx';

const SPACINGS = [
  [undefined, 'From the font'],
  ['glyph', 'From the ink'],
  ['keepsp', 'From the ink, but not spaces'],
  ['fixed', 'All equal'],
] as const;

const ENCODINGS = [
  [undefined, 'Unicode'],
  ['sjis', 'Shift-JIS'],
  ['cp1252', 'CP1252'],
] as const;

const FORMATS = [
  [undefined, 'Automatic'] as const,
  ...SHEET_FORMATS.map((format) => [format, format.toUpperCase()] as const),
];

const SHEET_SIZES = [
  [undefined, 'Smallest file'] as const,
  ...[16, 32, 64, 128, 256, 512, 1024].map((size) => [size * 1024, `${size} K pixels`] as const),
];

/** One character, or its code. Nothing leaves the choice to the font. */
function acceptAlternate(typed: string): boolean {
  const digits = /^U\+([\da-f]{1,5})$/i.exec(typed.trim())?.[1];
  if (!digits && [...typed].length > 1) return false;
  changeRecipe({ alternate: digits ? Number.parseInt(digits, 16) : typed.codePointAt(0) });
  return true;
}

export function AdvancedSection({ tables }: { tables: FontTables | undefined }) {
  const recipe = useFontJob((job) => job.recipe);
  const { left = 0, width = 8, advance = 8 } = tables?.defaults ?? {};
  const defaults = [
    ['left', 'Default left', left, -128],
    ['width', 'Default width', width, 0],
    ['right', 'Default right', advance - left - width, -128],
  ] as const;
  return (
    <Section title="Advanced" startsClosed>
      <ListRow
        label="Spacing"
        hint="Where each character’s advance comes from."
        choices={SPACINGS}
        value={recipe.spacing}
        onChange={(spacing) => changeRecipe({ spacing, fixedWidth: undefined })}
      />
      {recipe.spacing === 'fixed' && (
        <OverrideRow
          label="Fixed width"
          hint="Otherwise, the widest advance."
          own={tables?.layout.widestCharacter ?? 16}
          min={1}
          value={recipe.fixedWidth}
          onChange={(fixedWidth) => changeRecipe({ fixedWidth })}
        />
      )}
      <ListRow
        label="Encoding"
        hint="libctru looks characters up only in Unicode."
        choices={ENCODINGS}
        value={recipe.encoding}
        onChange={(encoding) => changeRecipe({ encoding })}
      />
      <ListRow
        label="Format"
        hint="citro2d draws only a sheet’s alpha, so it wants A4 or A8."
        choices={FORMATS}
        value={recipe.format}
        onChange={(format) => changeRecipe({ format })}
      />
      <ListRow
        label="Sheet size"
        choices={SHEET_SIZES}
        value={recipe.sheetPixels}
        onChange={(sheetPixels) => changeRecipe({ sheetPixels })}
      />
      <Row label="Alternate" hint="The character that is drawn for one that the font lacks.">
        <div className="field">
          <DraftInput
            aria-label="Alternate"
            placeholder="Automatic"
            value={recipe.alternate === undefined ? '' : String.fromCodePoint(recipe.alternate)}
            onAccept={acceptAlternate}
          />
        </div>
      </Row>
      <OverrideRow
        label="Line feed"
        hint="From one baseline to the next."
        own={tables?.lineFeed ?? 16}
        value={recipe.lineFeed}
        onChange={(lineFeed) => changeRecipe({ lineFeed })}
      />
      <OverrideRow
        label="Average width"
        hint="Stretches outlines, so that their average character is this wide."
        own={Math.round((recipe.size ?? 16) / 2)}
        min={1}
        value={recipe.averageWidth}
        onChange={(averageWidth) => changeRecipe({ averageWidth })}
      />
      <FlagRow
        label="No hinting"
        hint="Smooths the outlines as they were drawn, without fitting them to the pixels."
        value={recipe.softwareSmoothing ?? false}
        onChange={(softwareSmoothing) => changeRecipe({ softwareSmoothing })}
      />
      <FlagRow
        label="Bleed colour"
        hint="Spreads colour under clear pixels, against fringes when a colour font is filtered."
        value={recipe.bleed ?? false}
        onChange={(bleed) => changeRecipe({ bleed })}
      />
      {defaults.map(([part, label, own, min]) => (
        <OverrideRow
          key={part}
          label={label}
          hint="For a glyph that has no widths of its own."
          own={own}
          min={min}
          value={recipe.defaults?.[part]}
          onChange={(value) => changeRecipe({ defaults: { ...recipe.defaults, [part]: value } })}
        />
      ))}
    </Section>
  );
}
