import type { ReactNode } from 'react';
import type { Id } from '#shared/document/document.ts';
import { hasEffect } from '#shared/document/schema/property.ts';
import { FORMAT_LABELS, textureSchema } from '#shared/document/schema/texture.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import { AmountRow, FlagRow, Row } from '../../photo/form.tsx';
import { KeyField } from '../../stereo/controls.tsx';
import { formatSize } from '../../ui/format.ts';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';
import type { Encoding, Mode, Packaging } from './request.ts';

const MODES: Readonly<Record<Mode, string>> = {
  single: 'One texture',
  atlas: 'Atlas',
  cubemap: 'Cube map, from a cross',
  skybox: 'Skybox, from a cross',
};

const BORDERS: Readonly<Record<Packaging['border'], string>> = {
  none: 'None',
  transparent: 'Transparent',
  edge: 'Repeat the edge',
};

const COMPRESSIONS: Readonly<Record<Packaging['compress'], string>> = {
  auto: 'Smallest',
  none: 'None',
  rle: 'Run lengths (rle)',
  lz10: 'Short repeats (lz10)',
  lz11: 'Long repeats (lz11)',
  huff8: 'Huffman (huff8)',
};

interface Bound<Value, Change = Value> {
  value: Value;
  onChange: (change: Change) => void;
}

type KeyRowProps<Key extends string> = Bound<Key> & {
  label: string;
  hint?: string;
  choices: Readonly<Record<Key, string>>;
};

function KeyRow<Key extends string>({ hint, ...field }: KeyRowProps<Key>): ReactNode {
  return (
    <Row label={field.label} hint={hint}>
      <KeyField {...field} />
    </Row>
  );
}

export function ModeRow(bound: Bound<Mode>) {
  return <KeyRow label="Export as" choices={MODES} {...bound} />;
}

export function EncodingRows({ value, onChange }: Bound<Encoding, Partial<Encoding>>) {
  const { format, floor, dither, mipmaps, largestSide } = textureSchema;
  const labelled = ({ label, hint }: { label: string; hint?: string }) => ({ label, hint });
  return (
    <>
      <KeyRow
        {...labelled(format)}
        choices={FORMAT_LABELS}
        value={value.format}
        onChange={(format) => onChange({ format })}
      />
      {hasEffect(floor, { ...value }) && (
        <AmountRow
          {...labelled(floor)}
          bounds={floor}
          value={value.floor}
          onChange={(floor) => onChange({ floor })}
        />
      )}
      {hasEffect(dither, { ...value }) && (
        <FlagRow
          {...labelled(dither)}
          value={value.dither}
          onChange={(dither) => onChange({ dither })}
        />
      )}
      <FlagRow
        {...labelled(mipmaps)}
        value={value.mipmaps}
        onChange={(mipmaps) => onChange({ mipmaps })}
      />
      <KeyRow<string>
        {...labelled(largestSide)}
        choices={largestSide.options}
        value={`${value.largestSide}`}
        onChange={(side) => onChange({ largestSide: Number(side) })}
      />
    </>
  );
}

export function PackagingRows({
  mode,
  value,
  onChange,
}: Bound<Packaging, Partial<Packaging>> & { mode: Mode }) {
  return (
    <>
      {mode === 'atlas' && (
        <>
          <FlagRow
            label="Trim"
            hint="Crops margins that are clear or of one colour."
            value={value.trim}
            onChange={(trim) => onChange({ trim })}
          />
          <KeyRow
            label="Border"
            hint="What filtering finds just outside each picture."
            choices={BORDERS}
            value={value.border}
            onChange={(border) => onChange({ border })}
          />
        </>
      )}
      <KeyRow
        label="Compression"
        hint="It makes the file smaller, but not the texture in memory."
        choices={COMPRESSIONS}
        value={value.compress}
        onChange={(compress) => onChange({ compress })}
      />
      {(mode === 'atlas' || mode === 'single') && (
        <FlagRow
          label="C header"
          hint="A .h beside the file, which names each picture’s index."
          value={value.header}
          onChange={(header) => onChange({ header })}
        />
      )}
    </>
  );
}

interface ListProps extends Bound<readonly Id[]> {
  textures: readonly (readonly [Id, ProjectTexture])[];
  /** Whether several may be chosen. */
  multiple: boolean;
}

export function SourceList({ textures, multiple, value, onChange }: ListProps) {
  const toggled = (id: Id) =>
    value.includes(id) ? value.filter((each) => each !== id) : [...value, id];
  return (
    <div className="scrolls sheet-sources" role="group" aria-label="Textures to export">
      {textures.map(([id, { source, shown }]) => (
        <button
          key={id}
          type="button"
          aria-pressed={value.includes(id)}
          onClick={() => onChange(multiple ? toggled(id) : [id])}
        >
          <TextureThumbnail texture={shown} size={28} />
          <span className="truncated">
            <span className="truncated">{source.name}</span>{' '}
            <small className="soft">{formatSize(source.original)}</small>
          </span>
        </button>
      ))}
    </div>
  );
}
