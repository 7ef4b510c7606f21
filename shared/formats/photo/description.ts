export type Eye = 'left' | 'right';

/** What a JPEG or MPO file says about itself. It is plain data, and holds no pixels. */
export interface PhotoDescription {
  readonly format: 'jpeg' | 'mpo';
  /** The MP Index, which only an MPO has. Each picture carries its own entry. */
  readonly index?: MpIndex;
  /** In the file's order. A JPEG has one. */
  readonly pictures: readonly PhotoPicture[];
  /** Each eye's place in `pictures`. Only a stereo pair has a right eye. */
  readonly eyes: { readonly left: number; readonly right?: number };
  /**
   * From the left picture's maker note: the pixels by which a viewer moves that picture to the
   * left, and the right picture to the right. 0 without a note.
   */
  readonly parallax: number;
  /** Why the device would not decode it, as whole sentences. Empty when no reason is known. */
  readonly deviceProblems: readonly string[];
  /** What was damaged but could be done without, and what is unusual, as whole sentences. */
  readonly warnings: readonly string[];
}

export interface PhotoPicture extends JpegInfo {
  /** Where its JPEG starts in the file. */
  readonly offset: number;
  readonly bytes: number;
  readonly entry?: MpEntry;
  readonly attributes?: MpAttributes;
  readonly exif?: Exif;
  readonly thumbnail?: JpegInfo & { readonly offset: number; readonly bytes: number };
}

export interface JpegInfo {
  readonly width: number;
  readonly height: number;
  readonly process: 'baseline' | 'extended' | 'progressive' | 'lossless' | 'hierarchical';
  /** Such as `4:2:2`, or `grey`. */
  readonly sampling: string;
  /** The quantisation table of each component, luma first. */
  readonly tables: readonly number[];
  /** Why the device would not decode it, worded to follow the picture's name: "is progressive…". */
  readonly deviceProblems: readonly string[];
}

export interface MpIndex {
  readonly version: string;
  readonly byteOrder: 'big-endian' | 'little-endian';
  readonly count: number;
}

export interface MpEntry {
  readonly kind:
    | 'stereo'
    | 'panorama'
    | 'multi-angle'
    | 'large-thumbnail'
    | 'primary'
    | 'undefined';
  readonly representative: boolean;
}

/** A value that the file leaves out, or marks as unknown with all ones, is absent. */
export interface MpAttributes {
  /** Counted from 1, left to right. */
  readonly viewpoint?: number;
  readonly baseViewpoint?: number;
  /** In degrees. */
  readonly convergence?: number;
  /** In metres. */
  readonly baseline?: number;
}

export interface Exif {
  readonly make?: string;
  readonly model?: string;
  readonly software?: string;
  /** Local time, as `2026-12-24T18:30:00`. */
  readonly date?: string;
  /** 32 hexadecimal digits. */
  readonly imageId?: string;
  /** 1 to 8, where 1 is upright. */
  readonly orientation?: number;
  readonly gps?: GpsPosition;
  /** See `PhotoDescription.parallax`. */
  readonly parallax?: number;
}

export interface GpsPosition {
  /** Degrees north, from -90 to 90. */
  readonly latitude: number;
  /** Degrees east, from -180 to 180. */
  readonly longitude: number;
  /** Metres above sea level. */
  readonly altitude?: number;
}
