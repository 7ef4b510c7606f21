import {
  ArrowDown,
  ArrowUp,
  EllipsisVertical,
  Eraser,
  Plus,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { STAGES } from '#shared/document/schema/material/stages.ts';
import type { Command } from '../../commands/command.ts';
import { edit } from '../../store/editor.ts';
import { IconButton } from '../../ui/button.tsx';
import { CommandDropdown } from '../../ui/menu.tsx';
import {
  arrangeStages,
  cleared,
  inserted,
  removed,
  swapped,
  type Order,
} from './arrange-stages.ts';
import { isIdle } from './formula.ts';
import { isOpened, setOpened } from './rows.tsx';
import type { Subject } from './subject.ts';

const LAST = STAGES.length - 1;

export function StageMenu({ subject: { id, values }, at }: { subject: Subject; at: number }) {
  const item = (label: string, icon: LucideIcon, order: Order | false): Command => ({
    id: label,
    label,
    icon,
    enabled: () => order !== false,
    run() {
      if (!order) return;
      edit(label, arrangeStages(id, order));
      const cards = order.map(
        (from, to) => [`Stage ${to}`, from !== null && isOpened(`Stage ${from}`)] as const,
      );
      setOpened(Object.fromEntries(cards));
    },
  });
  const groups = () => [
    [
      item('Move Stage Up', ArrowUp, at > 0 && swapped(at, at - 1)),
      item('Move Stage Down', ArrowDown, at < LAST && swapped(at, at + 1)),
    ],
    [
      // The last stage makes room, so it must have nothing to lose.
      item('Insert Stage Above', Plus, at < LAST && isIdle(values, LAST) && inserted(at)),
      item('Clear Stage', Eraser, !isIdle(values, at) && cleared(at)),
      item('Remove Stage', Trash2, at < LAST && removed(at)),
    ],
  ];
  return (
    <CommandDropdown groups={groups}>
      <IconButton icon={EllipsisVertical} label={`Arrange stage ${at}`} />
    </CommandDropdown>
  );
}
