uniform vec3 eye;
uniform float time;

in vec3 position;
in float rim;
out vec4 color;

// The slope of ripples that spread from a point.
vec2 ripples(vec2 centre, float frequency, float steepness) {
    vec2 away = position.xz - centre;
    float radius = length(away) + 1e-3;
    return steepness * cos(frequency * radius - 2.0 * time) * away / radius;
}

void main() {
    vec2 slope = ripples(vec2(0.0), 5.0, 0.17) + ripples(vec2(7.0, 3.0), 8.0, 0.05) + ripples(vec2(-5.0, 6.0), 13.0, 0.035);
    vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));
    vec3 view = normalize(eye - position);
    float fresnel = pow(1.0 - abs(dot(normal, view)), 3.0);
    float glint = pow(max(dot(reflect(-view, normal), normalize(vec3(0.1, 0.55, -0.9))), 0.0), 120.0);
    vec3 water = mix(vec3(0.02, 0.27, 0.45), vec3(0.55, 0.85, 1.0), fresnel) + 0.8 * glint;
    color = vec4(water, mix(0.72, 1.0, fresnel) * (1.0 - smoothstep(0.9, 1.0, rim)));
}
