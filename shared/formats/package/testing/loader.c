/*
 * Loads a package as docs/package-format.md describes it, and prints the scene as JSON, with
 * textures as RGBA rows. It checks checksums and bounds, but not the rules between records. It
 * unpacks whatever an export for libctru can hold, as docs/compression.md describes it.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dpak.h"

typedef struct { const uint8_t *bytes; uint64_t size; } Span;

static void require(int holds, const char *cause) {
  if (holds) return;
  fprintf(stderr, "%s\n", cause);
  exit(1);
}

static const void *within(Span span, uint64_t offset, uint64_t size) {
  require(offset + size <= span.size, "out of bounds");
  return span.bytes + offset;
}

static uint8_t *allocate(size_t size) {
  uint8_t *bytes = aligned_alloc(16, size / 16 * 16 + 16);
  require(bytes != NULL, "out of memory");
  return bytes;
}

static u32 crc32(const uint8_t *bytes, size_t size) {
  u32 crc = 0xFFFFFFFF;
  while (size--) {
    crc ^= *bytes++;
    for (int bit = 0; bit < 8; bit++) crc = crc & 1 ? crc >> 1 ^ 0xEDB88320 : crc >> 1;
  }
  return ~crc;
}

static u32 take(Span *stream) {
  require(stream->size-- > 0, "the stream ends early");
  return *stream->bytes++;
}

static u32 takeNumber(Span *stream, int bytes) {
  u32 value = 0;
  for (int i = 0; i < bytes; i++) value |= take(stream) << 8 * i;
  return value;
}

/* Unpacking. On a 3DS, libctru's decompress() stands in for all of this but the filter. */

enum { LZ10 = 0x10, LZ11 = 0x11, HUFF8 = 0x28, RLE = 0x30, LONG_HEADER = 0x80 };

static void unpackRle(Span stream, uint8_t *out, u32 size) {
  for (u32 at = 0; at < size;) {
    u32 control = take(&stream), isRun = control & 0x80;
    u32 length = (control & 0x7F) + (isRun ? 3 : 1);
    require(length <= size - at, "a bad run");
    if (isRun) memset(out + at, take(&stream), length);
    else for (u32 i = 0; i < length; i++) out[at + i] = take(&stream);
    at += length;
  }
}

static void unpackLz(Span stream, uint8_t *out, u32 size, u32 method) {
  for (u32 at = 0; at < size;) {
    u32 flags = take(&stream);
    for (u32 bit = 0x80; bit && at < size; bit >>= 1) {
      u32 token = take(&stream), nibble = token >> 4;
      if (!(flags & bit)) {
        out[at++] = token;
        continue;
      }
      int isShort = method == LZ10 || nibble > 1;
      for (u32 more = isShort ? 1 : nibble + 2; more; more--) token = token << 8 | take(&stream);
      u32 length = (token >> 12 & 0xFFFF) + (method == LZ10 ? 3 : isShort ? 1 : nibble ? 273 : 17);
      u32 distance = (token & 0xFFF) + 1;
      require(distance >= 2 && distance <= at && length <= size - at, "a bad match");
      for (; length; length--, at++) out[at] = out[at - distance];
    }
  }
}

static void unpackHuff8(Span stream, uint8_t *out, u32 size) {
  u32 tableSize = 2 * (*(const uint8_t *)within(stream, 0, 1) + 1);
  const uint8_t *table = within(stream, 0, tableSize);
  Span codes = {stream.bytes + tableSize, stream.size - tableSize};
  for (u32 at = 0, node = 1; at < size;) {
    u32 word = takeNumber(&codes, 4);
    for (int shift = 31; shift >= 0 && at < size; shift--) {
      u32 bit = word >> shift & 1, isLeaf = table[node] & 0x80 >> bit;
      u32 child = (node & ~1u) + 2 * (table[node] & 0x3F) + 2 + bit;
      require(child < tableSize, "a bad tree");
      if (isLeaf) out[at++] = table[child];
      node = isLeaf ? 1 : child;
    }
  }
}

static void undoFilter(uint8_t *bytes, u32 size, u32 filter) {
  for (u32 at = filter, sum = 0; filter && at < size; at++) {
    sum = bytes[at] + bytes[at - filter] + (at % filter ? sum >> 8 : 0);
    bytes[at] = sum;
  }
}

