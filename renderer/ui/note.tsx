import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './note.css';

export function Note({ warns, children }: { warns?: boolean; children: ReactNode }) {
  return (
    <p className="note" role="note" data-severity={warns ? 'warning' : undefined}>
      {warns ? <TriangleAlert /> : <Info />}
      <span>{children}</span>
    </p>
  );
}
