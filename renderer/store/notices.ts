import { create } from 'zustand';
import { messageOf, StudioError } from '#shared/contract/errors.ts';

export interface Notice {
  readonly id: number;
  /** An error stays until it is dismissed; a success goes by itself. */
  readonly tone: 'success' | 'error';
  readonly message: string;
  readonly action?: { readonly label: string; run(): Promise<unknown> };
}

const MOST_SHOWN = 5;
let lastId = 0;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

export function notify(notice: Omit<Notice, 'id'>): void {
  useNotices.setState(({ notices }) => {
    const others = notices.filter(({ message }) => message !== notice.message);
    return { notices: [...others, { ...notice, id: ++lastId }].slice(-MOST_SHOWN) };
  });
}

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((each) => each.id !== id) }));
}

export function reportError(error: unknown): void {
  if (error instanceof StudioError && error.code === 'cancelled') return;
  notify({ tone: 'error', message: messageOf(error) });
}

/** Starts work that nobody waits for, and tells the artist if it fails. */
export function attempt(work: () => unknown): void {
  new Promise((resolve) => {
    resolve(work());
  }).catch(reportError);
}