static uint8_t *unpack(Span stream, const Entry *entry) {
  u32 method = entry->compression & 0xFF, filter = entry->compression >> 8, size = entry->size;
  int isKnown = method == RLE || method == LZ10 || method == LZ11 || method == HUFF8;
  require(isKnown && filter <= 2, "an unsupported compression");
  u32 type = take(&stream), isLong = type & LONG_HEADER;
  require(type - isLong == method, "the stream has another method");
  require(takeNumber(&stream, isLong ? 4 : 3) == size, "the stream has another size");
  if (isLong) takeNumber(&stream, 3);

  uint8_t *out = allocate(size);
  if (method == RLE) unpackRle(stream, out, size);
  else if (method == HUFF8) unpackHuff8(stream, out, size);
  else unpackLz(stream, out, size, method);
  undoFilter(out, size, filter);
  return out;
}

/* Printing. Each value is preceded by a comma unless it is the first in its brackets. */

static int isFirst = 1;
static void key(const char *name) {
  if (!isFirst) putchar(',');
  isFirst = 0;
  if (name) printf("\"%s\":", name);
}
static void begin(const char *name, char bracket) { key(name); putchar(bracket); isFirst = 1; }
static void end(char bracket) { putchar(bracket); isFirst = 0; }
static void number(const char *name, double value) { key(name); printf("%.17g", value); }
static void flag(const char *name, u32 value) { key(name); printf(value ? "true" : "false"); }

static void floats(const char *name, const float *values, size_t count) {
  begin(name, '[');
  for (size_t i = 0; i < count; i++) number(NULL, values[i]);
  end(']');
}

static void words(const char *name, const u32 *values, size_t count) {
  begin(name, '[');
  for (size_t i = 0; i < count; i++) number(NULL, values[i]);
  end(']');
}

static void color(const char *name, Color value, int channels) {
  begin(name, '[');
  for (int i = 0; i < channels; i++) number(NULL, value.channel[i]);
  end(']');
}

static void option(const char *name, u32 value, const char *const *options, size_t count) {
  require(value < count && options[value], "an unknown option");
  key(name);
  printf("\"%s\"", options[value]);
}

static void threeOptions(const char *name, const u32 *values, const char *const *options, size_t count) {
  begin(name, '[');
  for (int i = 0; i < 3; i++) option(NULL, values[i], options, count);
  end(']');
}

/* A stage's scales are the first three of a table's. */
static void scale(u32 code, u32 last) {
  static const float factors[] = {1, 2, 4, 8, [6] = 0.25f, 0.5f};
  require(code <= last && factors[code] != 0, "an unknown scale");
  number("scale", factors[code]);
}

static void text(const char *name, Span section, String string) {
  const uint8_t *bytes = within(section, string.offset, string.length + 1ull);
  require(bytes[string.length] == 0, "a string has no end");
  key(name);
  putchar('"');
  for (u32 i = 0; i < string.length; i++) {
    printf(bytes[i] < ' ' || bytes[i] == '"' || bytes[i] == '\\' ? "\\u%04x" : "%c", bytes[i]);
  }
  putchar('"');
}

/* The four value types, and then those of indices and of table entries. */
enum { S8, U8, S16, F32, U16, U32 };

static void elements(const char *name, Span section, Array array, u32 valueType, u32 alignment) {
  static const int sizes[] = {1, 1, 2, 4, 2, 4};
  require(array.offset % alignment == 0, "an array is not aligned");
  const void *values = within(section, array.offset, (uint64_t)array.count * sizes[valueType]);
  begin(name, '[');
  for (u32 i = 0; i < array.count; i++) {
    if (valueType == S8) number(NULL, ((const int8_t *)values)[i]);
    if (valueType == U8) number(NULL, ((const uint8_t *)values)[i]);
    if (valueType == S16) number(NULL, ((const int16_t *)values)[i]);
    if (valueType == F32) number(NULL, ((const float *)values)[i]);
    if (valueType == U16) number(NULL, ((const uint16_t *)values)[i]);
    if (valueType == U32) number(NULL, ((const u32 *)values)[i]);
  }
  end(']');
}

