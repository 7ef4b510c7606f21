const ANY_VIEW =
  'defined(W_DEPTH) || defined(SHOW_DEPTH) || defined(SHOW_NORMALS) || defined(SHOW_FLAT)';

const RENAME_MAIN = `#if ${ANY_VIEW}
#define main shadeFragment
#endif
`;

/**
 * The buffer holds 1 minus the device's depth, so WebGL's usual test and clear value still apply.
 * Writing gl_FragDepth turns off early depth tests, so ordinary depth has a program without it.
 * A flat view shades nothing, so it also shows what an alpha test would drop.
 */
const viewMain = (normal: string) => `
#if ${ANY_VIEW}
#undef main
uniform vec3 storedDepth;
uniform vec3 shownDepth;
uniform bool writesDepth;
uniform vec3 flatColor;
#ifdef SHOW_NORMALS
in vec3 meshNormal;
#endif
void main() {
#ifdef SHOW_FLAT
  fragColor = vec4(flatColor, 1.0);
#else
  shadeFragment();
#endif
  vec3 measures = vec3(1.0, gl_FragCoord.z, 1.0 / gl_FragCoord.w);
#ifdef W_DEPTH
  gl_FragDepth = 1.0 - clamp(dot(storedDepth, measures), 0.0, 1.0);
#endif
#ifdef SHOW_DEPTH
  if (!writesDepth) discard;
  fragColor = vec4(vec3(clamp(dot(shownDepth, measures), 0.0, 1.0)), 1.0);
#endif
#ifdef SHOW_NORMALS
  fragColor = vec4(${normal} * 0.5 + 0.5, 1.0);
#endif
}
#endif
`;

/** A package's fragment shader, able to follow a `ViewMode`. */
export function withViews(fragment: string): string {
  const isLit = fragment.includes('vec3 surfaceNormal;');
  return RENAME_MAIN + fragment + viewMain(isLit ? 'surfaceNormal' : 'normalize(meshNormal)');
}
