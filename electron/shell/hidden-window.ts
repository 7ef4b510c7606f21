// The entry for `diorama render`: opens the URL in its last argument, and shows nothing.
import { app, BrowserWindow } from 'electron';
import { messageOf } from '#shared/contract/errors.ts';
import { CONFINED_PAGE, confinePagesTo } from './confinement.ts';

const url = process.argv.at(-1) ?? '';

app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir'));
app.dock?.hide();

app
  .whenReady()
  .then(() => {
    confinePagesTo(url);
    const webPreferences = { ...CONFINED_PAGE, backgroundThrottling: false };
    return new BrowserWindow({ show: false, webPreferences }).loadURL(url);
  })
  .catch((error: unknown) => {
    console.error(messageOf(error));
    app.exit(1);
  });
