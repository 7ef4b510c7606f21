import { shadingMenu, SHADINGS } from '../../commands/shading.ts';
import { useView } from '../../store/view.ts';
import { IconButton } from '../../ui/button.tsx';
import { CommandDropdown } from '../../ui/menu.tsx';

/** Lit up while the viewport shows anything other than what ships. */
export function ShadingMenu() {
  const shading = useView((view) => view.shading);
  const differs = useView((view) => view.shading !== 'color' || !view.lights || !view.fog);
  return (
    <CommandDropdown groups={() => shadingMenu.groups}>
      <IconButton icon={SHADINGS[shading].icon} label="Shading" aria-pressed={differs} />
    </CommandDropdown>
  );
}
