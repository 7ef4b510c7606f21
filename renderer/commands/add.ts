import { Lightbulb, Palette, Shapes } from 'lucide-react';
import { lightSchema } from '#shared/document/schema/light.ts';
import type { ChoiceProperty } from '#shared/document/schema/property.ts';
import { shapeSchema } from '#shared/document/schema/shape.ts';
import {
  addCamera,
  addEmpty,
  addLight,
  addNewMaterial,
  addShape,
  addText,
} from '../actions/add.ts';
import { addEmitter } from '../actions/effects.ts';
import { addSound } from '../actions/sound-nodes.ts';
import { KIND_ICONS, LIGHT_ICONS, SHAPE_ICONS, TEXT_ICONS } from '../ui/icons.ts';
import type { Command, CommandMenu } from './command.ts';
import { effectMenu } from './effect-library.ts';
import { savedMaterialsMenu } from './materials.ts';

function onePerOption<Option extends string>(
  { options }: ChoiceProperty<Option>,
  icons: Record<Option, Command['icon']>,
  add: (option: Option) => void,
): Command[] {
  return (Object.keys(options) as Option[]).map((option) => ({
    id: `add.${option}`,
    label: options[option],
    icon: icons[option],
    run() {
      add(option);
    },
  }));
}

export const addMaterialCommand: Command = {
  id: 'add.material',
  label: 'Material',
  icon: Palette,
  run: addNewMaterial,
};

const textCommands: Command[] = [
  { id: 'add.text', label: 'In the World', icon: TEXT_ICONS.world, run: () => addText('world') },
  {
    id: 'add.topText',
    label: 'On the Top Screen',
    icon: TEXT_ICONS.top,
    run: () => addText('top'),
  },
  {
    id: 'add.bottomText',
    label: 'On the Bottom Screen',
    icon: TEXT_ICONS.bottom,
    run: () => addText('bottom'),
  },
];

export const addMenu = (): CommandMenu => ({
  label: 'Add',
  groups: [
    [
      { id: 'add.empty', label: 'Empty', icon: KIND_ICONS.empty, run: addEmpty },
      {
        label: 'Shape',
        icon: Shapes,
        groups: [onePerOption(shapeSchema.shape, SHAPE_ICONS, addShape)],
      },
      { id: 'add.camera', label: 'Camera', icon: KIND_ICONS.camera, run: addCamera },
      {
        label: 'Light',
        icon: Lightbulb,
        groups: [onePerOption(lightSchema.type, LIGHT_ICONS, addLight)],
      },
      { label: 'Text', icon: KIND_ICONS.text, groups: [textCommands] },
      effectMenu(),
      { id: 'add.emitter', label: 'Particle Emitter', icon: KIND_ICONS.emitter, run: addEmitter },
      { id: 'add.sound', label: 'Sound', icon: KIND_ICONS.sound, run: () => addSound() },
    ],
    [addMaterialCommand, savedMaterialsMenu()],
  ],
});
