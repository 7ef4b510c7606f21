import type { Size } from '../stereo/room.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** How a texture lies in its room. Lengths are in the display's own pixels. */
export interface Framing {
  /** Pixels for each texel of the largest level, so that mip levels take the same room. */
  readonly zoom: number;
  /** What is in the middle of the room, in shares of the texture. */
  readonly centre: Point;
}

export type Box = Point & Size;

const MIDDLE: Point = { x: 0.5, y: 0.5 };
const LEAST_ZOOM = 1 / 16;
const MOST_ZOOM = 128;
/** From here up a texel is a whole number of pixels, so that all are the same size. */
const WHOLE_FROM = 3;

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

const scaleOf = (zoom: number) => (zoom < WHOLE_FROM ? zoom : Math.floor(zoom));

export function fitted(texture: Size, room: Size): Framing {
  const zoom = Math.min(room.width / texture.width, room.height / texture.height);
  return { zoom: clamp(zoom, LEAST_ZOOM, MOST_ZOOM), centre: MIDDLE };
}

/** Where the texture is drawn, on whole pixels. */
export function boxOf({ zoom, centre }: Framing, texture: Size, room: Size): Box {
  const width = Math.max(1, Math.round(texture.width * scaleOf(zoom)));
  const height = Math.max(1, Math.round(texture.height * scaleOf(zoom)));
  const x = Math.round(room.width / 2 - centre.x * width);
  return { x, y: Math.round(room.height / 2 - centre.y * height), width, height };
}

/** Some of the texture always stays in the middle of the room, so that it cannot be lost. */
export function panned({ zoom, centre }: Framing, texture: Size, by: Point): Framing {
  const moved = (share: number, pixels: number, side: number) =>
    clamp(share - pixels / (side * scaleOf(zoom)), 0, 1);
  return {
    zoom,
    centre: { x: moved(centre.x, by.x, texture.width), y: moved(centre.y, by.y, texture.height) },
  };
}

/** What lies under `about`, which is measured from the middle of the room, stays there. */
export function zoomed(framing: Framing, texture: Size, factor: number, about: Point): Framing {
  const zoom = clamp(framing.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
  const shrink = 1 - scaleOf(zoom) / scaleOf(framing.zoom);
  return panned({ ...framing, zoom }, texture, { x: about.x * shrink, y: about.y * shrink });
}

/** The texel of a level under a pixel of the room, if there is one. */
export function texelAt(box: Box, level: Size, pixel: Point): Point | undefined {
  const x = Math.floor(((Math.floor(pixel.x) + 0.5 - box.x) * level.width) / box.width);
  const y = Math.floor(((Math.floor(pixel.y) + 0.5 - box.y) * level.height) / box.height);
  return x >= 0 && y >= 0 && x < level.width && y < level.height ? { x, y } : undefined;
}
