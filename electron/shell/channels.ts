/** The only IPC between the preload and the main process. */
export const CHANNELS = {
  call: 'diorama:call',
  choose: 'diorama:choose',
  event: 'diorama:event',
} as const;
