import type { Matrix4 } from 'three';
import type { ScreenAnchor, ScreenName, Vec2 } from '../../formats/package/scene-data.ts';
import { SCREENS } from '../../formats/package/text-data.ts';
import { entryOf } from '../projection.ts';
import type { Eye } from '../stereo.ts';
import type { TextBox } from './layout.ts';
import type { SceneText, TextValues } from './text.ts';

/** A picture of one screen, in its own pixels. */
export interface ScreenPicture {
  readonly screen: ScreenName;
  readonly width: number;
  readonly height: number;
  readonly eye?: Eye;
  readonly slider?: number;
}

const ANCHORS: Readonly<Record<ScreenAnchor, Vec2>> = {
  topLeft: [0, 0],
  top: [0.5, 0],
  topRight: [1, 0],
  left: [0, 0.5],
  center: [0.5, 0.5],
  right: [1, 0.5],
  bottomLeft: [0, 1],
  bottom: [0.5, 1],
  bottomRight: [1, 1],
};

/** The picture's pixels to one of the device's: the most that lets the whole screen fit. */
export function zoomOf({ screen, width, height }: ScreenPicture): number {
  const [across, down] = entryOf(SCREENS, screen, 'screen');
  return Math.min(width / across, height / down);
}

/** On a whole pixel, and equally far from it in either eye, so that both see the same shapes. */
function originOf({ anchor, position, depth }: TextValues, picture: ScreenPicture): Vec2 {
  const { screen, width, height, eye, slider = 1 } = picture;
  const [across, down] = entryOf(ANCHORS, anchor, 'screen anchor');
  const zoom = zoomOf(picture);
  const strength = eye && screen === 'top' && slider > 0 ? Math.min(slider, 1) : 0;
  const shift = Math.sign(depth) * Math.round(Math.abs(depth) * strength * zoom);
  return [
    Math.round(across * width + position[0] * zoom) + (eye === 'left' ? -shift : shift),
    Math.round(down * height + position[1] * zoom),
  ];
}

/** From the font's pixels to WebGL's clip space. */
export function screenMatrix(values: TextValues, picture: ScreenPicture, out: Matrix4): Matrix4 {
  const { width, height } = picture;
  const [x, y] = originOf(values, picture);
  const pixel = values.size * zoomOf(picture);
  out.makeScale((2 * pixel) / width, (-2 * pixel) / height, 1);
  return out.setPosition((2 * x) / width - 1, 1 - (2 * y) / height, 0);
}

/** The box that holds a text's lines, in a picture's pixels from its top left. */
export function screenBox({ live, layout }: SceneText, picture: ScreenPicture): TextBox {
  const [x, y] = originOf(live, picture);
  const pixel = live.size * zoomOf(picture);
  return {
    x: x + layout.x * pixel,
    y: y + layout.y * pixel,
    width: layout.width * pixel,
    height: layout.height * pixel,
  };
}
