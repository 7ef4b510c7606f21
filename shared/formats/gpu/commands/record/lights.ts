import { MAX_LIGHTS, type MaterialData, type Rgb, type Vec3 } from '../../../package/scene-data.ts';
import { layerConfiguration } from '../../configuration.ts';
import { colorNamed, litByte, type DeviceLight, type DeviceLights } from '../../light-state.ts';
import type { CommandBuffer } from '../buffer.ts';
import { checkWhole } from '../checks.ts';
import { pack } from '../registers/field.ts';
import { LIGHT_REGISTERS, LIGHTING_REGISTERS } from '../registers/lighting.ts';
import { isReflection, recordTable } from './tables.ts';
import { writeFields } from './write-fields.ts';

const lit = (material: Rgb, light: Vec3, emission?: Rgb) => ({
  color: material.map((byte, channel) => litByte(byte, light[channel]!, emission?.[channel])),
});

export function recordLightingSwitch(buffer: CommandBuffer, on: boolean): void {
  writeFields(buffer, LIGHTING_REGISTERS.enable, { on });
  writeFields(buffer, LIGHTING_REGISTERS.disable, { on });
}

/** One light's registers, with the material's colours multiplied in. Its tables are not uploaded. */
export function recordLight(
  buffer: CommandBuffer,
  index: number,
  material: MaterialData,
  light: DeviceLight,
): void {
  checkWhole('light', index, MAX_LIGHTS - 1);
  const own = LIGHT_REGISTERS[index]!;
  const { lighting } = material;
  const [position, spot] = [light.position, light.spotVector].map(([x, y, z]) => ({ x, y, z }));
  buffer.writeConsecutive(own.specular0.id, [
    pack(own.specular0, lit(colorNamed(material, lighting.specular0), light.specular)),
    pack(own.specular1, lit(colorNamed(material, lighting.specular1), light.specular)),
    pack(own.diffuse, lit(colorNamed(material, lighting.diffuse), light.diffuse)),
    pack(own.ambient, {}),
    pack(own.positionXy, position!),
    pack(own.positionZ, position!),
    pack(own.spotXy, spot!),
    pack(own.spotZ, spot!),
  ]);
  buffer.writeConsecutive(own.switches.id, [
    pack(own.switches, { ...lighting, directional: light.directional }),
    pack(own.distanceBias, {}),
    pack(own.distanceScale, { scale: light.distance?.scale }),
  ]);
}

/** All that depends on the lights. It can follow `recordMaterialState`, or other lights. */
export function recordLights(
  buffer: CommandBuffer,
  material: MaterialData,
  { ambient, lights }: DeviceLights,
): void {
  const { lighting } = material;
  recordLightingSwitch(buffer, lighting.enabled);
  if (!lighting.enabled) return;
  checkWhole('number of lights', lights.length, MAX_LIGHTS, 1);

  const having = (table: 'spot' | 'distance') =>
    lights.flatMap((light, index) => (light[table] ? [index] : []));
  const uses = (table: string) => lighting.lookups.some(({ name }) => name === table);
  const emission = colorNamed(material, lighting.emission);
  const layers = layerConfiguration(lighting, having('spot').length > 0).number;
  const registers = LIGHTING_REGISTERS;
  writeFields(buffer, registers.ambient, lit(material.ambient, ambient, emission));
  buffer.writeConsecutive(registers.count.id, [
    pack(registers.count, { lights: lights.length }),
    pack(registers.configuration, { ...lighting, layers }),
    pack(registers.tablesOff, {
      d0: uses('d0'),
      d1: uses('d1'),
      fresnel: uses('fresnel'),
      reflection: lighting.lookups.some(isReflection) ? 'on' : 'off',
      spot: having('spot'),
      distance: having('distance'),
      shadow: [],
    }),
  ]);
  writeFields(buffer, registers.order, { lights: [...lights.keys()] });

  lights.forEach((light, index) => recordLight(buffer, index, material, light));
  lights.forEach(({ spot, distance }, index) => {
    if (spot) recordTable(buffer, `spot${index}`, spot);
    if (distance) recordTable(buffer, `distance${index}`, distance.table);
  });
}
