import type { Id, ProjectDocument } from '../document.ts';
import { isEqual } from '../equal.ts';
import type { DocumentDraft } from './edit.ts';

type Rename = (id: Id) => Id;

const bankOf = ({ banks }: ProjectDocument, sound: Id, idOf: Rename) =>
  banks[sound]?.map((row) => ({ ...row, wave: row.wave && idOf(row.wave) }));

/** With the player by its name, which is how one project knows another's. */
function settingsOf({ sounds, players }: ProjectDocument, sound: Id) {
  return { ...sounds[sound], player: players[sounds[sound]?.player ?? '']?.name ?? null };
}

/** Whether the project's sound `idOf(sound)` plays as the saved one does. */
export function soundsAlike(
  saved: ProjectDocument,
  sound: Id,
  into: ProjectDocument,
  idOf: Rename,
): boolean {
  return (
    isEqual(settingsOf(saved, sound), settingsOf(into, idOf(sound))) &&
    isEqual(bankOf(saved, sound, idOf), into.banks[idOf(sound)])
  );
}

/** The settings, banks and players of the links that are new. A player of the same name serves. */
export function insertSounds(
  draft: DocumentDraft,
  saved: ProjectDocument,
  idOf: Rename,
  shared: ReadonlyMap<Id, Id>,
): void {
  const playerFor = (id: Id) => {
    const player = saved.players[id];
    if (!player) return null;
    const same = Object.keys(draft.players).find((at) => draft.players[at]!.name === player.name);
    if (same === undefined) draft.players[idOf(id)] = player;
    return same ?? idOf(id);
  };
  for (const id of Object.keys(saved.assets).filter((each) => !shared.has(each))) {
    const [settings, bank] = [saved.sounds[id], bankOf(saved, id, idOf)];
    const player = settings?.player && { player: playerFor(settings.player) };
    if (settings) draft.sounds[idOf(id)] = { ...settings, ...player };
    if (bank) draft.banks[idOf(id)] = bank;
  }
}
