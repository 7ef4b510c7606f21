import type { Font } from '../../formats/font/font-file.ts';
import type { TextData } from '../../formats/package/scene-data.ts';
import { LiveValues } from '../animation/live-values.ts';
import type { SceneNode } from '../node.ts';
import { layoutText, type TextLayout } from './layout.ts';

export type TextValues = Omit<TextData, 'node' | 'font'>;

/** The size of one of the font's pixels, in the node's units or the screen's pixels. */
export const pixelSize = ({ tables }: Font, { place, size }: TextValues): number =>
  place === 'world' ? size / Math.max(tables.lineFeed, 1) : size;

const wrapInPixels = (font: Font, values: TextValues) =>
  values.wrapWidth > 0 ? values.wrapWidth / pixelSize(font, values) : 0;

export const layoutOf = (font: Font, values: TextValues): TextLayout =>
  layoutText(font, values.text, { ...values, wrapWidth: wrapInPixels(font, values) });

export class SceneText {
  readonly name: string;
  readonly node: SceneNode;

  readonly #values: LiveValues<TextValues>;
  #font: Font;
  #layout: TextLayout | undefined;
  /** Of all that keys can change, only the size can move a glyph, and only by wrapping. */
  #wrappedAt = 0;

  /** @internal */
  constructor(node: SceneNode, font: Font, values: TextValues) {
    this.name = node.name;
    this.node = node;
    this.#font = font;
    this.#values = new LiveValues(values);
    node.addText(this);
  }

  get values(): TextValues {
    return this.#values.current;
  }

  set(values: Partial<TextValues>): void {
    const before = this.values;
    this.#values.set(values);
    if (SHAPING.some((key) => this.values[key] !== before[key])) this.#layout = undefined;
  }

  /** The package's, until it is given another, such as a packed one. */
  get font(): Font {
    return this.#font;
  }

  set font(font: Font) {
    this.#font = font;
    this.#layout = undefined;
  }

  /** In the font's pixels. It is the same object until a glyph moves. */
  get layout(): TextLayout {
    const wrap = wrapInPixels(this.#font, this.live);
    if (!this.#layout || wrap !== this.#wrappedAt) this.#layout = layoutOf(this.#font, this.live);
    this.#wrappedAt = wrap;
    return this.#layout;
  }

  /** @internal */
  get live(): TextValues {
    return this.#values.live;
  }

  /** @internal */
  animate(field: string, value: Float64Array): void {
    this.#values.drive(field, value);
  }
}

const SHAPING = ['text', 'align', 'verticalAlign', 'lineSpacing'] as const;