typedef struct { size_t size; void (*print)(Span section, const void *record); } Kind;

static void records(Span section, Table table, Kind kind) {
  require(table.recordSize >= kind.size && (table.offset | table.recordSize) % 4 == 0, "a bad table");
  for (uint64_t i = 0; i < table.count; i++) {
    kind.print(section, within(section, table.offset + i * table.recordSize, table.recordSize));
  }
}

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define NUMBER(field) number(#field, it->field)
#define FLAG(field) flag(#field, it->field)
#define FLOATS(field) floats(#field, it->field, COUNT(it->field))
#define WORDS(field) words(#field, it->field, COUNT(it->field))
#define RGB(field) color(#field, it->field, 3)
#define RGBA(field) color(#field, it->field, 4)
#define TEXT(field) text(#field, section, it->field)
#define ARRAY(field, type) elements(#field, section, it->field, type, 16)
#define KEYS(field) elements(#field, section, it->field, F32, 4)
#define OPTION(field, options) option(#field, it->field, options, COUNT(options))
#define OPTIONS(field, options) threeOptions(#field, it->field, options, COUNT(options))
#define INLINE(field, Type) (key(#field), isFirst = 1, print##Type(section, &it->field))
#define KIND(Type) ((Kind){sizeof(Type), print##Type})
#define TABLE(field, Type) (begin(#field, '['), records(section, it->field, KIND(Type)), end(']'))
#define PRINTER(Type, ...)                                    \
  static void print##Type(Span section, const void *record) { \
    const Type *it = record;                                  \
    begin(NULL, '{');                                         \
    __VA_ARGS__;                                              \
    end('}');                                                 \
  }

static const char *const attributes[] = {
  "position", "normal", "color", "uv0", "uv1", "uv2", "tangent", "bones", "weights", "user0", "user1", "user2"};
static const char *const interpolations[] = {"step", "linear", "cubic"};
static const char *const members[] = {
  "node.position", "node.rotation", "node.scale", "node.visible", "node.morphWeights",
  "camera.target", "camera.twist", "camera.up", "camera.fovy", "camera.height", "camera.near",
  "camera.far", "camera.depthLevel", "camera.stereoStrength", "light.color", "light.intensity",
  "light.range", "light.innerAngle", "light.outerAngle", "material.diffuse", "material.ambient",
  "material.specular", "material.specular2", "material.emission", "material.shininess",
  "material.alpha", "texture0.offset", "texture0.rotation", "texture0.scale", "texture1.offset",
  "texture1.rotation", "texture1.scale", "texture2.offset", "texture2.rotation", "texture2.scale",
  "stage0.color", "stage0.alpha", "stage1.color", "stage1.alpha", "stage2.color", "stage2.alpha",
  "stage3.color", "stage3.alpha", "stage4.color", "stage4.alpha", "stage5.color", "stage5.alpha",
  "scene.background", "scene.ambient", "scene.camera", "scene.fogColor", "scene.fogStart",
  "scene.fogEnd", "scene.fogDensity", "animator.clip", "emitter.rate", "emitter.perDistance",
  "emitter.radius", "emitter.angle", "emitter.length", "emitter.height", "emitter.boxSize",
  "emitter.spread", "emitter.speed", "emitter.size", "emitter.color", "emitter.otherColor",
  "emitter.alpha", "emitter.gravity", "emitter.drag", "emitter.wind", "emitter.noise",
  "emitter.vortex", "emitter.vortexPull", "emitter.vortexCenter", "emitter.attraction",
  "emitter.attractor", "emitter.planePoint", "text.color", "text.alpha", "text.size",
  "text.position", "text.depth", "sound.volume", "sound.pitch", "sound.playing"};
static const char *const soundKinds[] = {"wave", "stream", "sequence"};
static const char *const soundFalloffs[] = {"smooth", "linear", "inverse"};
static const char *const soundTriggers[] = {"scene", "timeline", "effect", "game"};
static const char *const effectEvents[] = {"start", "burst", "birth", "death", "collision"};
static const char *const fogs[] = {"none", "linear", "exponential", "squared"};
static const char *const falloffs[] = {"smooth", "linear", "inverseSquare"};
static const char *const colorNames[] = {
  "black", "emission", "ambient", "diffuse", "specular", "specular2"};
