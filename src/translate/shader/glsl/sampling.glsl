// `how` says what the driver leaves to the shader when a texture is sampled.
//   how[0]  for s, t and r: 1 = GL_CLAMP, 2 = a border, 3 = GL_CLAMP with a border; w: the LOD bias
//   how[1]  the border colour
//   how[2]  the source of each channel: red, green, blue, alpha, zero or one
//   how[3]  x: the filters' flags; y, z: the range of the level of detail; w: the last level
// The flags: 1 = linear magnification, 2 = linear minification, 4 = mipmaps, 8 = blended levels,
// 16 = filtered in the shader, 32 = the level of detail comes from the coordinates before GL_CLAMP.
bool fgl_hasFlag(mat4 how, int flag) {
    return (int(how[3].x) & flag) != 0;
}

// GL_CLAMP on the axes whose mode is `mode`. At 1 itself a nearest filter would take the border.
vec3 fgl_clampedTo(vec3 at, vec3 extent, float mode, mat4 how) {
    return mix(at, clamp(at, vec3(0.0), 0.999999 * extent), equal(how[0].xyz, vec3(mode)));
}

// From the slopes of the coordinates, in texels.
float fgl_levelOfDetail(vec3 dx, vec3 dy) {
    return 0.5 * log2(max(max(dot(dx, dx), dot(dy, dy)), 1e-20));
}

// The level that is read, with a fraction where two are blended.
float fgl_mipmapLevel(float lod, mat4 how) {
    float level = fgl_hasFlag(how, 4) ? clamp(lod, 0.0, how[3].w) : 0.0;
    return fgl_hasFlag(how, 8) ? level : ceil(level - 0.5);
}

bool fgl_isLinear(float lod, mat4 how) {
    return lod > 0.0 ? fgl_hasFlag(how, 2) : fgl_hasFlag(how, 1);
}

// One of the texels that a filter blends: its weight, and in `place` its centre and level.
// The lowest bit of `tap` chooses between two levels, and the next three between neighbours in s, t and r.
float fgl_filterTap(int tap, vec3 at, vec3 size, float lod, mat4 how, out vec4 place) {
    float level = fgl_mipmapLevel(lod, how);
    vec4 corner = vec4((ivec4(tap) >> ivec4(1, 2, 3, 0)) & 1);
    vec3 texels = vec3(max(ivec3(size) >> int(level + corner.w), 1));
    vec3 first = fgl_isLinear(lod, how) ? at * texels - 0.5 : floor(at * texels);
    place = vec4((floor(first) + corner.xyz + 0.5) / texels, floor(level) + corner.w);
    vec4 weights = abs(1.0 - corner - fract(vec4(first, level)));
    return weights.x * weights.y * weights.z * weights.w;
}

// How much of the filter's weight falls on the image. The rest falls on the border.
float fgl_insideBorder(vec3 at, vec3 size, float lod, mat4 how) {
    at = fgl_clampedTo(at, vec3(1.0), 3.0, how);
    vec3 texels = max(floor(size * exp2(-fgl_mipmapLevel(lod, how)) + 0.001), 1.0);
    vec3 inside = fgl_isLinear(lod, how) ? clamp(min(at, 1.0 - at) * texels + 0.5, 0.0, 1.0) : step(0.0, at) - step(1.0, at);
    inside = mix(vec3(1.0), inside, greaterThan(how[0].xyz, vec3(1.0)));
    return inside.x * inside.y * inside.z;
}

// A comparison with the border's depth. The bits of its green pass less, equal and greater.
vec4 fgl_comparedBorder(float reference, vec4 border) {
    reference = clamp(reference, 0.0, 1.0);
    int outcome = reference < border.r ? 1 : reference == border.r ? 2 : 4;
    return vec4(vec3((int(border.g) & outcome) != 0), 1.0);
}

vec4 fgl_swizzled(vec4 texel, vec4 sources) {
    vec4 color = mix(vec4(equal(sources, vec4(5.0))), texel.rrrr, equal(sources, vec4(0.0)));
    color = mix(color, texel.gggg, equal(sources, vec4(1.0)));
    color = mix(color, texel.bbbb, equal(sources, vec4(2.0)));
    return mix(color, texel.aaaa, equal(sources, vec4(3.0)));
}
