import { useState } from 'react';
import type { Id } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { addTexture, moveSlot, removeSlot } from '#shared/document/edits/slots.ts';
import { freeSlot, orderMoving } from '#shared/document/material/slot-order.ts';
import type { Project } from '#shared/document/resolve.ts';
import { filledSlots, SLOTS, type SlotName } from '#shared/document/schema/material/slots.ts';
import { reference } from '#shared/document/schema/property.ts';
import { ReferenceField } from '../../panels/inspector/reference-field.tsx';
import { Section } from '../../panels/inspector/section.tsx';
import { objectsTarget } from '../../panels/inspector/target.ts';
import { edit } from '../../store/editor.ts';
import { notify } from '../../store/notices.ts';
import { usePosed } from '../../store/posed.ts';
import { SlotCard } from './slot-card.tsx';
import './slots.css';
import { useTextureDrop } from './use-texture-drop.ts';

const NEW_TEXTURE = reference('Add texture', { to: 'texture', empty: 'Add or drop a texture…' });

/** A section with the last material's textures. A change is made to the same slot of all of them. */
export function TextureSlots({ project, ids }: { project: Project; ids: readonly Id[] }) {
  const posed = usePosed(project, ids);
  const material = posed.materials.get(ids.at(-1) ?? '');
  const target = objectsTarget(posed, ids);
  const [opened, setOpened] = useState<SlotName>();
  const toEach = (change: (id: Id) => Edit) => allOf(ids.map(change));
  const add = (textures: readonly Id[]) => {
    if (material && filledSlots(material).length + textures.length > SLOTS.length) {
      notify({ tone: 'error', message: `“${material.name}” has room for only eight textures.` });
    }
    return allOf(textures.map((texture) => toEach((id) => addTexture(id, texture))));
  };
  const drop = useTextureDrop('Add Texture', add);
  if (!material || !target) return null;

  const move = (slot: SlotName, to: SlotName) => {
    edit(
      'Move Texture',
      toEach((id) => moveSlot(id, slot, to)),
    );
    setOpened(opened && SLOTS[orderMoving(slot, to).from.indexOf(opened)]);
  };
  const remove = (slot: SlotName) => {
    edit(
      'Remove Texture',
      toEach((id) => removeSlot(id, slot)),
    );
    setOpened(undefined);
  };
  return (
    <div className="texture-slots" {...drop}>
      <Section title="Texture slots">
        {filledSlots(material).map((slot) => (
          <SlotCard
            key={slot}
            {...{ project, material, target, slot }}
            open={slot === opened}
            onOpen={(open) => setOpened(open ? slot : undefined)}
            onMove={move}
            onRemove={() => remove(slot)}
          />
        ))}
        {freeSlot(material) && (
          <div className="property-control slot-adder">
            <ReferenceField
              label={NEW_TEXTURE.label}
              property={NEW_TEXTURE}
              owner={ids.at(-1) ?? ''}
              value={null}
              assign={(texture) => add([texture])}
              onPreview={() => undefined}
              onCommit={(change) => {
                const texture = change(null);
                if (texture !== null) edit('Add Texture', add([texture]));
              }}
            />
          </div>
        )}
      </Section>
    </div>
  );
}