static const char *const colorOrigins[] = {
  "black", "emission", "ambient", "diffuse", "specular", "specular2", "own"};
static const char *const alphaOrigins[] = {"own", "material"};
static const char *const tableNames[] = {"d0", "d1", [3] = "fresnel", "blue", "green", "red"};
static const char *const tableInputs[] = {"nh", "vh", "nv", "ln", "spot", "tangent"};
static const char *const fresnelTargets[] = {[1] = "primary", "secondary", "both"};
static const char *const bumps[] = {"none", "normal", "tangent"};
static const char *const sources[] = {
  "vertexColor", "primary", "secondary", "texture0", "texture1", "texture2", [13] = "buffer",
  "constant", "previous"};
static const char *const colorOperands[] = {
  "rgb", "rgbInverse", "a", "aInverse", "r", "rInverse", [8] = "g", "gInverse", [12] = "b",
  "bInverse"};
static const char *const alphaOperands[] = {
  "a", "aInverse", "r", "rInverse", "g", "gInverse", "b", "bInverse"};
static const char *const colorFunctions[] = {
  "replace", "modulate", "add", "addSigned", "interpolate", "subtract", "dot3", "dot3Alpha",
  "multiplyAdd", "addMultiply"};
static const char *const alphaFunctions[] = {
  "replace", "modulate", "add", "addSigned", "interpolate", "subtract", [8] = "multiplyAdd",
  "addMultiply"};
static const char *const comparisons[] = {
  "never", "always", "equal", "notEqual", "less", "lessOrEqual", "greater", "greaterOrEqual"};
static const char *const equations[] = {"add", "subtract", "reverseSubtract", "min", "max"};
static const char *const factors[] = {
  "zero", "one", "sourceColor", "sourceColorInverse", "targetColor", "targetColorInverse",
  "sourceAlpha", "sourceAlphaInverse", [10] = "constantColor", "constantColorInverse",
  "constantAlpha", "constantAlphaInverse"};
static const char *const culls[] = {"none", "front", "back"};
static const char *const mappings[] = {"uv0", "uv1", "uv2", "sphere", "cube", "projection"};
static const char *const wraps[] = {"clamp", "border", "repeat", "mirror"};
static const char *const filters[] = {"nearest", "linear"};
static const char *const formats[] = {
  "rgba8", "rgb8", "rgba5551", "rgb565", "rgba4", "la8", "hilo8", "l8", "a8", "la4", "l4", "a4", "etc1", "etc1a4"};
static const char *const modes[] = {"aim", "lookAt", "rotate"};
static const char *const projections[] = {"perspective", "orthographic"};
static const char *const stereoMethods[] = {"keepView", "realistic"};
static const char *const lightTypes[] = {"ambient", "directional", "point", "spot"};
static const char *const triggers[] = {"effect", "birth", "death", "collision", "path"};
static const char *const timings[] = {"endless", "once", "loop"};
static const char *const shapes[] = {"point", "sphere", "box", "cone", "line", "disc", "cylinder", "mesh"};
static const char *const regions[] = {"volume", "surface"};
static const char *const directions[] = {"outward", "up", "random"};
static const char *const collisions[] = {"none", "bounce", "die"};
static const char *const spaces[] = {"world", "local"};
static const char *const drawings[] = {"none", "billboard", "upright", "flat", "stretched", "mesh", "trail"};
static const char *const flipbooks[] = {"life", "loop", "random"};
static const char *const particleBlends[] = {"solid", "alpha", "additive", "multiply"};
static const char *const places[] = {"world", "top", "bottom"};
static const char *const aligns[] = {"left", "center", "right"};
static const char *const verticalAligns[] = {"top", "middle", "baseline", "bottom"};
static const char *const anchors[] = {
  "topLeft", "top", "topRight", "left", "center", "right", "bottomLeft", "bottom", "bottomRight"};

