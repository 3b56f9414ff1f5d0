// GL_CLAMP. `limit` is the upper limit of each coordinate, or 0 where there is none.
vec3 fgl_clamp(vec3 at, vec3 limit) { return mix(at, clamp(at, vec3(0.0), limit), greaterThan(limit, vec3(0.0))); }
float fgl_clamp(float at, vec3 limit) { return fgl_clamp(vec3(at), limit).x; }
vec2 fgl_clamp(vec2 at, vec3 limit) { return fgl_clamp(vec3(at, 0.0), limit).xy; }
vec4 fgl_clamp(vec4 at, vec3 limit) { return vec4(fgl_clamp(at.xyz, limit), at.w); }
vec2 fgl_clamp_projected(vec2 at, vec3 limit) { return vec2(fgl_clamp(at.x / at.y, limit), 1.0); }
vec3 fgl_clamp_projected(vec3 at, vec3 limit) { return vec3(fgl_clamp(at.xy / at.z, limit), 1.0); }
vec4 fgl_clamp_projected(vec4 at, vec3 limit) { return vec4(fgl_clamp(at.xyz / at.w, limit), 1.0); }
// GL_DEPTH_TEXTURE_MODE. `state[1]` is 1 in the channels that get the result.
vec4 fgl_depth_result(float result, mat2x4 state) { return mix(vec4(0.0, 0.0, 0.0, 1.0), vec4(result), state[1]); }
