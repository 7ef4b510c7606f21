import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { CallName, HostEvent, Reply } from '#shared/contract/api.ts';
import { decodeMessage, encodeMessage, type HostMessage } from '#shared/contract/wire.ts';

/** Talks to a browser host as its page would, to make calls that the real page never makes. */
export async function openSocket(url: string) {
  const { origin, host, searchParams } = new URL(url);
  const address = `ws://${host}/${searchParams.get('token')}/socket?session=${randomUUID()}`;
  const socket = new WebSocket(address, { origin });
  const events: HostEvent[] = [];
  const waiting: ((reply: Reply) => void)[] = [];
  socket.on('message', (frame: Buffer) => {
    const message = decodeMessage(frame) as HostMessage;
    if (message.type === 'reply') waiting[message.id](message.reply);
    if (message.type === 'event') events.push(message.event);
  });
  await once(socket, 'open');
  return {
    socket,
    events,
    call: (name: CallName, request?: unknown) =>
      new Promise<Reply>((settle) => {
        socket.send(encodeMessage({ id: waiting.push(settle) - 1, name, request }));
      }),
  };
}