/* For each format before ETC1, the bits of red, green, blue, luminance and alpha, highest first. */
static const int channelBits[][5] = {
  {8, 8, 8, 0, 8}, {8, 8, 8, 0, 0}, {5, 5, 5, 0, 1}, {5, 6, 5, 0, 0}, {4, 4, 4, 0, 4}, {0, 0, 0, 8, 8},
  {8, 8, 0, 0, 0}, {0, 0, 0, 8, 0}, {0, 0, 0, 0, 8}, {0, 0, 0, 4, 4}, {0, 0, 0, 4, 0}, {0, 0, 0, 0, 4}};
static const int texelBits[] = {32, 24, 16, 16, 16, 16, 16, 8, 8, 8, 4, 4, 4, 8};
enum { ETC1 = 12, ETC1A4 };

/* Little-endian, and at most 32 bits. */
static u32 bitsAt(const uint8_t *bytes, u32 first, int count) {
  u32 value = 0;
  for (int bit = 0; bit < count; bit++, first++) value |= (u32)(bytes[first / 8] >> first % 8 & 1) << bit;
  return value;
}

static int widen(u32 value, int bits) {
  u32 level = value << (8 - bits);
  for (int filled = bits; filled && filled < 8; filled *= 2) level |= level >> filled;
  return level;
}

static void plainTexel(const uint8_t *tile, u32 format, u32 x, u32 y) {
  u32 texel = 0;
  for (int bit = 0; bit < 3; bit++) texel += ((x >> bit & 1) + (y >> bit & 1) * 2) << 2 * bit;
  const int *bits = channelBits[format];
  int levels[5];
  for (int channel = 0, first = (texel + 1) * texelBits[format]; channel < 5; channel++) {
    first -= bits[channel];
    levels[channel] = widen(bitsAt(tile, first, bits[channel]), bits[channel]);
  }
  for (int channel = 0; channel < 3; channel++) number(NULL, levels[bits[3] ? 3 : channel]);
  number(NULL, bits[4] ? levels[4] : 255);
}

static void etc1Texel(const uint8_t *tile, u32 format, u32 x, u32 y) {
  static const int steps[8][2] = {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}};
  const uint8_t *alphas = tile + (y / 4 * 2 + x / 4) * texelBits[format] * 2;
  const uint8_t *block = format == ETC1A4 ? alphas + 8 : alphas;
  u32 texel = x % 4 * 4 + y % 4, half = (bitsAt(block, 32, 1) ? y : x) % 4 / 2;
  int step = steps[bitsAt(block, half ? 34 : 37, 3)][bitsAt(block, texel, 1)];
  if (bitsAt(block, 16 + texel, 1)) step = -step;
  for (int channel = 0; channel < 3; channel++) {
    int byte = block[7 - channel], delta = half ? (byte & 3) - (byte & 4) : 0;
    int base = bitsAt(block, 33, 1) ? widen(((byte >> 3) + delta) & 31, 5) : widen(half ? byte & 15 : byte >> 4, 4);
    number(NULL, base + step < 0 ? 0 : base + step > 255 ? 255 : base + step);
  }
  number(NULL, format == ETC1A4 ? widen(bitsAt(alphas, texel * 4, 4), 4) : 255);
}

static void pictures(Span section, const Texture *it) {
  Span texels = {within(section, it->texels.offset, it->texels.count), it->texels.count};
  uint64_t tileSize = texelBits[it->format] * 8, start = 0;
  begin("pictures", '[');
  for (u32 picture = 0; picture < (it->cube ? 6 : 1) * it->levels; picture++) {
    u32 level = picture % it->levels, width = it->width >> level, height = it->height >> level;
    begin(NULL, '[');
    for (u32 y = 0; y < height; y++) {
      for (u32 x = 0; x < width; x++) {
        const uint8_t *tile = within(texels, start + (y / 8 * (width / 8) + x / 8) * tileSize, tileSize);
        (it->format < ETC1 ? plainTexel : etc1Texel)(tile, it->format, x % 8, y % 8);
      }
    }
    end(']');
    start += tileSize * (width / 8) * (height / 8);
  }
  end(']');
}

PRINTER(Settings, RGB(background), RGB(ambient), NUMBER(camera), NUMBER(skybox), OPTION(fog, fogs),
        RGB(fogColor), NUMBER(fogStart), NUMBER(fogEnd), NUMBER(fogDensity),
        NUMBER(soundBudget))
