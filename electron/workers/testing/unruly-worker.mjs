// A worker that misbehaves as the name in its input says.
import process from 'node:process';
import { setTimeout } from 'node:timers';

export default async function run({ input: { name, bytes }, progress }) {
  if (name === 'exit') process.exit(3);
  if (name === 'crash') {
    await new Promise(() =>
      setTimeout(() => {
        throw new Error('boom');
      }),
    );
  }
  if (name === 'spin') {
    progress.postMessage(0.5);
    for (;;) Atomics.add(bytes, 0, 1);
  }
  return { ok: true, output: name };
}
