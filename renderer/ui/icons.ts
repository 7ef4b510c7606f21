import {
  Axis3d,
  Box,
  Boxes,
  Circle,
  CloudSun,
  Cone,
  Cylinder,
  Flashlight,
  Lightbulb,
  PanelBottom,
  PanelTop,
  Pyramid,
  Shapes,
  Sparkle,
  Sparkles,
  Square,
  Sun,
  Torus,
  Type,
  Video,
  Volume2,
  type LucideIcon,
} from 'lucide-react';
import type { NodeOf, ProjectNode } from '#shared/document/document.ts';
import type { NodeKind } from '#shared/document/schema/node.ts';
import type { LightType, TextPlace } from '#shared/formats/package/scene-data.ts';

export const KIND_ICONS: Record<NodeKind, LucideIcon> = {
  empty: Axis3d,
  model: Boxes,
  mesh: Pyramid,
  shape: Shapes,
  camera: Video,
  light: Lightbulb,
  text: Type,
  sound: Volume2,
  effect: Sparkles,
  emitter: Sparkle,
};

export const SHAPE_ICONS: Record<NodeOf<'shape'>['shape'], LucideIcon> = {
  box: Box,
  sphere: Circle,
  cylinder: Cylinder,
  cone: Cone,
  torus: Torus,
  plane: Square,
};

export const LIGHT_ICONS: Record<LightType, LucideIcon> = {
  ambient: CloudSun,
  directional: Sun,
  point: Lightbulb,
  spot: Flashlight,
};

export const TEXT_ICONS: Record<TextPlace, LucideIcon> = {
  world: Type,
  top: PanelTop,
  bottom: PanelBottom,
};

export function iconOf(node: ProjectNode): LucideIcon {
  if (node.kind === 'text') return TEXT_ICONS[node.place];
  if (node.kind === 'shape') return SHAPE_ICONS[node.shape];
  return node.kind === 'light' ? LIGHT_ICONS[node.type] : KIND_ICONS[node.kind];
}
