// A logical operation on bytes. The four bits of its enum are its truth table.
vec4 fgl_logicOp(int table, vec4 color, vec4 stored) {
    ivec4 s = ivec4(round(255.0 * clamp(color, 0.0, 1.0))), d = ivec4(round(255.0 * stored));
    ivec4 bits = (table & 1) * (s & d) | (table >> 1 & 1) * (s & ~d) | (table >> 2 & 1) * (~s & d);
    return vec4((bits | (table >> 3) * ~(s | d)) & 255) / 255.0;
}
