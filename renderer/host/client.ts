import type { Bridge, CallName, CallResult, Calls } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { connect } from './bridge.ts';

let connection: Bridge | undefined;

export const bridge = (): Bridge => (connection ??= connect());

/** Asks the main process. A failure arrives as a `StudioError` whose message is fit to show. */
export async function call<Name extends CallName>(
  name: Name,
  ...[request]: Parameters<Calls[Name]>
): Promise<CallResult<Name>> {
  const reply = await bridge().call(name, request);
  if (!reply.ok) throw new StudioError(reply.code, reply.message);
  return reply.value as CallResult<Name>;
}
