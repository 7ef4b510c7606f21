import { FormatError } from '#shared/formats/errors.ts';
import { ALL_BYTES } from '#shared/formats/gpu/commands/command.ts';
import { describeList, type DescribedList } from '#shared/formats/gpu/commands/describe-list.ts';
import type { WriteGroup } from '#shared/formats/gpu/commands/describe.ts';
import { hex } from '#shared/formats/gpu/commands/registers/field.ts';
import type { PlacedSurface } from '#shared/formats/gpu/commands/requests.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { counted, section } from './summary-text.ts';

type MaterialList = DescribedList & { material: string };

const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

const surfaceText = ({ width, height, format, layout, address }: Required<PlacedSurface>) =>
  `${width}×${height} ${format} ${layout} at 0x${hex(address, 8)}`;

function writeLine(write: WriteGroup['writes'][number]): string {
  const id = hex(write.register, 3);
  if ('table' in write) {
    return `${id} ${write.name}: ${counted(write.words.length, 'word')} from entry ${write.first}`;
  }
  const mask = write.mask === ALL_BYTES ? '' : ` (byte mask ${hex(write.mask, 1)})`;
  const fields = write.fields.map(({ label, text }) => `${label} = ${text}`).join('; ');
  return `${id} ${hex(write.value, 8)} ${write.name}${mask}${fields && `: ${fields}`}`;
}

function requestLines(request: DescribedList['requests'][number], number: number): string[] {
  const title = `Request ${number}: ${request.type}`;
  if (request.type === 'transfer') {
    const options = Object.entries(request.options).map(([name, value]) => `${name} = ${value}`);
    const sides = `${surfaceText(request.source)} to ${surfaceText(request.destination)}`;
    return [`${title} ${sides}`, `  ${options.join('; ')}`];
  }
  const size = counted(request.size, 'byte');
  if (request.type === 'fill') {
    const { address, value, bits } = request;
    return [`${title} ${size} at 0x${hex(address, 8)} with 0x${hex(value, bits / 4)}`];
  }
  const groups = request.groups.flatMap(({ title, writes }) => [
    title,
    ...indented(writes.map(writeLine)),
  ]);
  return [`${title} ${size} at offset ${request.offset}`, ...indented(groups)];
}

export function commandListLines({ bufferBytes, requests, places }: DescribedList): string[] {
  const addresses = places.map(
    ({ offset, texture, start }) => `offset ${offset}: texture ${texture}, from byte ${start}`,
  );
  return [
    `Command list: ${counted(requests.length, 'request')}, ${counted(bufferBytes, 'byte')} of commands`,
    ...requests.flatMap(requestLines),
    ...section('Texture addresses', addresses),
  ];
}

export function describeMaterialLists({ materials }: SceneData): MaterialList[] {
  return materials.flatMap(({ name, commands }) => {
    try {
      return commands ? [{ material: name, ...describeList(commands) }] : [];
    } catch (cause) {
      if (!(cause instanceof FormatError)) throw cause;
      const message = `the command list of “${name}” cannot be read: ${cause.message}`;
      throw new FormatError(cause.code, message, { cause });
    }
  });
}

export function materialListLines(lists: readonly MaterialList[]): string[] {
  if (lists.length === 0) return ['', 'No command lists: export with --command-lists to have them'];
  return lists.flatMap((list) => ['', list.material, ...indented(commandListLines(list))]);
}
