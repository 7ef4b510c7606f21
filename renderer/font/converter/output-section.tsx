import { FolderOpen } from 'lucide-react';
import type { SheetLayout } from '#shared/formats/font/font-file.ts';
import { chooseFontFiles } from '../../actions/font-converter.ts';
import { Section } from '../../panels/inspector/section.tsx';
import { FlagRow, Row } from '../../photo/form.tsx';
import { changeGrid, changeRecipe, useFontJob } from '../../store/font-converter.ts';
import { Button } from '../../ui/button.tsx';
import { DraftInput } from '../../ui/fields/draft-input.tsx';
import { Item, ListRow, OrderRow, OverrideRow } from './rows.tsx';

const OUTPUTS = [
  ['bcfnt', 'Font (.bcfnt)'],
  ['bcfna', 'Packed font (.bcfna)'],
  ['png', 'Grid image (.png)'],
  ['bmp', 'Grid image (.bmp)'],
  ['tga', 'Grid image (.tga)'],
] as const;

const MARGINS = [
  ['left', 'Left margin'],
  ['top', 'Top margin'],
  ['right', 'Right margin'],
  ['bottom', 'Bottom margin'],
] as const;

const COLORS = [
  ['grid', 'Grid colour', '000000'],
  ['margin', 'Margin colour', '99AA99'],
  ['widthLine', 'Width line', 'FF0000'],
  ['unused', 'Unused cells', 'FF7F7F'],
] as const;

export function OutputSection({ layout }: { layout: SheetLayout | undefined }) {
  const { output, recipe, grid } = useFontJob();
  const isGrid = output !== 'bcfnt' && output !== 'bcfna';
  return (
    <>
      <Section title="Output">
        <ListRow
          label="Save as"
          choices={OUTPUTS}
          value={output}
          onChange={(output) => useFontJob.setState({ output })}
        />
        {output === 'bcfna' && (
          <Row
            label="Glyph groups"
            hint="Sets of characters that a game loads separately. They are optional."
          >
            {recipe.groups === undefined ? (
              <Button
                icon={FolderOpen}
                onClick={() => chooseFontFiles('groups', ([groups]) => changeRecipe({ groups }))}
              >
                Choose an .xggp…
              </Button>
            ) : (
              <Item name={recipe.groups} onRemove={() => changeRecipe({ groups: undefined })} />
            )}
          </Row>
        )}
        {isGrid && (
          <OrderRow
            label="Cell order"
            hint="By code, the order is saved beside the image, for reading it back."
            none="By code"
            value={grid.order}
            onChange={(order) => changeGrid({ order })}
          />
        )}
      </Section>
      {isGrid && <GridSection layout={layout} />}
    </>
  );
}

function GridSection({ layout }: { layout: SheetLayout | undefined }) {
  const { grid = true, cellWidth, cellHeight, margins, colors } = useFontJob((job) => job.grid);
  const setMargin = (side: (typeof MARGINS)[number][0], margin: number | undefined) =>
    changeGrid({
      margins: { ...margins, [side]: margin },
      ...(side === 'right' && { cellWidth: undefined }),
      ...(side === 'bottom' && { cellHeight: undefined }),
    });
  return (
    <Section title="Grid image" startsClosed>
      <FlagRow label="Grid lines" value={grid} onChange={(grid) => changeGrid({ grid })} />
      <OverrideRow
        label="Cell width"
        hint="In place of a right margin."
        own={(layout?.widestCharacter ?? 16) + (margins?.left ?? 0)}
        value={cellWidth}
        onChange={(cellWidth) =>
          changeGrid({ cellWidth, margins: { ...margins, right: undefined } })
        }
      />
      <OverrideRow
        label="Cell height"
        hint="In place of a bottom margin."
        own={(layout?.cellHeight ?? 16) + (margins?.top ?? 0)}
        value={cellHeight}
        onChange={(cellHeight) =>
          changeGrid({ cellHeight, margins: { ...margins, bottom: undefined } })
        }
      />
      {MARGINS.map(([side, label]) => (
        <OverrideRow
          key={side}
          label={label}
          hint="Room to draw in. Right and bottom follow left and top."
          own={1}
          value={margins?.[side]}
          onChange={(margin) => setMargin(side, margin)}
        />
      ))}
      {COLORS.map(([part, label, usual]) => {
        const hex = colors?.[part]?.toString(16).padStart(6, '0').toUpperCase() ?? usual;
        const accept = (typed: string) => {
          const digits = /^\s*#?([\da-f]{6})\s*$/i.exec(typed)?.[1];
          if (digits) changeGrid({ colors: { ...colors, [part]: Number.parseInt(digits, 16) } });
          return digits !== undefined;
        };
        return (
          <Row key={part} label={label}>
            <div className="field color-field">
              <span className="swatch" style={{ background: `#${hex}` }} />
              <DraftInput aria-label={label} value={hex} onAccept={accept} />
            </div>
          </Row>
        );
      })}
    </Section>
  );
}
