// Each fog function gives the share of the fragment's own colour. fog holds density, end and 1 / (end - start).
float fgl_linearFog(vec3 fog, float depth) {
    return clamp((fog.y - depth) * fog.z, 0.0, 1.0);
}

float fgl_expFog(vec3 fog, float depth) {
    return clamp(exp(-fog.x * depth), 0.0, 1.0);
}

float fgl_exp2Fog(vec3 fog, float depth) {
    return exp(-(fog.x * depth) * (fog.x * depth));
}
