appId: org.diorama-studio.diorama
productName: Diorama
icon: assets/icons/icon.png
directories:
  output: release
  buildResources: assets/icons
# Nothing is compiled against Electron, and nothing updates itself.
npmRebuild: false
publish: null

files:
  - dist/node
  - dist/renderer
  - assets
  - LICENSE
  # Only its 32-bit WebAssembly is loaded.
  - '!node_modules/@imagemagick/magick-wasm/dist/x64'
  # Only its smallest build is loaded.
  - '!node_modules/canvaskit-wasm/bin/{full,profiling}'
# Workers and WASM need real files. See electron/shell/main.ts.
asarUnpack:
  - '**/*'

fileAssociations:
  - ext: diorama
    name: Diorama project
    description: Diorama project
    mimeType: application/x-diorama
    role: Editor

win:
  target: nsis
nsis:
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  oneClick: false
mac:
  target: dmg
  category: public.app-category.graphics-design
linux:
  target: AppImage
  executableName: diorama
  category: Graphics
