// The level of detail comes from the coordinates as they were before GL_CLAMP.
vec4 fgl_texture(sampler2D image, vec2 at, float bias, mat2x4 state) {
    if (state[0].xy == vec2(0.0)) return texture(image, at, bias);
    return textureGrad(image, fgl_clamp(at, state[0].xyz), dFdx(at) * exp2(bias), dFdy(at) * exp2(bias));
}
