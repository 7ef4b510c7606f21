import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import './shelves.css';

export const TILE_PICTURE = 64;

export interface Shelf {
  readonly title: string;
  readonly tiles: readonly ReactNode[];
}

interface ShelvesProps {
  shelves: readonly Shelf[];
  /** Keeps a short shelf in view beside a long one, while there is room. */
  abreast?: boolean;
  /** Shown when no shelf has a tile. */
  empty: { icon: LucideIcon; text: string };
}

export function Shelves({ shelves, abreast, empty }: ShelvesProps) {
  const filled = shelves.filter(({ tiles }) => tiles.length > 0);
  if (filled.length === 0) {
    return (
      <div className="empty-state">
        <empty.icon />
        {empty.text}
      </div>
    );
  }
  return (
    <div className="scrolls shelves" data-abreast={abreast}>
      {filled.map(({ title, tiles }) => (
        <div key={title} role="group" aria-label={title}>
          <h3>{title}</h3>
          <div className="shelf">{tiles}</div>
        </div>
      ))}
    </div>
  );
}

type TileProps = ComponentProps<'button'> & { name: string; caption?: string };

/** Its children are its picture. */
export function Tile({ name, caption, children, ...props }: TileProps) {
  return (
    <button type="button" {...props} className="tile">
      {children}
      <span className="truncated">{name}</span>
      {caption && <small className="truncated soft">{caption}</small>}
    </button>
  );
}

export function TilePlaceholder({ icon: Icon, text }: { icon: LucideIcon; text?: string }) {
  return (
    <span className="tile-placeholder">
      <Icon />
      {text}
    </span>
  );
}