PRINTER(Weight, NUMBER(value))
PRINTER(Node, TEXT(name), NUMBER(parent), FLAG(visible), FLOATS(position), FLOATS(rotation),
        FLOATS(scale), NUMBER(mesh), NUMBER(skin), TABLE(morphWeights, Weight))
PRINTER(Part, NUMBER(geometry), NUMBER(material))
PRINTER(Mesh, TEXT(name), TABLE(parts, Part))
PRINTER(Stream, OPTION(attribute, attributes), NUMBER(components),
        require(it->valueType <= F32, "an unknown value type"),
        ARRAY(values, it->valueType), NUMBER(scale), FLOATS(offset))
PRINTER(Morph, ARRAY(positions, F32), ARRAY(normals, F32))
PRINTER(Geometry, NUMBER(vertexCount), TABLE(streams, Stream), ARRAY(indices, U16), FLOATS(min),
        FLOATS(max), ARRAY(palette, U16), TABLE(morphs, Morph))
PRINTER(Binding, NUMBER(texture), OPTION(mapping, mappings), FLOATS(offset), NUMBER(rotation),
        FLOATS(scale), OPTION(wrapU, wraps), OPTION(wrapV, wraps), RGBA(border),
        OPTION(filter, filters), OPTION(minFilter, filters), OPTION(mipFilter, filters),
        NUMBER(mipBias))
PRINTER(LookupTable, ARRAY(words, U32))
PRINTER(Lookup, OPTION(name, tableNames), NUMBER(table), OPTION(input, tableInputs),
        flag("signed", it->isSigned), scale(it->scale, 7), NUMBER(perShininess))
PRINTER(Lighting, FLAG(enabled), OPTION(emission, colorNames), OPTION(diffuse, colorNames),
        OPTION(specular0, colorNames), OPTION(specular1, colorNames), TABLE(lookups, Lookup),
        OPTION(fresnelTo, fresnelTargets), FLAG(clampHighlights), FLAG(twoSided), FLAG(geometric0),
        FLAG(geometric1), OPTION(bump, bumps), NUMBER(bumpUnit), FLAG(bumpKeepsZ))
PRINTER(ColorCombiner, OPTION(function, colorFunctions), OPTIONS(sources, sources),
        OPTIONS(operands, colorOperands), scale(it->scale, 2), FLAG(stores))
PRINTER(AlphaCombiner, OPTION(function, alphaFunctions), OPTIONS(sources, sources),
        OPTIONS(operands, alphaOperands), scale(it->scale, 2), FLAG(stores))
PRINTER(Stage, INLINE(color, ColorCombiner), INLINE(alpha, AlphaCombiner), RGBA(constant),
        OPTION(colorFrom, colorOrigins), OPTION(alphaFrom, alphaOrigins))
PRINTER(Material, TEXT(name), NUMBER(shader), RGB(emission), RGB(ambient), RGB(diffuse),
        RGB(specular), RGB(specular2), NUMBER(shininess), NUMBER(alpha), TABLE(textures, Binding),
        INLINE(lighting, Lighting), TABLE(stages, Stage), RGBA(buffer), FLAG(fogged),
        OPTION(alphaTest, comparisons), NUMBER(alphaCutoff), FLAG(blended),
        OPTION(blendEquation, equations), OPTION(sourceFactor, factors),
        OPTION(targetFactor, factors), RGBA(blendConstant), OPTION(depthTest, comparisons),
        FLAG(depthWrite), OPTION(cull, culls), NUMBER(layer), NUMBER(priority), ARRAY(commands, U8))
PRINTER(Texture, TEXT(name), OPTION(format, formats), NUMBER(width), NUMBER(height), NUMBER(levels),
        WORDS(padding), FLAG(cube), pictures(section, it))
PRINTER(Shader, TEXT(vertex), TEXT(fragment))
PRINTER(Camera, NUMBER(node), OPTION(mode, modes), FLOATS(target), NUMBER(twist), FLOATS(up),
        OPTION(projection, projections), NUMBER(fovy), NUMBER(height), NUMBER(aspect), NUMBER(near),
        NUMBER(far), NUMBER(wScale), OPTION(stereoMethod, stereoMethods), NUMBER(depthLevel),
        NUMBER(stereoStrength), NUMBER(parallaxLimit), NUMBER(screenWidth), NUMBER(eyeSeparation),
        NUMBER(viewerDistance))
