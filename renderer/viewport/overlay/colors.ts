/** Drawn over the scene, not the theme, so they are the same in both themes. */
export const OVERLAY_COLORS = {
  selected: '#ffab3d',
  guide: '#c4c8d2',
  path: '#ffd9a0',
  bone: '#9fe8ff',
  screen: '#59d6ff',
  x: '#f0505c',
  y: '#84d141',
  z: '#449bf7',
  dragged: '#ffe066',
} as const;
