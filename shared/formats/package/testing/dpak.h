/* The records of docs/package-format.md, for a little-endian machine. */
#include <stdint.h>

typedef uint32_t u32;
typedef int32_t Index;
typedef struct { uint8_t channel[4]; } Color;
typedef struct { u32 offset, length; } String;
typedef struct { u32 offset, count; } Array;
typedef struct { u32 offset, count, recordSize; } Table;

typedef struct {
  char magic[4];
  u32 version, fileSize, tableOffset, sectionCount, entrySize, tableChecksum, headerChecksum;
} Header;

typedef struct { char tag[4]; u32 offset, storedSize, size, compression, checksum; } Entry;

typedef struct {
  Color background, ambient;
  Index camera, skybox;
  u32 fog;
  Color fogColor;
  float fogStart, fogEnd, fogDensity;
  float soundBudget;
} Settings;

typedef struct {
  String name;
  Index parent;
  u32 visible;
  float position[3], rotation[4], scale[3];
  Index mesh, skin;
  Table morphWeights;
} Node;

typedef struct { float value; } Weight;

typedef struct { String name; Table parts; } Mesh;
typedef struct { Index geometry, material; } Part;

typedef struct {
  u32 vertexCount;
  Table streams;
  Array indices;
  float min[3], max[3];
  Array palette;
  Table morphs;
} Geometry;

typedef struct { u32 attribute, components, valueType; Array values; float scale, offset[3]; } Stream;
typedef struct { Array positions, normals; } Morph;

typedef struct {
  Index texture;
  u32 mapping;
  float offset[2], rotation, scale[2];
  u32 wrapU, wrapV;
  Color border;
  u32 filter, minFilter, mipFilter;
  float mipBias;
} Binding;

typedef struct { Array words; } LookupTable;
typedef struct { u32 name; Index table; u32 input, isSigned, scale; float perShininess; } Lookup;

typedef struct {
  u32 enabled, emission, diffuse, specular0, specular1;
  Table lookups;
  u32 fresnelTo, clampHighlights, twoSided, geometric0, geometric1, bump, bumpUnit, bumpKeepsZ;
} Lighting;

typedef struct { u32 function, sources[3], operands[3], scale, stores; } ColorCombiner, AlphaCombiner;
typedef struct { ColorCombiner color; AlphaCombiner alpha; Color constant; u32 colorFrom, alphaFrom; } Stage;

typedef struct {
  String name;
  Index shader;
  Color emission, ambient, diffuse, specular, specular2;
  float shininess, alpha;

  Table textures;
  Lighting lighting;
  Table stages;
  Color buffer;
  u32 fogged;

  u32 alphaTest;
  float alphaCutoff;
  u32 blended, blendEquation, sourceFactor, targetFactor;
  Color blendConstant;
  u32 depthTest, depthWrite, cull, layer;
  int32_t priority;

  Array commands;
} Material;

typedef struct { String name; u32 format, width, height, levels; Array texels; u32 padding[2], cube; } Texture;
typedef struct { String vertex, fragment; } Shader;

typedef struct {
  Index node;
  u32 mode;
  float target[3], twist, up[3];
  u32 projection;
  float fovy, height, aspect, near, far, wScale;
  u32 stereoMethod;
  float depthLevel, stereoStrength, parallaxLimit, screenWidth, eyeSeparation, viewerDistance;
} Camera;

typedef struct {
  Index node;
  u32 type;
  Color color;
  float intensity;
  u32 diffuse, specular;
  float range;
  u32 falloff;
  float innerAngle, outerAngle;
} Light;

typedef struct { Index node; u32 seed; } Effect;

typedef struct {
  Index node, effect, source;
  u32 enabled, seed;

  u32 trigger, count[2];
  float inheritVelocity;
  u32 timing;
  float delay, duration;
  u32 prewarm;
  float rate, perDistance;
  Table bursts;

  u32 shape, emitFrom;
  float radius, angle, length, height, boxSize[3];
  Table shapeMesh;
  u32 direction;
  float spread;

  float life[2], speed[2], size[2], roll[2], spin[2];
  Color color, otherColor;
  float alpha[2];
  Table sizeOverLife, colorOverLife, alphaOverLife, spinOverLife, speedOverLife;

  float gravity[3], drag, wind[3];
  float vortex, vortexPull, vortexCenter[3], vortexAxis[3];
  float attraction, attractor[3], attractorRadius;
  float noise, noiseSize, noiseSpeed;
  u32 collision;
  float planePoint[3], planeNormal[3], bounciness, friction;

  u32 space, drawAs;
  float stretch;
  Table particleMesh;
  float trailLength, trailTaper;
  Index shader, texture;
  u32 columns, rows, flipbook;
  float flipRate;
  u32 blend, depthSort;
} Emitter;

typedef struct { float time; u32 count; } Burst;
typedef struct { Index value; } GeometryIndex;
typedef struct { float time, value; } CurveKey;
typedef struct { float time; Color color; } GradientKey;

typedef struct { String name; Array bytes; } Font;

typedef struct {
  Index node, font;
  String text;
  u32 place;
  float size;
  Color color;
  float alpha;
  u32 align, verticalAlign;
  float lineSpacing, wrapWidth;
  u32 smooth, faceCamera, anchor;
  float position[2], depth;
} Text;

typedef struct {
  String name;
  u32 kind;
  Array bytes;
  float volume;
  u32 priority, noDrop;
  Index player;
  u32 playerPriority;
  Table bank;
  u32 loop;
} Sound;

typedef struct {
  u32 program, lowKey, highKey;
  Index wave;
  u32 rootKey;
  float volume, attack, decay, sustain, release;
} Region;

typedef struct { String name; u32 limit; } SoundPlayer;

typedef struct {
  Index node, sound;
  float volume, pitch;
  u32 positioned;
  float near, far;
  u32 falloff, plays;
  Index effect, emitter;
  u32 event;
  float interval;
} SoundNode;

typedef struct { Table joints; Array inverseBinds; } Skin;
typedef struct { Index value; } Joint;
typedef struct { String name; float frames; Table tracks; } Clip;
typedef struct { u32 target, member, interpolation; Array times, values; } Track;
typedef struct { Index node; Table targets, clips, playing; u32 loop; float speed, fade; } Animator;
typedef struct { Index node, material; } Target;
typedef struct { Index value; } ClipIndex;
typedef struct { u32 value; } Place;

typedef struct { String value; } Warning;
