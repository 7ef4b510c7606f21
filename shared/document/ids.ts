import type { Id } from './document.ts';

export type NewId = () => Id;

/** Random, so that two branches of a project can each add things and still merge. */
export const randomId: NewId = () => {
  const [first = 0, ...rest] = crypto.getRandomValues(new Uint8Array(8));
  const letter = (10 + (first % 26)).toString(36);
  return letter + rest.map((byte) => (byte % 36).toString(36)).join('');
};

/**
 * The id of something inside a linked file. A node's owner is the model node that places the file;
 * a mesh's, material's or texture's owner is the asset, so every placement shares them.
 */
export const linkedId = (owner: Id, key: string): Id => `${owner}/${key}`;

export const isLinked = (id: Id): boolean => id.includes('/');

export function splitLinkedId(id: Id): { owner: Id; name: string } {
  const slash = id.indexOf('/');
  return slash < 0
    ? { owner: id, name: '' }
    : { owner: id.slice(0, slash), name: id.slice(slash + 1) };
}

export const ownerOf = (id: Id): Id => splitLinkedId(id).owner;
