import { importInstalledFont } from '../actions/assets.ts';
import { InstalledFontDialog } from '../font/converter/installed-dialog.tsx';
import { attempt } from '../store/notices.ts';

export function ImportFontDialog({ onClose }: { onClose: () => void }) {
  const choose = (name: string) => attempt(() => importInstalledFont(name));
  return <InstalledFontDialog onChoose={choose} onClose={onClose} />;
}
