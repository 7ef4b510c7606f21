import { ChevronRight, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { isEqual } from '#shared/document/equal.ts';
import {
  materialSchema,
  PRESET_LABELS,
  type MaterialValues,
} from '#shared/document/schema/material/material.ts';
import type { Property } from '#shared/document/schema/property.ts';
import { PropertyRow } from '../../panels/inspector/properties.tsx';
import { edit } from '../../store/editor.ts';
import { Button } from '../../ui/button.tsx';
import type { Subject } from './subject.ts';
import { handBack, isOwn } from './take-over.ts';

export type Key = keyof MaterialValues;

export const propertyOf = ({ unedited }: Subject, name: Key) =>
  ({ ...materialSchema[name], default: unedited[name] }) as Property;

export const isEdited = ({ target, unedited }: Subject, name: string): boolean =>
  target.keyState(name) === 'none' && !isEqual(target.active[name], unedited[name]);

/** Whether a linked material's file says otherwise for any key that starts so. */
export const differsFromFile = (subject: Subject, start: string): boolean =>
  subject.target.original !== undefined &&
  Object.keys(materialSchema).some((name) => name.startsWith(start) && isEdited(subject, name));

interface RowProps {
  subject: Subject;
  name: Key;
  /** In place of the schema's, where that would not fit or says too much here. */
  label?: string;
}

export function Row({ subject, name, label }: RowProps) {
  const property = { ...propertyOf(subject, name), ...(label && { label }) };
  return <PropertyRow target={subject.target} {...{ name, property }} />;
}

/** Says whether the preset or the artist decides a part, and offers the way back. */
export function Owner({ subject, part }: { subject: Subject; part: 'stages' | 'lighting' }) {
  const preset = PRESET_LABELS[subject.values.preset];
  if (!isOwn(subject.values, part)) {
    return <p className="part-owner">From the {preset} preset, until you edit.</p>;
  }
  return (
    <p className="part-owner" data-own>
      <span className="spacer">Your own {part}</span>
      <Button
        icon={Undo2}
        onClick={() => edit(`Use the preset’s ${part}`, handBack(subject.id, part))}
      >
        Back to {preset}
      </Button>
    </p>
  );
}

/** By label, so that a card stays open from one material to the next. */
const useOpened = create<Record<string, boolean>>(() => ({}));

export const setOpened = (cards: Record<string, boolean>): void => useOpened.setState(cards);
export const isOpened = (label: string): boolean => useOpened.getState()[label] ?? false;

interface CardProps {
  label: string;
  /** What shows while it is closed too. */
  summary: ReactNode;
  menu?: ReactNode;
  /** It does nothing, and so takes little room. */
  idle: boolean;
  edited: boolean;
  children: ReactNode;
}

export function Card({ label, summary, menu, idle, edited, children }: CardProps) {
  const open = useOpened((cards) => cards[label] ?? false);
  return (
    <div className="card" role="group" aria-label={label} data-idle={idle} data-edited={edited}>
      <div className="card-head">
        <button type="button" aria-expanded={open} onClick={() => setOpened({ [label]: !open })}>
          <ChevronRight />
          {summary}
        </button>
        {menu}
      </div>
      {open && <div className="card-body">{children}</div>}
    </div>
  );
}
