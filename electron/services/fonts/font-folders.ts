import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

/** Where a system keeps fonts, with the user's own folders first. */
export function fontFolders(
  platform = process.platform,
  environment = process.env,
  home = homedir(),
): string[] {
  const setting = (name: string, usual: string) => {
    const value = environment[name] ?? '';
    return value === '' ? usual : value;
  };
  if (platform === 'win32') {
    const local = setting('LOCALAPPDATA', win32.join(home, 'AppData', 'Local'));
    return [
      win32.join(local, 'Microsoft', 'Windows', 'Fonts'),
      win32.join(setting('WINDIR', 'C:\\Windows'), 'Fonts'),
    ];
  }
  if (platform === 'darwin') {
    const roots = [home, '/', '/Network', '/System'];
    // Fonts that macOS downloads when they are first wanted, which many CJK fonts are.
    const downloaded = [6, 7, 8].map(
      (version) => `/System/Library/AssetsV2/com_apple_MobileAsset_Font${version}`,
    );
    return [...roots.map((root) => posix.join(root, 'Library', 'Fonts')), ...downloaded];
  }
  const system = setting('XDG_DATA_DIRS', '').split(':').filter(Boolean);
  const folders = [
    posix.join(setting('XDG_DATA_HOME', posix.join(home, '.local', 'share')), 'fonts'),
    posix.join(home, '.fonts'),
    ...[...system, '/usr/local/share', '/usr/share'].map((data) => posix.join(data, 'fonts')),
  ];
  return [...new Set(folders)];
}
