import { ArrowDown, ArrowUp, ChevronRight, ImageOff, X } from 'lucide-react';
import type { DragEvent } from 'react';
import { findTexture } from '#shared/built-in/built-in.ts';
import type { Id, Material } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { addTexture, removeSlot, replaceTexture } from '#shared/document/edits/slots.ts';
import { isEqual } from '#shared/document/equal.ts';
import type { Project } from '#shared/document/resolve.ts';
import {
  filledSlots,
  slotOf,
  SLOTS,
  slotsSchema,
  USE_LABELS,
  type SlotName,
} from '#shared/document/schema/material/slots.ts';
import { SOURCE_LABELS } from '#shared/document/schema/material/stages.ts';
import { hasEffect } from '#shared/document/schema/property.ts';
import { PropertyRows } from '../../panels/inspector/properties.tsx';
import type { Target } from '../../panels/inspector/target.ts';
import { IconButton } from '../../ui/button.tsx';
import { cargoOf, carries, carrying } from '../../ui/drag-data.ts';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';
import { slotStatus } from './slot-status.ts';
import { useTextureDrop } from './use-texture-drop.ts';

const PICTURE = 32;

interface Props {
  project: Project;
  material: Material;
  target: Target;
  slot: SlotName;
  open: boolean;
  onOpen: (open: boolean) => void;
  onMove: (slot: SlotName, to: SlotName) => void;
  onRemove: () => void;
}

export function SlotCard({ project, material, target, slot, open, ...on }: Props) {
  const title = SOURCE_LABELS[slot];
  const { texture: id, use, blend, wrapU, wrapV } = slotOf(material, slot);
  const texture = findTexture(project, id);
  const status = slotStatus(project, material, slot);
  const keys = Object.keys(slotsSchema).filter((key) => key.startsWith(`${slot}.`));
  const hasBorder = wrapU === 'border' || wrapV === 'border';
  const shown = keys.filter((key) => hasBorder || !key.startsWith(`${slot}.border`));
  const { original, active } = target;
  const isEdited =
    original !== undefined &&
    keys.some((key) => target.keyState(key) === 'none' && !isEqual(active[key], original[key]));
  const blendProperty = slotsSchema[`${slot}.blend`];
  const blends = !material.ownStages && hasEffect(blendProperty, material);

  const filled = filledSlots(material);
  const [above, below] = [filled[filled.indexOf(slot) - 1], filled[filled.indexOf(slot) + 1]];
  const drop = useTextureDrop('Change Texture', ([first, ...more]) =>
    allOf(
      target.ids.flatMap((each) => [
        replaceTexture(each, slot, first!),
        ...more.map((extra) => addTexture(each, extra)),
      ]),
    ),
  );
  const takeSlot = (event: DragEvent) => {
    const dragged = SLOTS.find((each) => each === cargoOf(event, 'slot'));
    if (dragged) on.onMove(dragged, slot);
  };

  return (
    <div className="slot-card" role="group" aria-label={title} data-overridden={isEdited} {...drop}>
      <div
        className="slot-heading"
        {...carrying('slot', slot)}
        onDragOver={(event) => carries(event, 'slot') && event.preventDefault()}
        onDrop={takeSlot}
      >
        <button type="button" aria-expanded={open} onClick={() => on.onOpen(!open)}>
          <ChevronRight />
          {texture ? <TextureThumbnail texture={texture} size={PICTURE} /> : <ImageOff />}
          <span className="truncated">
            <span className="slot-name truncated">
              <span className="soft">{SLOTS.indexOf(slot) + 1}</span> {texture?.name ?? 'Missing'}
            </span>
            <small className="truncated soft">
              {USE_LABELS[use]}
              {blends && ` · ${blendProperty.options[blend]}`}
              {' · '}
              <span data-warns={status.warns}>{status.label}</span>
            </small>
          </span>
        </button>
        <IconButton
          icon={ArrowUp}
          label={`Move ${title} up`}
          disabled={!above}
          onClick={() => above && on.onMove(slot, above)}
        />
        <IconButton
          icon={ArrowDown}
          label={`Move ${title} down`}
          disabled={!below}
          onClick={() => below && on.onMove(slot, below)}
        />
        <IconButton icon={X} label={`Remove ${title}`} onClick={on.onRemove} />
      </div>
      {status.cause && (
        <small className="slot-cause soft" data-warns={status.warns}>
          {status.cause}
        </small>
      )}
      {open && (
        <div className="section-body">
          <PropertyRows target={slotTarget(target, slot)} names={shown} sliders />
        </div>
      )}
    </div>
  );
}

/** Choosing a picture is more than setting a value, and choosing none closes the gap. */
function slotTarget(target: Target, slot: SlotName): Target {
  const key = `${slot}.texture`;
  const choose = (texture: Id | null): Edit =>
    allOf(
      target.ids.map((id) =>
        texture === null ? removeSlot(id, slot) : replaceTexture(id, slot, texture),
      ),
    );
  return {
    ...target,
    change: (name, change) =>
      name === key
        ? choose(change(target.active[key], target.active) as Id | null)
        : target.change(name, change),
    reset: (name) => (name === key && !target.original?.[key] ? choose(null) : target.reset(name)),
  };
}
