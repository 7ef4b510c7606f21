import { FRAMES_PER_SECOND, type Vec2 } from '../../formats/package/scene-data.ts';
import { PER_KEY } from './random.ts';
import type { EmitterValues } from './template.ts';
import { AT, type Tuning } from './tuning.ts';

const RADIANS = Math.PI / 180;

/** A random key picks `least + step × key`. */
export class Range {
  least = 0.5;
  step = 0.5;

  constructor([least, most]: Vec2 = [0, 0], unit = 1) {
    this.least = least * unit;
    this.step = (most - least) * unit * PER_KEY;
  }

  /** From the places of its two ends. */
  tune(tuning: Tuning, least: number, most: number, unit: number): void {
    this.least = tuning[least]! * unit;
    this.step = (tuning[most]! - tuning[least]!) * unit * PER_KEY;
  }
}

/** What a particle is born with, in the units that a stream holds. */
export class StartValues {
  /** In frames. */
  readonly life: Range;
  readonly speed = new Range();
  readonly size = new Range();
  /** In radians, and radians a frame. */
  readonly roll: Range;
  readonly spin: Range;
  /** Red, green, blue and alpha, out of 255. */
  readonly tint: readonly Range[] = [new Range(), new Range(), new Range(), new Range()];
  readonly tumbles: boolean;

  /** A flipbook's cells: how many, how many it may start at, and how fast it goes through them. */
  readonly cells: number;
  readonly firstCells: number;
  readonly cellsPerLife: number;
  readonly cellsPerSecond: number;

  constructor(values: EmitterValues, tuning: Tuning) {
    const { flipbook } = values;
    this.life = new Range(values.life, FRAMES_PER_SECOND);
    this.roll = new Range(values.roll, RADIANS);
    this.spin = new Range(values.spin, RADIANS / FRAMES_PER_SECOND);
    this.tumbles = values.drawAs === 'mesh' && values.spin.some(Boolean);

    this.cells = values.columns * values.rows;
    this.firstCells = flipbook === 'life' ? 1 : this.cells;
    this.cellsPerLife = flipbook === 'life' ? this.cells : 0;
    this.cellsPerSecond = flipbook === 'loop' ? values.flipRate : 0;
    this.tune(tuning);
  }

  tune(tuning: Tuning): void {
    this.speed.tune(tuning, AT.speed, AT.speed + 1, 1);
    this.size.tune(tuning, AT.size, AT.size + 1, 1);
    for (let c = 0; c < 3; c++) this.tint[c]!.tune(tuning, AT.color + c, AT.otherColor + c, 1);
    this.tint[3]!.tune(tuning, AT.alpha, AT.alpha + 1, 255);
  }
}
