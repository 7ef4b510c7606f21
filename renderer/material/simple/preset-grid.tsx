import { useMemo } from 'react';
import type { Id, Material } from '#shared/document/document.ts';
import { allOf } from '#shared/document/edits/edit.ts';
import { applyPreset } from '#shared/document/edits/presets.ts';
import { withPreset } from '#shared/document/material/preset-seeds.ts';
import { PRESET_LABELS, PRESETS, type Preset } from '#shared/document/schema/material/material.ts';
import { edit, useEditor } from '../../store/editor.ts';
import { Hint } from '../../ui/button.tsx';
import { MaterialBall } from '../../ui/scene-thumbnail.tsx';

const PICTURE = 44;

const HINTS: Readonly<Record<Preset, string>> = {
  unlit: 'Flat colour that ignores lights: signs, skies and painted light.',
  lambert: 'Matt, with no highlight: clay, cloth and earth.',
  phong: 'A small, sharp highlight: plastic and gloss paint.',
  blinn: 'A broad, soft highlight: most things.',
  anisotropic: 'A highlight drawn out into a streak: brushed metal, hair and silk.',
  toon: 'Light in flat bands, as in a cartoon.',
  rim: 'A glow around the outline.',
  normalMapped: 'Bumps from a normal map.',
  metal: 'Mirrors a picture of its surroundings: chrome and gold.',
  cutout: 'Holes where its texture is clear: leaves and fences.',
  additive: 'Adds its light to what is behind: beams and ghosts.',
};

export function choosePreset(ids: readonly Id[], preset: Preset): void {
  edit(`Apply ${PRESET_LABELS[preset]}`, allOf(ids.map((id) => applyPreset(id, preset))));
}

const presetShownBy = (material: Material | undefined) =>
  material?.ownStages || material?.ownLighting ? undefined : material?.preset;

/** Each tile shows what a click on it would make of the last material. */
export function PresetGrid({ ids }: { ids: readonly Id[] }) {
  const id = ids.at(-1) ?? '';
  const material = useEditor(({ committed }) => committed.materials.get(id));
  const original = useEditor(({ committed }) => committed.originals.get(id));
  const chosen = useEditor(({ committed }) => {
    const [preset, ...others] = ids.map((each) => presetShownBy(committed.materials.get(each)));
    return others.every((other) => other === preset) ? preset : undefined;
  });
  const looks = useMemo(
    () => PRESETS.map((preset) => material && withPreset(material, preset, original)),
    [material, original],
  );
  return (
    <div className="preset-grid" role="group" aria-label="Presets">
      {PRESETS.map((preset, at) => (
        <Hint key={preset} text={HINTS[preset]}>
          <button
            type="button"
            aria-pressed={preset === chosen}
            onClick={() => choosePreset(ids, preset)}
          >
            <MaterialBall material={looks[at]} size={PICTURE} patient />
            {PRESET_LABELS[preset]}
          </button>
        </Hint>
      ))}
    </div>
  );
}
