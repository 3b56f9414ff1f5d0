// Like normalize, but a zero vector stays zero.
vec3 fgl_unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-36));
}

// OpenGL defines 0 to the power of 0 as 1; GLSL's pow leaves it open.
float fgl_power(float base, float exponent) {
    return base > 0.0 ? pow(base, exponent) : float(exponent == 0.0);
}

float fgl_attenuation(vec3 factors, float d) {
    return 1.0 / (factors.x + d * (factors.y + d * factors.z));
}

// cone holds the cosines of the inner and outer cut-off, and the exponent.
float fgl_spot(vec3 toLight, vec3 direction, vec3 cone) {
    float cosine = dot(-toLight, direction);
    return cosine >= cone.y ? fgl_power(cosine, cone.z) : 0.0;
}

// Fades from full strength at the inner cut-off to none at the outer one.
float fgl_softSpot(vec3 toLight, vec3 direction, vec3 cone) {
    float cosine = dot(-toLight, direction);
    return clamp((cosine - cone.y) / max(cone.x - cone.y, 1e-7), 0.0, 1.0) * fgl_power(cosine, cone.z);
}

float fgl_lambert(vec3 normal, vec3 toLight) {
    return max(dot(normal, toLight), 0.0);
}

// OpenGL's highlight: from the half vector, and only on the side that faces the light.
float fgl_blinn(vec3 normal, vec3 toLight, vec3 halfway, float shininess) {
    return dot(normal, toLight) > 0.0 ? fgl_power(dot(normal, halfway), shininess) : 0.0;
}

// Phong's highlight: from the reflected ray.
float fgl_phong(vec3 normal, vec3 toLight, vec3 toEye, float shininess) {
    return fgl_power(dot(reflect(-toLight, normal), toEye), shininess);
}

// Tilts the normal by a normal map's texel. The tangents are the directions in which s and t grow on the surface.
vec3 fgl_bump(vec3 normal, vec3 position, vec2 st, vec3 texel) {
    vec3 right = dFdx(position), up = dFdy(position);
    vec2 stRight = dFdx(st), stUp = dFdy(st);
    float orientation = sign(stRight.s * stUp.t - stUp.s * stRight.t);
    vec3 alongS = orientation * (stUp.t * right - stRight.t * up);
    vec3 alongT = orientation * (stRight.s * up - stUp.s * right);
    vec3 tangent = fgl_unit(alongS - normal * dot(normal, alongS));
    vec3 bitangent = cross(normal, tangent);
    bitangent *= sign(dot(bitangent, alongT));
    return fgl_unit(mat3(tangent, bitangent, normal) * (2.0 * texel - 1.0));
}
