import { create } from 'zustand';
import {
  DEFAULT_QUALITY,
  DEFAULT_SAMPLING,
  type ChromaSampling,
  type PhotoFormat,
  type PhotoOptions,
} from '#shared/contract/photo.ts';
import { SCREENS } from '#shared/document/lens.ts';
import type { Size } from '../stereo/room.ts';

const FIXED_SIZES = { ...SCREENS, photo: [640, 480] } as const;

export const newImageId = (): string => crypto.randomUUID().replaceAll('-', '');

/** What a file may go without. Each keeps its value while it is switched off. */
export type Extra = 'imageId' | 'gps' | 'altitude' | 'convergence' | 'baseline' | 'cap';

export interface ExportSettings {
  readonly format: PhotoFormat;
  readonly size: keyof typeof FIXED_SIZES | 'camera' | 'custom';
  readonly width: number;
  readonly height: number;
  readonly slider: number;
  readonly quality: number;
  readonly sampling: ChromaSampling;
  readonly thumbnail: boolean;
  readonly cameraControls: boolean;
  readonly has: Readonly<Partial<Record<Extra, boolean>>>;
  readonly imageId: string;
  readonly latitude: number;
  readonly longitude: number;
  readonly altitude: number;
  readonly convergence: number;
  /** In millimetres. */
  readonly baseline: number;
  /** In kilobytes of 1,024 bytes. */
  readonly cap: number;
  readonly overCap: 'fail' | 'fit';
}

/** They last from one photo to the next. */
export const useExportSettings = create<ExportSettings>(() => ({
  format: 'mpo',
  size: 'photo',
  width: 1280,
  height: 720,
  slider: 1,
  quality: DEFAULT_QUALITY,
  sampling: DEFAULT_SAMPLING,
  thumbnail: true,
  cameraControls: false,
  has: {},
  imageId: newImageId(),
  latitude: 0,
  longitude: 0,
  altitude: 0,
  convergence: 0,
  baseline: 62,
  cap: 200,
  overCap: 'fit',
}));

export function sizeOf(settings: ExportSettings, ofCamera: Size): Size {
  const { size } = settings;
  if (size === 'camera') return ofCamera;
  const [width, height] = size === 'custom' ? [settings.width, settings.height] : FIXED_SIZES[size];
  return { width, height };
}

export function optionsOf(settings: ExportSettings): PhotoOptions {
  const { format, has, quality, sampling, thumbnail, latitude, longitude, altitude } = settings;
  if (format === 'png') return {};
  return {
    quality,
    sampling,
    thumbnail,
    ...(has.imageId && { imageId: settings.imageId }),
    ...(has.gps && { gps: { latitude, longitude, ...(has.altitude && { altitude }) } }),
    ...(has.cap && { maxBytes: settings.cap * 1024, fit: settings.overCap === 'fit' }),
    ...(format === 'mpo' && {
      cameraControls: settings.cameraControls,
      ...(has.convergence && { convergence: settings.convergence }),
      ...(has.baseline && { baseline: settings.baseline / 1000 }),
    }),
  };
}
