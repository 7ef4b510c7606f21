import { voicesFor } from './cost.ts';
import type { VoiceSource } from './output.ts';
import type { Performer, Stage } from './performer.ts';
import { sampleOf, type Voice } from './voice.ts';

/** Plays a wave or a stream. */
export class SamplePerformer implements Performer {
  readonly #stage: Stage;
  readonly #source: VoiceSource;
  #voice: Voice | undefined;
  #from = 0;

  constructor(stage: Stage, source: VoiceSource) {
    this.#stage = stage;
    this.#source = source;
  }

  get duration(): number {
    return this.#source.reader.length / this.#source.reader.sampleRate;
  }

  get isOver(): boolean {
    return this.#voice?.isActive === false;
  }

  get position(): number {
    return this.#voice?.position ?? this.#from;
  }

  seek(seconds: number): void {
    if (Number.isNaN(seconds)) return;
    const { reader } = this.#source;
    if (this.#voice) this.#voice.seek(seconds);
    else this.#from = sampleOf(reader, seconds) / reader.sampleRate;
  }

  start(): boolean {
    this.#voice = this.#stage.allocate({
      count: voicesFor(this.#source.reader),
      onDrop: () => this.#stage.end(),
    });
    this.#voice?.play(this.#source, { from: this.#from });
    return this.#voice?.isActive ?? false;
  }
}
