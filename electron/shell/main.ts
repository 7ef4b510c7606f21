// Electron's entry. Workers and WASM need real files, so a packaged app runs from the unpacked
// copy beside its archive: every path that the code derives from its own is then a real one.
const desktop = new URL('desktop.js', import.meta.url.replace('/app.asar/', '/app.asar.unpacked/'));

// Awaited, because Electron becomes ready when its entry has run, and set-up must come first.
await import(/* @vite-ignore */ desktop.href);

export {};
