import { Shrink, WandSparkles, type LucideIcon } from 'lucide-react';
import type { CSSProperties } from 'react';
import type { FormatChoice } from '#shared/compile/texture/recipe.ts';
import { FORMAT_LABELS } from '#shared/document/schema/texture.ts';
import type { ProjectTexture } from '#shared/document/textures.ts';
import type { TextureFormat } from '#shared/formats/package/scene-data.ts';
import type { Examined } from '../store/examination.ts';
import { Hint } from '../ui/button.tsx';
import { formatBytes, formatCount } from '../ui/format.ts';
import { formatRows, smallestOf, type FormatRow } from './format-rows.ts';
import './format-table.css';
import { clamp } from './framing.ts';

/** The decibels at the two ends of a bar: ruined, and past telling from the source. */
const BAR = { from: 0, to: 55 };

const shareOf = (psnr: number) => `${clamp((psnr - BAR.from) / (BAR.to - BAR.from), 0, 1) * 100}%`;

interface Props {
  texture: ProjectTexture;
  examined: Examined;
  onChoose: (format: FormatChoice) => void;
}

/** The cost of each format, smallest first. */
export function FormatTable({ texture, examined, onChoose }: Props) {
  const { format: choice, floor } = texture.settings;
  const rows = formatRows(texture, examined);
  const auto = examined.examination?.auto;
  const smallest = smallestOf(examined.fast, floor);
  const chosen = choice === 'auto' ? auto : choice === 'smallest' ? smallest : choice;
  const isBusy = !examined.failure && rows.some((row) => row.psnr === undefined || row.isDraft);
  return (
    <div className="formats" style={{ '--floor': shareOf(floor) } as CSSProperties}>
      <table aria-label="Formats" aria-busy={isBusy}>
        <thead>
          <tr>
            <th scope="col">Format</th>
            <th scope="col">Size</th>
            <th scope="col">
              <Hint text="How close the largest level is to its source. The line is the quality floor.">
                <span>PSNR, dB</span>
              </Hint>
            </th>
            <th scope="col">Loses</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const { format, bytes, losses } = row;
            return (
              <tr key={format} data-chosen={format === chosen} onClick={() => onChoose(format)}>
                <th scope="row">
                  <button
                    type="button"
                    aria-pressed={format === chosen}
                    title={FORMAT_LABELS[format]}
                  >
                    {format.toUpperCase()}
                  </button>
                  {format === auto && <WandSparkles role="img" aria-label="Automatic" />}
                  {format === smallest && <Shrink role="img" aria-label="Smallest" />}
                </th>
                <td title={formatCount(bytes, 'byte')}>{formatBytes(bytes)}</td>
                <td>
                  <Quality row={row} floor={floor} />
                </td>
                <td className="truncated">{losses.join(', ')}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <Rule
        icon={WandSparkles}
        picks={auto}
        inUse={choice === 'auto'}
        onClick={() => onChoose('auto')}
      >
        Automatic
      </Rule>
      <Rule
        icon={Shrink}
        picks={smallest}
        inUse={choice === 'smallest'}
        onClick={() => onChoose('smallest')}
      >
        {`Smallest of ${floor} dB or more`}
      </Rule>
    </div>
  );
}

function Quality({ row: { psnr, isDraft }, floor }: { row: FormatRow; floor: number }) {
  if (psnr === undefined) return <span className="quality">…</span>;
  // Rounded down, so that no figure seems to reach a floor that it misses.
  const figure = psnr === Infinity ? 'Exact' : (Math.floor(psnr * 10) / 10).toFixed(1);
  const style = { '--share': shareOf(psnr) } as CSSProperties;
  return (
    <span className="quality" data-passes={psnr >= floor} style={style}>
      {isDraft && psnr < Infinity ? `${figure}+` : figure}
    </span>
  );
}

interface RuleProps {
  icon: LucideIcon;
  picks: TextureFormat | undefined;
  inUse: boolean;
  onClick: () => void;
  children: string;
}

/** The key to a mark in the table, which also chooses that rule. */
function Rule({ icon: Icon, picks, inUse, onClick, children }: RuleProps) {
  return (
    <button type="button" className="format-rule" aria-pressed={inUse} onClick={onClick}>
      <Icon />
      {children}: {picks?.toUpperCase() ?? '…'}
    </button>
  );
}
