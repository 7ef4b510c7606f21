import { FRAMES_PER_SECOND, type Vec2 } from '../../formats/package/scene-data.ts';
import { PER_KEY } from './random.ts';
import type { EmitterValues } from './template.ts';

const RADIANS = Math.PI / 180;

/** A random key picks `least + step × key`. */
export class Range {
  readonly least: number;
  readonly step: number;

  constructor([least, most]: Vec2, unit = 1) {
    this.least = least * unit;
    this.step = (most - least) * unit * PER_KEY;
  }
}

/** What a particle is born with, in the units that a stream holds. */
export class StartValues {
  /** In frames. */
  readonly life: Range;
  readonly speed: Range;
  readonly size: Range;
  /** In radians, and radians a frame. */
  readonly roll: Range;
  readonly spin: Range;
  /** Red, green, blue and alpha, out of 255. */
  readonly tint: readonly Range[];
  readonly tumbles: boolean;

  /** A flipbook's cells: how many, how many it may start at, and how fast it goes through them. */
  readonly cells: number;
  readonly firstCells: number;
  readonly cellsPerLife: number;
  readonly cellsPerSecond: number;

  constructor(values: EmitterValues) {
    const { color, otherColor, flipbook } = values;
    this.life = new Range(values.life, FRAMES_PER_SECOND);
    this.speed = new Range(values.speed);
    this.size = new Range(values.size);
    this.roll = new Range(values.roll, RADIANS);
    this.spin = new Range(values.spin, RADIANS / FRAMES_PER_SECOND);
    this.tint = [
      ...color.map((from, i) => new Range([from, otherColor[i]!])),
      new Range(values.alpha, 255),
    ];
    this.tumbles = values.drawAs === 'mesh' && values.spin.some(Boolean);

    this.cells = values.columns * values.rows;
    this.firstCells = flipbook === 'life' ? 1 : this.cells;
    this.cellsPerLife = flipbook === 'life' ? this.cells : 0;
    this.cellsPerSecond = flipbook === 'loop' ? values.flipRate : 0;
  }
}
