import type { ReactNode } from 'react';
import type { Id } from '#shared/document/document.ts';
import { rename } from '../../actions/selection.ts';
import { DraftInput } from '../../ui/fields/draft-input.tsx';

interface Props {
  picture: ReactNode;
  name: string;
  /** What sort of thing it is. */
  caption: string;
  /** With this, the name can be edited. */
  renames?: { id: Id; label: string };
}

export function Header({ picture, name, caption, renames }: Props) {
  return (
    <div className="inspector-header">
      {picture}
      {renames ? (
        <div className="field">
          <DraftInput
            aria-label={renames.label}
            value={name}
            onAccept={(text) => {
              rename(renames.id, text);
              return true;
            }}
          />
        </div>
      ) : (
        <h2 className="truncated spacer">{name}</h2>
      )}
      <span className="soft">{caption}</span>
    </div>
  );
}
