/** How far the making of something that takes time has got. */
export interface Outcome<Data> {
  readonly data?: Data;
  /** Whether `data` is what ships, and not a fast result that comes before it. */
  readonly isBest?: boolean;
  /** Why it got no further. */
  readonly failure?: string;
}

/** By the key of the plan that each follows. */
export type Outcomes<Data> = ReadonlyMap<string, Outcome<Data>>;
