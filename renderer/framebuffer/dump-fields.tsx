import type { Size } from '#shared/formats/photo/pixels.ts';
import { BLOCK32_CAUTION, MAX_DUMP_LEVELS, MAX_DUMP_SIDE } from '#shared/formats/transfer/dump.ts';
import type { TransferError, TransferField } from '#shared/formats/transfer/errors.ts';
import type { DumpGuess } from '#shared/formats/transfer/guess.ts';
import { BLOCK_SIDES } from '#shared/formats/transfer/layout.ts';
import { LAST, type SurfaceLayout } from '#shared/formats/transfer/request.ts';
import { Section } from '../panels/inspector/section.tsx';
import { Amount, AmountRow, FlagRow, Row } from '../photo/form.tsx';
import { PIXEL_FORMATS } from '../photo/formats.ts';
import { KeyField } from '../stereo/controls.tsx';
import { SelectField } from '../ui/fields/choice-field.tsx';
import { formatSize } from '../ui/format.ts';
import { Note } from '../ui/note.tsx';
import { Fault } from './fault.tsx';
import { settingsFor, type Settings } from './settings.ts';

const LAYOUTS: Readonly<Record<SurfaceLayout, string>> = {
  block8: '8×8 blocks',
  block32: '32×32 blocks (unverified)',
  linear: 'Already linear',
};
const SHORT_LAYOUTS = { block8: '8×8', block32: '32×32', linear: 'linear' };

const upTo = (max: number, min = 0, step = 1) => ({ min, max, step, whole: true });
const LEVEL = upTo(MAX_DUMP_LEVELS - 1, LAST);

interface Props {
  settings: Settings;
  guesses: readonly DumpGuess[];
  fault: TransferError | undefined;
  /** The destination's, when there is one. */
  size: Size | undefined;
  onChange: (settings: Settings) => void;
}

