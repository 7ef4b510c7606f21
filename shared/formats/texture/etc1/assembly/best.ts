import { leastError, offer } from './choice';
import { fastFit } from './fast';
import { errorOf } from './fit';
import { measureFloors } from './floors';
import { forgetProofs } from './proofs';
import { improved, listFits } from './search';
import { clearShortlists, offerPairs } from './shortlists';
import { DIFFERENTIAL, INDIVIDUAL } from './tables';

/** Improves the choice of `chooseFast` until no encoding of the block has less error. */
export function chooseBest(): void {
  forgetProofs();
  for (let bits = INDIVIDUAL; bits <= DIFFERENTIAL; bits++) {
    for (let flip = 0; flip < 2 && leastError > 0; flip++) searchLayout(flip, bits);
  }
}

function searchLayout(flip: i32, bits: i32): void {
  const half = flip * 2;
  const secondFloor = measureFloors(half + 1, bits);
  if (measureFloors(half, bits) + secondFloor >= leastError) return;
  const first = improved(half, bits, fastFit(half, bits), leastError - secondFloor);
  if (errorOf(first) + secondFloor >= leastError) return;
  const second = improved(half + 1, bits, fastFit(half + 1, bits), leastError - errorOf(first));
  offer(flip, bits, first, second);
  if (errorOf(first) + errorOf(second) >= leastError) return;

  // The two best bases lie too far apart for differential mode, so one or both must give way.
  // The half with more error tends to have the shorter list, which then narrows the other's.
  const slack = leastError - errorOf(first) - errorOf(second);
  const harder = half + i32(second > first);
  clearShortlists();
  listFits(harder, errorOf(max(first, second)) + slack);
  listFits(harder ^ 1, errorOf(min(first, second)) + slack);
  offerPairs(flip, errorOf(second));
}
