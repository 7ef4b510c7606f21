import { CloudFog, Compass, Contrast, Eclipse, Flame, Globe, Lightbulb } from 'lucide-react';
import { useView, type Shading } from '../store/view.ts';
import type { Command, CommandMenu } from './command.ts';

type Look = Pick<Command, 'icon' | 'shortcuts'> & { readonly label: string };

export const SHADINGS = {
  color: { label: 'Shaded', icon: Eclipse },
  wireframe: { label: 'Wireframe', icon: Globe, shortcuts: ['Z'] },
  normals: { label: 'Normals', icon: Compass, shortcuts: ['N'] },
  overdraw: { label: 'Overdraw', icon: Flame },
  depth: { label: 'Depth View', icon: Contrast, shortcuts: ['D'] },
} satisfies Record<Shading, Look>;

/** Choosing a view again leaves it, so that one key goes there and back. */
const shadingCommands = (Object.keys(SHADINGS) as Shading[]).map((name): Command => ({
  id: `view.shading.${name}`,
  ...SHADINGS[name],
  checked: () => useView.getState().shading === name,
  run() {
    useView.setState(({ shading }) => ({ shading: shading === name ? 'color' : name }));
  },
}));

const switchOf = (key: 'lights' | 'fog', look: Look): Command => ({
  id: `view.${key}`,
  ...look,
  checked: () => useView.getState()[key],
  run() {
    useView.setState((view) => ({ [key]: !view[key] }));
  },
});

export const shadingMenu: CommandMenu = {
  label: 'Shading',
  icon: Eclipse,
  groups: [
    shadingCommands,
    [
      switchOf('lights', { label: 'Scene Lights', icon: Lightbulb }),
      switchOf('fog', { label: 'Fog', icon: CloudFog }),
    ],
  ],
};