export function DumpFields({ settings, guesses, fault, size, onChange }: Props) {
  const { width, height, layout, outputSize, rowCount } = settings;
  const block = BLOCK_SIDES[layout];
  const firstLimit =
    settings.sourceLevel === 0 ? Math.max(block, height - settings.sourceRow) : block;
  const change = (changes: Partial<Settings>) => onChange({ ...settings, ...changes });
  const bind = <Key extends keyof Settings>(key: Key, label: string) => ({
    label,
    value: settings[key],
    onChange: (value: Settings[Key]) => change({ [key]: value }),
  });
  const faultIn = (...fields: TransferField[]) =>
    fault && fields.includes(fault.field) && <Fault fault={fault} />;

  return (
    <div className="photo-side">
      <Section title="Source">
        <Row label="Likely" hint="A dump has no header. These fit its length, likeliest first.">
          <GuessField {...{ settings, guesses, onChange }} />
        </Row>
        <Row
          label="Size"
          hint="As it is stored. A screen lies sideways: 240 wide, and 400 or 320 tall."
        >
          <Amount
            {...bind('width', 'Width')}
            prefix="W"
            bounds={upTo(MAX_DUMP_SIDE, block, block)}
          />
          <Amount
            {...bind('height', 'Height')}
            prefix="H"
            bounds={upTo(MAX_DUMP_SIDE, block, block)}
          />
        </Row>
        {faultIn('source.width', 'source.height', 'source.length')}
        <Row label="Format">
          <KeyField {...bind('format', 'Format')} choices={PIXEL_FORMATS} />
        </Row>
        <Row label="Layout">
          <KeyField {...bind('layout', 'Layout')} choices={LAYOUTS} />
        </Row>
        {layout === 'block32' && <Note warns>{BLOCK32_CAUTION}</Note>}
        <AmountRow
          {...bind('sourceLevel', 'Mip level')}
          hint="−1 is the last in the file."
          bounds={LEVEL}
        />
        {faultIn('sourceLevel')}
        <AmountRow
          {...bind('sourceRow', 'First row')}
          hint="At the start of a block."
          bounds={upTo(MAX_DUMP_SIDE, 0, block)}
        />
        {faultIn('sourceRow')}
        <FlagRow
          label="Limit rows"
          hint="How many to read, in whole blocks and before shrinking. Otherwise, all the rest."
          value={rowCount !== LAST}
          onChange={(limits) => change({ rowCount: limits ? firstLimit : LAST })}
        >
          <Amount {...bind('rowCount', 'Row count')} bounds={upTo(MAX_DUMP_SIDE, block, block)} />
        </FlagRow>
        {faultIn('rowCount')}
      </Section>
      <Section title="Destination">
        <Row label="Shrink" hint="Averages neighbours, as the console does for anti-aliasing.">
          <KeyField
            {...bind('shrink', 'Shrink')}
            choices={{ none: 'None', '2x1': '2×1', '2x2': '2×2' }}
          />
        </Row>
        {faultIn('shrink')}
        <FlagRow
          {...bind('flip', 'Flip rows')}
          hint="Reverses the buffer's rows, which an upright picture shows as a mirror."
        />
        <Row label="Format">
          <KeyField
            label="Output format"
            value={settings.outputFormat ?? 'same'}
            choices={{ same: 'Same as the source', ...PIXEL_FORMATS }}
            onChange={(format) => change({ outputFormat: format === 'same' ? undefined : format })}
          />
        </Row>
        {faultIn('destination.format')}
        <FlagRow
          label="Clip to size"
          hint="A larger source loses its right and its last rows."
          value={outputSize !== undefined}
          onChange={(clips) =>
            change({ outputSize: clips ? (size ?? { width, height }) : undefined })
          }
        >
          {outputSize &&
            (['width', 'height'] as const).map((side) => (
              <Amount
                key={side}
                label={`Output ${side}`}
                prefix={side === 'width' ? 'W' : 'H'}
                value={outputSize[side]}
                bounds={upTo(MAX_DUMP_SIDE, 1)}
                onChange={(value) => change({ outputSize: { ...outputSize, [side]: value } })}
              />
            ))}
        </FlagRow>
        {faultIn('destination.width', 'destination.height')}
        <Row
          label="Mip level"
          hint="With more than one level, the buffer is a texture whose other levels are empty."
        >
          <Amount {...bind('destinationLevel', 'Output mip level')} bounds={LEVEL} />
          <span className="soft">of</span>
          <Amount
            {...bind('outputLevels', 'Output mip levels')}
            bounds={upTo(MAX_DUMP_LEVELS, 1)}
          />
        </Row>
        {faultIn('destinationLevel', 'destination.levels')}
        <AmountRow
          {...bind('destinationRow', 'Row offset')}
          hint="The first row to write."
          bounds={upTo(MAX_DUMP_SIDE)}
        />
        {faultIn('destinationRow')}
      </Section>
      <Section title="Picture">
        <FlagRow
          {...bind('upright', 'Turn upright')}
          hint="As the console is held. The linear buffer is not turned."
        />
        <FlagRow
          {...bind('opaque', 'Ignore alpha')}
          hint="As a screen does. The linear buffer keeps its alpha."
        />
      </Section>
    </div>
  );
}

function GuessField({
  settings,
  guesses,
  onChange,
}: Pick<Props, 'settings' | 'guesses' | 'onChange'>) {
  const nameOf = (shape: DumpGuess) =>
    `${formatSize(shape)} ${shape.format.toUpperCase()}, ${SHORT_LAYOUTS[shape.layout]}`;
  if (guesses.length === 0) return <span className="soft">No size fits this length</span>;
  return (
    <SelectField
      label="Likely shape"
      value={nameOf(settings)}
      placeholder="Custom"
      options={guesses.map((guess) => ({
        value: nameOf(guess),
        label: nameOf(guess) + (guess.screen ? ` (${guess.screen})` : ''),
      }))}
      onChange={(name) => onChange(settingsFor(guesses.find((guess) => nameOf(guess) === name)))}
    />
  );
}