PRINTER(Light, NUMBER(node), OPTION(type, lightTypes), RGB(color), NUMBER(intensity), FLAG(diffuse),
        FLAG(specular), NUMBER(range), OPTION(falloff, falloffs), NUMBER(innerAngle),
        NUMBER(outerAngle))
PRINTER(CurveKey, NUMBER(time), NUMBER(value))
PRINTER(GradientKey, NUMBER(time), RGB(color))
PRINTER(Burst, NUMBER(time), NUMBER(count))
PRINTER(GeometryIndex, NUMBER(value))
PRINTER(Effect, NUMBER(node), NUMBER(seed))
PRINTER(Emitter, NUMBER(node), NUMBER(effect), NUMBER(source), FLAG(enabled), NUMBER(seed),
        OPTION(trigger, triggers), WORDS(count), NUMBER(inheritVelocity), OPTION(timing, timings),
        NUMBER(delay), NUMBER(duration), FLAG(prewarm), NUMBER(rate), NUMBER(perDistance),
        TABLE(bursts, Burst), OPTION(shape, shapes), OPTION(emitFrom, regions), NUMBER(radius),
        NUMBER(angle), NUMBER(length), NUMBER(height), FLOATS(boxSize),
        TABLE(shapeMesh, GeometryIndex), OPTION(direction, directions), NUMBER(spread),
        FLOATS(life), FLOATS(speed), FLOATS(size), FLOATS(roll), FLOATS(spin), RGB(color),
        RGB(otherColor), FLOATS(alpha), TABLE(sizeOverLife, CurveKey),
        TABLE(colorOverLife, GradientKey), TABLE(alphaOverLife, CurveKey),
        TABLE(spinOverLife, CurveKey), TABLE(speedOverLife, CurveKey), FLOATS(gravity),
        NUMBER(drag), FLOATS(wind), NUMBER(vortex), NUMBER(vortexPull), FLOATS(vortexCenter),
        FLOATS(vortexAxis), NUMBER(attraction), FLOATS(attractor), NUMBER(attractorRadius),
        NUMBER(noise), NUMBER(noiseSize), NUMBER(noiseSpeed), OPTION(collision, collisions),
        FLOATS(planePoint), FLOATS(planeNormal), NUMBER(bounciness), NUMBER(friction),
        OPTION(space, spaces), OPTION(drawAs, drawings), NUMBER(stretch),
        TABLE(particleMesh, GeometryIndex), NUMBER(trailLength), NUMBER(trailTaper), NUMBER(shader),
        NUMBER(texture), NUMBER(columns), NUMBER(rows), OPTION(flipbook, flipbooks),
        NUMBER(flipRate), OPTION(blend, particleBlends), FLAG(depthSort))
PRINTER(Font, TEXT(name), ARRAY(bytes, U8))
PRINTER(Text, NUMBER(node), NUMBER(font), TEXT(text), OPTION(place, places), NUMBER(size), RGB(color),
        NUMBER(alpha), OPTION(align, aligns), OPTION(verticalAlign, verticalAligns),
        NUMBER(lineSpacing), NUMBER(wrapWidth), FLAG(smooth), FLAG(faceCamera),
        OPTION(anchor, anchors), FLOATS(position), NUMBER(depth))
PRINTER(Region, NUMBER(program), NUMBER(lowKey), NUMBER(highKey), NUMBER(wave), NUMBER(rootKey),
        NUMBER(volume), NUMBER(attack), NUMBER(decay), NUMBER(sustain), NUMBER(release))
PRINTER(Sound, TEXT(name), OPTION(kind, soundKinds), ARRAY(bytes, U8), NUMBER(volume),
        NUMBER(priority), FLAG(noDrop), NUMBER(player), NUMBER(playerPriority), TABLE(bank, Region),
        NUMBER(loop))
PRINTER(SoundPlayer, TEXT(name), NUMBER(limit))
PRINTER(SoundNode, NUMBER(node), NUMBER(sound), NUMBER(volume), NUMBER(pitch), FLAG(positioned),
        NUMBER(near), NUMBER(far), OPTION(falloff, soundFalloffs), OPTION(plays, soundTriggers),
        NUMBER(effect), NUMBER(emitter), OPTION(event, effectEvents), NUMBER(interval))
