// Where a reflected ray meets the picture of a mirror ball.
vec2 fgl_sphereMap(vec3 reflected) {
    return 0.5 * fgl_unit(reflected + vec3(0.0, 0.0, 1.0)).xy + 0.5;
}

// Colours stand for vectors with components from -1 to 1.
float fgl_dot3(vec3 a, vec3 b) {
    return 4.0 * dot(a - 0.5, b - 0.5);
}
