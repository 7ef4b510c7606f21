import { Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { codeOf, printable } from '../characters.ts';

const MOST_LISTED = 300;

interface Props {
  title: string;
  warns?: boolean;
  icon?: LucideIcon;
  children: ReactNode;
}

export function Finding({
  title,
  warns,
  icon: Icon = warns ? TriangleAlert : Info,
  children,
}: Props) {
  return (
    <div className="font-finding" role="group" aria-label={title}>
      <h3 data-severity={warns ? 'warning' : undefined}>
        <Icon />
        {title}
      </h3>
      {children}
    </div>
  );
}

export function CharacterList({ characters }: { characters: readonly number[] }) {
  const more = characters.length - MOST_LISTED;
  return (
    <ul className="font-characters" tabIndex={0}>
      {characters.slice(0, MOST_LISTED).map((character) => (
        <li key={character}>
          <bdi>{printable(character)}</bdi> <small className="soft">{codeOf(character)}</small>
        </li>
      ))}
      {more > 0 && <li className="soft">+{more.toLocaleString('en')}</li>}
    </ul>
  );
}
