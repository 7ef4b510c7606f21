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

typedef struct { Color background, ambient; Index camera; } Settings;

typedef struct {
  String name;
  Index parent;
  u32 visible;
  float position[3], rotation[4], scale[3];
  Index mesh;
} Node;

typedef struct { String name; Table parts; } Mesh;
typedef struct { Index geometry, material; } Part;
typedef struct { u32 vertexCount; Table streams; Array indices; float min[3], max[3]; } Geometry;
typedef struct { u32 attribute, components, valueType; Array values; } Stream;

typedef struct {
  String name;
  Index shader;
  Color emission, ambient, diffuse, specular;
  float shininess, alpha, alphaCutoff;
  u32 blend, doubleSided;
  Table textures;
} Material;

typedef struct { Index texture; float offset[2], rotation, scale[2]; u32 wrapU, wrapV, filter; } Binding;
typedef struct { String name; u32 format, width, height, levels; Array texels; } Texture;
typedef struct { String vertex, fragment; } Shader;

typedef struct {
  Index node;
  u32 mode;
  float target[3], twist, up[3];
  u32 projection;
  float fovy, height, aspect, near, far;
} Camera;

typedef struct {
  Index node;
  u32 type;
  Color color;
  float intensity, range, innerAngle, outerAngle;
} Light;

typedef struct {
  Index node, shader, texture;
  u32 blend, seed;
  float rate;
  u32 prewarm;
  float life[2], speed[2];
  u32 shape;
  float radius, angle, boxSize[3], gravity[3], size;
  Table sizeOverLife, colorOverLife;
} Emitter;

typedef struct { float time, value; } CurveKey;
typedef struct { float time; Color color; } GradientKey;
typedef struct { String value; } Warning;
