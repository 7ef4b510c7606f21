import { BufferGeometry, Mesh, Object3D, Sphere, Vector4, type Matrix4 } from 'three';
import type { TextLayout } from '../text/layout.ts';
import type { SceneText } from '../text/text.ts';
import type { FontSheets, Sheet } from './font-sheets.ts';
import { glyphGeometries } from './glyph-geometry.ts';
import { setUniform, type DeviceMaterial } from './material-state.ts';

const NO_GEOMETRY = new BufferGeometry();

/** The glyphs of one text that are on one sheet. */
class SheetDraw extends Mesh<BufferGeometry, DeviceMaterial> {
  sheet: Sheet | undefined;
  /** three.js sorts by its centre. */
  readonly boundingSphere = new Sphere();
  override frustumCulled = false;
  override matrixAutoUpdate = false;
  override matrixWorldAutoUpdate = false;

  override onBeforeRender: Mesh['onBeforeRender'] = (renderer) => {
    const { texture } = this.sheet!;
    texture.upload(renderer);
    setUniform(this.material, 'sheet', texture);
    this.material.uniformsNeedUpdate = true;
  };

  override raycast(): void {
    // Its layer answers for the whole text.
  }
}

/** What draws one text. It always has a mesh, so that its program is linked with the scene's. */
export class TextDraws extends Object3D {
  readonly text: SceneText;
  readonly material: DeviceMaterial;
  override matrixAutoUpdate = false;

  readonly #draws: SheetDraw[] = [];
  readonly #tint = new Vector4();
  #layout: TextLayout | undefined;

  constructor(text: SceneText, material: DeviceMaterial) {
    super();
    this.text = text;
    this.material = material;
    this.visible = false;
    setUniform(material, 'tint', this.#tint);
    this.#createDraw();
  }

  /** Returns whether its glyphs had changed. */
  catchUp(sheets: FontSheets): boolean {
    const { layout, font } = this.text;
    if (layout === this.#layout) return false;
    const { format, cellHeight } = font.tables.layout;
    this.empty(sheets);
    this.#layout = layout;
    glyphGeometries(layout, cellHeight).forEach(({ sheet, geometry }, at) => {
      const draw = this.#draws[at] ?? this.#createDraw();
      draw.geometry = geometry;
      draw.sheet = sheets.take(font, sheet);
      draw.visible = true;
      draw.boundingSphere.center.set(layout.x + layout.width / 2, layout.y + layout.height / 2, 0);
    });
    setUniform(this.material, 'hasColor', format !== 'a4' && format !== 'a8');
    return true;
  }

  /** `crispness` is the shader's `sharpness` for a text that is not smooth. */
  place(matrix: Matrix4, renderOrder: number, crispness = 0): void {
    const { color, alpha, smooth } = this.text.live;
    this.#tint.set(color[0] / 255, color[1] / 255, color[2] / 255, alpha);
    setUniform(this.material, 'sharpness', smooth ? 1 : crispness);
    for (let i = 0; i < this.#draws.length; i++) {
      const draw = this.#draws[i]!;
      draw.matrixWorld.copy(matrix);
      draw.renderOrder = renderOrder;
      draw.layers = this.parent!.layers;
    }
  }

  /** Frees every renderer's copy of its buffers. */
  release(): void {
    for (const { geometry, sheet } of this.#draws) if (sheet) geometry.dispose();
  }

  empty(sheets: FontSheets): void {
    this.release();
    for (const draw of this.#draws) {
      if (draw.sheet) sheets.giveBack(draw.sheet);
      draw.sheet = undefined;
      draw.geometry = NO_GEOMETRY;
      draw.visible = false;
    }
  }

  #createDraw(): SheetDraw {
    const draw = new SheetDraw(NO_GEOMETRY, this.material);
    draw.visible = false;
    this.#draws.push(draw);
    this.add(draw);
    return draw;
  }
}
