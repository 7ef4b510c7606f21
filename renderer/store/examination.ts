import { create } from 'zustand';
import type { Examination } from '#shared/contract/texture-examination.ts';
import type { TextureFormat } from '#shared/formats/package/scene-data.ts';

export type Figures = Readonly<Partial<Record<TextureFormat, number>>>;

/** What is known so far of the active texture. */
export interface Examined {
  readonly examination: Examination | null;
  /** The PSNR of each format's fast encode, which for all but ETC1 is the only one. */
  readonly fast: Figures;
  readonly best: Figures;
  readonly failure: string | null;
}

export const UNEXAMINED: Examined = {
  examination: null,
  fast: {},
  best: {},
  failure: null,
};

export const useExamined = create(() => UNEXAMINED);
