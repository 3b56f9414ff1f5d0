// One pass of the painter: see painter.rs, which puts the version, the brush and the outputs before this.

uniform highp sampler2D image;
uniform highp usampler2D sums;  // the accumulation buffer, as the bits of floats

uniform vec4 placement;  // the window position of the image's corner, and the size of a texel
uniform vec4 bounds;     // the first and the last texel that may be read
uniform vec4 scale;
uniform vec4 bias;
uniform vec4 kept;       // the share of the sums that stays
uniform ivec4 steps;     // whether to filter, to encode as sRGB, and to decode; then the stencil bit

vec4 texel(vec2 place) {
    ivec2 last = min(ivec2(bounds.zw), textureSize(image, 0) - 1);
    vec4 value = texelFetch(image, clamp(ivec2(place), ivec2(bounds.xy), last), 0);
    if (steps.y != 0) {
        vec3 curve = 1.055 * pow(value.rgb, vec3(1.0 / 2.4)) - 0.055;
        value.rgb = mix(curve, 12.92 * value.rgb, lessThan(value.rgb, vec3(0.0031308)));
    }
    return value;
}

vec4 source() {
    if (scale == vec4(0.0))
        return bias;
    vec2 place = (gl_FragCoord.xy - placement.xy) / placement.zw;
    if (steps.x == 0)
        return texel(floor(place)) * scale + bias;
    vec2 corner = floor(place - 0.5), share = place - 0.5 - corner;
    vec4 below = mix(texel(corner), texel(corner + vec2(1.0, 0.0)), share.x);
    vec4 above = mix(texel(corner + vec2(0.0, 1.0)), texel(corner + 1.0), share.x);
    return mix(below, above, share.y) * scale + bias;
}

// A share of 0 also drops what an overflow left behind.
vec4 keptSum() {
    return kept == vec4(0.0) ? kept : kept * uintBitsToFloat(texelFetch(sums, ivec2(gl_FragCoord.xy), 0));
}

vec4 stored(vec4 color) {
    if (steps.z != 0) {
        vec3 curve = pow((max(color.rgb, 0.0) + 0.055) / 1.055, vec3(2.4));
        color.rgb = mix(curve, color.rgb / 12.92, lessThanEqual(color.rgb, vec3(0.04045)));
    }
    return color;
}

void main() {
#if defined(COPY)
    vec4 value = source();
    if (steps.w != 0 && (int(value.g + 0.5) & steps.w) == 0)
        discard;
    gl_FragDepth = value.r;
    WRITE(stored(value))
#elif defined(DEPTH_BITS)
    uvec4 bytes = uvec4(floatBitsToUint(source().r)) >> uvec4(0u, 8u, 16u, 24u) & 255u;
    WRITE(vec4(bytes) / 255.0)
#elif defined(DEPTH_BYTES)
    vec4 bytes = round(source());
    gl_FragDepth = dot(bytes.rgb, vec3(65536.0, 256.0, 1.0)) / 16777215.0;
    WRITE(bytes / 255.0)
#elif defined(ACCUMULATE)
    WRITE(floatBitsToUint(keptSum() + source()))
#else
    WRITE(stored(keptSum()))
#endif
}
