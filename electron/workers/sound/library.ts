/** What the codec libraries give for a run of packets. */
export interface LibraryOutput {
  readonly channelData: Float32Array[];
  readonly errors: readonly unknown[];
}

/**
 * The samples that a library decodes, or null if it finds damage. The libraries log damage to the
 * console and carry on, the MP3 one perhaps for ever, so logging is made to stop them. `decode`
 * must do its work before it returns.
 */
export async function attempt(
  decode: () => LibraryOutput | Promise<LibraryOutput>,
): Promise<Float32Array[] | null> {
  try {
    const { channelData, errors } = await failingOnLog(decode);
    return errors.length === 0 ? channelData : null;
  } catch {
    return null;
  }
}

function failingOnLog<Value>(work: () => Value): Value {
  const { error } = console;
  console.error = (message: string) => {
    throw new Error(message);
  };
  try {
    return work();
  } finally {
    console.error = error;
  }
}
