import type { Trial } from '#shared/contract/compress.ts';
import {
  COMPRESSION_METHODS,
  type CompressionMethod,
} from '#shared/formats/compression/methods.ts';
import { readerNames } from '#shared/formats/compression/readers.ts';
import { useCompressTool } from '../store/compress.ts';
import { Button, Hint } from '../ui/button.tsx';
import { readersFor, suits } from './smallest.ts';

const HINTS: Readonly<Record<CompressionMethod, string>> = {
  diff8: 'Each byte less the one before. It saves nothing, but prepares data for another method.',
  diff16: 'Each 16-bit unit less the one before. It prepares data for another method.',
  rle: 'Runs of equal bytes',
  lz10: 'Short repeats',
  lz11: 'Repeats of any length',
  blz: 'Short repeats, from the end backwards, to unpack in place',
  huff4: 'Short codes for common nibbles',
  huff8: 'Short codes for common bytes',
  lh: 'Distant repeats, with Huffman codes',
  lrc: 'Repeats, with a range coder. The layout is Diorama’s own.',
};

interface Props {
  /** Of the file, in bytes. */
  size: number;
  smallest: CompressionMethod | null | undefined;
  onSave: (method: CompressionMethod) => void;
}

export function MethodTable({ size, smallest, onSave }: Props) {
  const { trials, target, run } = useCompressTool();
  return (
    <table className="methods" aria-label="Methods" aria-busy={run !== null}>
      <thead>
        <tr>
          <th scope="col">Method</th>
          <th scope="col">Bytes</th>
          <th scope="col">Share of the original</th>
          <th scope="col">
            <Hint text="Measured with Diorama’s decoder on this computer. A console is far slower.">
              <span>Decode time</span>
            </Hint>
          </th>
          <th scope="col">Read by</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {COMPRESSION_METHODS.map((method) => {
          const trial = trials[method];
          const isSmallest = method === smallest;
          return (
            <tr key={method} data-suits={suits(target, method, size)} data-smallest={isSmallest}>
              <th scope="row">
                <Hint text={HINTS[method]}>
                  <span>{method}</span>
                </Hint>{' '}
                {isSmallest && <mark>Smallest</mark>}
              </th>
              {typeof trial === 'object' ? (
                <Figures trial={trial} size={size} />
              ) : (
                <td colSpan={3} className={trial ? 'file-error truncated' : 'soft'} title={trial}>
                  {trial ?? (run ? 'Working…' : 'Not measured')}
                </td>
              )}
              <td>{readerNames(readersFor(method, size))}</td>
              <td>
                <Button
                  aria-label={`Save ${method}…`}
                  primary={isSmallest || undefined}
                  disabled={typeof trial !== 'object'}
                  onClick={() => onSave(method)}
                >
                  Save…
                </Button>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Figures({ trial: { bytes, decodeMilliseconds }, size }: { trial: Trial; size: number }) {
  const percent = (100 * bytes) / size;
  return (
    <>
      <td className="figure">{bytes.toLocaleString('en')}</td>
      <td>
        <span className="share" data-grew={bytes >= size}>
          <span className="share-bar">
            <span style={{ width: `${Math.min(percent, 100)}%` }} />
          </span>
          <span className="figure">{size === 0 ? '–' : `${percent.toFixed(1)}%`}</span>
        </span>
      </td>
      <td className="figure">
        {decodeMilliseconds < 0.01 ? '<0.01' : decodeMilliseconds.toFixed(2)} ms
      </td>
    </>
  );
}
