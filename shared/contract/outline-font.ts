export const COVERAGE_LEVELS = [2, 16, 64, 256] as const;
export type CoverageLevels = (typeof COVERAGE_LEVELS)[number];

/** How a TTF, OTF, TTC, WOFF or WOFF2 file becomes glyphs. */
export interface RasterOptions {
  /** An index into the description's `faces`; the first by default. */
  readonly face?: number;
  /** Of the em, in pixels. */
  readonly size: number;
  /** Unicode code points; all by default. Those that the font lacks are left out. */
  readonly characters?: Iterable<number>;
  /** Coverage still spans 0 to 255, in this many even steps; 256 by default. */
  readonly levels?: CoverageLevels;
  /** Scales across, so that the font's average character is this many pixels wide. */
  readonly averageWidth?: number;
  /** False is software anti-aliasing: the outlines as drawn, not fitted to the pixels. */
  readonly hinted?: boolean;
}

export interface FaceNames {
  readonly family: string;
  /** Such as "Bold Italic". */
  readonly style: string;
  readonly fullName: string;
  readonly postScriptName: string;
}

/** A file's faces, and what one of them holds. */
export interface FontDescription {
  readonly faces: readonly FaceNames[];
  /** Unicode code points, in order. */
  readonly characters: Uint32Array;
  /** Outlines that are drawn on a pixel grid are crisp at this size and its multiples. */
  readonly pixelSize?: number;
  /** The sizes that it has bitmaps for. */
  readonly strikes: readonly number[];
  /** Its own words on its licence, or else on its copyright. */
  readonly licence?: string;
}

export interface InstalledFont extends FaceNames {
  readonly path: string;
  readonly face: number;
}
