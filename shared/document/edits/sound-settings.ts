import type { Id, ProjectDocument } from '../document.ts';
import { changedValues, defaultsOf, withinBounds } from '../schema/property.ts';
import {
  bankRowSchema,
  soundAssetSchema,
  soundPlayerSchema,
  type BankRow,
  type SoundAssetSettings,
  type SoundPlayerSettings,
} from '../schema/sound-asset.ts';
import { removeWhere, type DocumentDraft, type Edit } from './edit.ts';
import { freeName, namesOf } from './names.ts';

export function setSoundSettings(sound: Id, changes: Partial<SoundAssetSettings>): Edit {
  return (draft) => {
    const wanted = { ...draft.sounds[sound], ...withinBounds(soundAssetSchema, changes) };
    const settings = changedValues(soundAssetSchema, wanted);
    if (settings) draft.sounds[sound] = settings;
    else Reflect.deleteProperty(draft.sounds, sound);
  };
}

/** The place after the last row adds one. A key that passes the other end of its range takes it along. */
export function setBankRow(sequence: Id, at: number, changes: Partial<BankRow>): Edit {
  return (draft) => {
    const rows = (draft.banks[sequence] ??= []);
    const before = rows[at] ?? defaultsOf(bankRowSchema);
    const row = { ...before, ...withinBounds(bankRowSchema, changes) };
    if (changes.highKey === undefined) row.highKey = Math.max(row.lowKey, row.highKey);
    else row.lowKey = Math.min(row.lowKey, row.highKey);
    rows[Math.min(at, rows.length)] = row;
  };
}

export function removeBankRow(sequence: Id, at: number): Edit {
  return (draft) => {
    draft.banks[sequence]?.splice(at, 1);
    if (draft.banks[sequence]?.length === 0) Reflect.deleteProperty(draft.banks, sequence);
  };
}

/** Adds the player if it is new. A game finds a player by name, so no two share one. */
export function setPlayer(id: Id, changes: Partial<SoundPlayerSettings>): Edit {
  return (draft) => {
    const before = draft.players[id] ?? { name: 'Player', ...defaultsOf(soundPlayerSchema) };
    const player = { ...before, ...withinBounds(soundPlayerSchema, changes) };
    const others = Object.entries(draft.players).flatMap(([key, each]) => (key === id ? [] : each));
    const name = freeName(player.name.trim() || before.name, namesOf(others));
    draft.players[id] = { ...player, name };
  };
}

export function removePlayer(id: Id): Edit {
  return (draft, project) => {
    for (const [sound, { player }] of Object.entries(draft.sounds)) {
      if (player === id) setSoundSettings(sound, { player: null })(draft, project);
    }
    Reflect.deleteProperty(draft.players, id);
  };
}

/** Drops an unlinked sound's settings. The bank rows that played it go back to the built-in instrument. */
export function forgetSound(draft: DocumentDraft, sound: Id): void {
  for (const table of [draft.sounds, draft.banks]) removeWhere(table, (id) => id === sound);
  for (const row of Object.values(draft.banks).flat()) if (row.wave === sound) row.wave = null;
}

/** Brings back what a pasted node's sound needs: its link, its settings, its player and its bank's waves. */
export function relinkSound(draft: DocumentDraft, from: ProjectDocument, sound: Id): void {
  const [link, settings, bank] = [from.assets[sound], from.sounds[sound], from.banks[sound]];
  if (link?.kind !== 'sound' || sound in draft.assets) return;
  draft.assets[sound] = link;
  if (settings) draft.sounds[sound] = settings;
  if (bank) draft.banks[sound] = [...bank];
  const player = settings?.player ?? '';
  if (from.players[player]) draft.players[player] ??= from.players[player];
  for (const { wave } of bank ?? []) if (wave !== null) relinkSound(draft, from, wave);
}
