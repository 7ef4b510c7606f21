import type { Member } from '../../formats/package/scene-data.ts';
import { lerp, slerp, switchHalfway } from './blend.ts';
import { boundsOf, type MemberBounds } from './member-bounds.ts';
import type { Mixer } from './mixer.ts';

/** Where a member's value goes, and what it is when no clip drives it. */
export interface Binding {
  readonly rest: readonly number[];
  /** It is given the same array every time. */
  readonly write: (value: Float64Array) => void;
}

/** One member of one thing in the scene, whichever animators drive it. */
export class Channel {
  readonly member: Member;
  /** As last written. */
  readonly value: Float64Array;
  readonly blend: typeof lerp;

  readonly #rest: Float64Array;
  readonly #next: Float64Array;
  readonly #write: Binding['write'];
  readonly #bounds: MemberBounds | undefined;
  /** In the order that they apply. A slot is this channel's place among that mixer's. */
  readonly #drivers: { readonly mixer: Mixer; readonly slot: number }[] = [];

  constructor(member: Member, { rest, write }: Binding) {
    const jumps = member === 'node.visible' || member === 'scene.camera';
    this.member = member;
    this.value = Float64Array.from(rest);
    this.blend = member === 'node.rotation' ? slerp : jumps ? switchHalfway : lerp;
    this.#rest = this.value.slice();
    this.#next = this.value.slice();
    this.#write = write;
    this.#bounds = boundsOf(member);
  }

  driveBy(mixer: Mixer, slot: number): void {
    this.#drivers.push({ mixer, slot });
    this.#drivers.sort((a, b) => a.mixer.order - b.mixer.order);
  }

  /** Takes its value at the clock's frame. One that has not changed disturbs nothing. */
  update(): void {
    const { value } = this;
    const next = this.#next;
    for (let c = 0; c < next.length; c++) next[c] = this.#rest[c]!;
    let driven = false;
    for (let i = 0; i < this.#drivers.length; i++) {
      const { mixer, slot } = this.#drivers[i]!;
      if (mixer.mixInto(next, slot)) driven = true;
    }
    if (driven) this.#bounds?.fit(next);

    let changed = false;
    for (let c = 0; c < next.length; c++) {
      if (value[c] !== next[c]) changed = true;
      value[c] = next[c]!;
    }
    if (changed) this.write();
  }

  write(): void {
    this.#write(this.value);
  }
}