PRINTER(Joint, NUMBER(value))
PRINTER(Skin, TABLE(joints, Joint), ARRAY(inverseBinds, F32))
PRINTER(Track, NUMBER(target), OPTION(member, members), OPTION(interpolation, interpolations),
        KEYS(times), KEYS(values))
PRINTER(Clip, TEXT(name), NUMBER(frames), TABLE(tracks, Track))
PRINTER(Target, NUMBER(node), NUMBER(material))
PRINTER(ClipIndex, NUMBER(value))
PRINTER(Place, NUMBER(value))
PRINTER(Animator, NUMBER(node), TABLE(targets, Target), TABLE(clips, ClipIndex),
        TABLE(playing, Place), FLAG(loop), NUMBER(speed), NUMBER(fade))
PRINTER(Warning, TEXT(value))

/* Prints the records of every section with this tag. */
static void list(Span file, const char *name, const char *tag, Kind kind) {
  const Header *header = within(file, 0, sizeof(Header));
  begin(name, '[');
  for (uint64_t i = 0; i < header->sectionCount; i++) {
    const Entry *entry = within(file, header->tableOffset + i * header->entrySize, sizeof(Entry));
    if (memcmp(entry->tag, tag, 4) != 0) continue;
    Span section = {within(file, entry->offset, entry->storedSize), entry->storedSize};
    require(entry->offset % 16 == 0, "a section is not aligned");
    require(crc32(section.bytes, section.size) == entry->checksum, "a section is damaged");
    uint8_t *unpacked = entry->compression ? unpack(section, entry) : NULL;
    if (unpacked) section = (Span){unpacked, entry->size};
    records(section, *(const Table *)within(section, 0, sizeof(Table)), kind);
    free(unpacked);
  }
  end(']');
}

int main(int count, char **arguments) {
  FILE *input = count == 2 ? fopen(arguments[1], "rb") : NULL;
  require(input && fseek(input, 0, SEEK_END) == 0, "usage: loader FILE.dpak");
  size_t size = ftell(input);
  uint8_t *bytes = allocate(size);
  rewind(input);
  Span file = {bytes, fread(bytes, 1, size, input)};
  fclose(input);

  const Header *header = within(file, 0, sizeof(Header));
  require(memcmp(header->magic, "DPAK", 4) == 0 && header->version == 1, "not a version 1 package");
  require(crc32(bytes, 28) == header->headerChecksum, "the header is damaged");
  require(header->fileSize <= file.size, "the file ends early");
  uint64_t tableSize = (uint64_t)header->sectionCount * header->entrySize;
  require(crc32(within(file, header->tableOffset, tableSize), tableSize) == header->tableChecksum,
          "the table is damaged");

  begin(NULL, '{');
  list(file, "settings", "SCEN", KIND(Settings));
  list(file, "nodes", "NODE", KIND(Node));
  list(file, "meshes", "MESH", KIND(Mesh));
  list(file, "materials", "MATL", KIND(Material));
  list(file, "tables", "LUTS", KIND(LookupTable));
  list(file, "cameras", "CAMR", KIND(Camera));
  list(file, "lights", "LGHT", KIND(Light));
  list(file, "effects", "EFCT", KIND(Effect));
  list(file, "emitters", "EMIT", KIND(Emitter));
  list(file, "fonts", "FONT", KIND(Font));
  list(file, "texts", "TEXT", KIND(Text));
  list(file, "sounds", "SOND", KIND(Sound));
  list(file, "players", "SPLR", KIND(SoundPlayer));
  list(file, "soundNodes", "SNOD", KIND(SoundNode));
  list(file, "skins", "SKIN", KIND(Skin));
  list(file, "animators", "ANIM", KIND(Animator));
  list(file, "clips", "CLIP", KIND(Clip));
  list(file, "warnings", "WARN", KIND(Warning));
  list(file, "shaders", "SHDR", KIND(Shader));
  list(file, "geometries", "GEOM", KIND(Geometry));
  list(file, "textures", "TEXR", KIND(Texture));
  end('}');
  free(bytes);
  return 0;
}
