import { updateSettings } from '../actions/settings.ts';
import { useWorkbench, workbench } from '../store/workbench.ts';
import { setMasterGain } from './output.ts';

export function isSilenced(): boolean {
  const { muted, volume } = workbench();
  return muted || volume === 0;
}

/** Whoever turns it up wants to hear it. */
export function setVolume(volume: number): void {
  updateSettings({ volume, muted: false });
}

export function keepVolumeSet(): void {
  // Squared, so that equal steps of the slider sound about equal.
  const apply = () => setMasterGain(isSilenced() ? 0 : (workbench().volume / 100) ** 2);
  apply();
  useWorkbench.subscribe((now, before) => {
    if (now.volume !== before.volume || now.muted !== before.muted) apply();
  });
}
