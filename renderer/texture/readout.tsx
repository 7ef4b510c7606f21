import type { Picture } from '#shared/formats/texture/texture.ts';
import type { Point } from './framing.ts';
import type { Sheets } from './sheets.ts';

function Texel({ label, picture, at }: { label: string; picture: Picture; at: Point }) {
  const start = (at.y * picture.width + at.x) * 4;
  const values = [...picture.rgba.subarray(start, start + 4)];
  const color = `#${values.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
  return (
    <span className="texel" role="group" aria-label={label}>
      <span className="texel-swatch" style={{ color }} />
      {values.join(' ')}
    </span>
  );
}

/** The texel under the pointer: red, green, blue and alpha, before and after. */
export function Readout({ sheets, at }: { sheets: Sheets; at: Point }) {
  return (
    <>
      <Texel label="Source texel" picture={sheets.source} at={at} />
      <Texel label="Result texel" picture={sheets.result} at={at} />
    </>
  );
}
