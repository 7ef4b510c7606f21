import { rgbToHex } from '../../../document/color.ts';
import { seededBytes } from '../../../formats/testing/seeded-bytes.ts';

export function diceOf(seed: number) {
  const words = new Uint16Array(seededBytes(4096, seed).buffer);
  let used = 0;
  const between = (least = 0, most = 1) =>
    least + ((most - least) * words[used++ % words.length]) / 65_536;
  const whole = (least: number, most: number) => Math.floor(between(least, most + 1));
  return {
    between,
    whole,
    chance: (odds: number) => between() < odds,
    pick: <Item>(items: readonly Item[]) => items[whole(0, items.length - 1)],
    vector: (reach: number) => [0, 1, 2].map(() => between(-reach, reach)),
    color: (least = 0, most = 255) =>
      rgbToHex([whole(least, most), whole(least, most), whole(least, most)]),
  };
}

export type Dice = ReturnType<typeof diceOf>;
