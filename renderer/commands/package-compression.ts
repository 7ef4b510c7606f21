import {
  COMPRESSION_METHODS,
  type CompressionMethod,
} from '#shared/formats/compression/methods.ts';
import {
  COMPRESSION_TARGETS,
  DEFAULT_TARGET,
  type CompressionTarget,
} from '#shared/formats/compression/targets.ts';
import type { CompressionChoice } from '#shared/formats/package/compression-options.ts';
import { updateSettings } from '../actions/settings.ts';
import { workbench } from '../store/workbench.ts';
import type { Command, CommandMenu } from './command.ts';

const TARGET_LABELS: Readonly<Record<CompressionTarget, string>> = {
  libctru: 'Smallest for 3DS (libctru)',
  bios: 'Smallest for GBA and DS (BIOS)',
  any: 'Smallest for the Web',
};

const METHOD_LABELS: Readonly<Record<CompressionMethod, string>> = {
  diff8: 'Differences, 8-Bit (diff8)',
  diff16: 'Differences, 16-Bit (diff16)',
  rle: 'Run Lengths (rle)',
  lz10: 'Short Repeats (lz10)',
  lz11: 'Long Repeats (lz11)',
  blz: 'Repeats, Backwards (blz)',
  huff4: 'Huffman, 4-Bit (huff4)',
  huff8: 'Huffman, 8-Bit (huff8)',
  lh: 'Repeats and Huffman (lh)',
  lrc: 'Repeats and Range Coder (lrc)',
};

const nameOf = ({ compress, target = DEFAULT_TARGET }: CompressionChoice) =>
  compress === 'auto' ? target : compress;

function choose(label: string, compression: CompressionChoice): Command {
  return {
    id: `export.compress.${nameOf(compression)}`,
    label,
    checked: () => nameOf(workbench().compression) === nameOf(compression),
    run() {
      updateSettings({ compression });
    },
  };
}

export const packageCompressionMenu: CommandMenu = {
  label: 'Package Compression',
  groups: [
    [
      ...COMPRESSION_TARGETS.map((target) =>
        choose(TARGET_LABELS[target], { compress: 'auto', target }),
      ),
      choose('None (Quickest to Load)', { compress: 'none' }),
    ],
    [
      {
        label: 'One Method Only',
        groups: [
          COMPRESSION_METHODS.map((compress) => choose(METHOD_LABELS[compress], { compress })),
        ],
      },
    ],
  ],
};
