import type { SoundOutput } from '#shared/runtime/sound/output.ts';
import { WebAudioOutput } from '#shared/runtime/sound/web-audio/web-audio-output.ts';
import { audioOutput, useOutput } from './output.ts';

/** One scene's way to the studio's output, opened when it is first needed. */
export class SceneOutput {
  readonly #fadeSeconds: number;
  #open: { output: WebAudioOutput; fader: GainNode } | undefined;

  /** Its first sound swells over `fadeSeconds`. */
  constructor(fadeSeconds = 0) {
    this.#fadeSeconds = fadeSeconds;
  }

  /** Nothing without Web Audio. */
  get output(): SoundOutput | undefined {
    if (useOutput.getState().state !== 'missing') this.#open ??= this.#connect();
    return this.#open?.output;
  }

  dispose(): void {
    this.#open?.output.dispose();
    this.#open?.fader.disconnect();
    this.#open = undefined;
  }

  #connect() {
    const { context, destination } = audioOutput() ?? {};
    if (!context || !destination) return undefined;
    const fader = new GainNode(context);
    fader.gain.setValueAtTime(0, context.currentTime);
    fader.gain.linearRampToValueAtTime(1, context.currentTime + this.#fadeSeconds);
    fader.connect(destination);
    return { output: new WebAudioOutput(context, { destination: fader }), fader };
  }
}
