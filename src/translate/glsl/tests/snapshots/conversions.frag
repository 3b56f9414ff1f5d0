#version 120
uniform float weights[] = float[](1, 2, sqrt(9.0));
uniform vec4 unsized[];
invariant varying vec3 normal;
const mat2 turn = transpose(mat2(0, 1, -1, 0));
float count__twice = 2 * weights.length();

void split(float whole, out int part) { part = int(whole); }

void main() {
    float part;
    split(3, part);
    ivec2 cell = ivec2(gl_FragCoord);
    vec2 at = turn * cell / 2 + noise2(normal);
    gl_FragColor = unsized[2] * max(part, 1) + (cell.x > 0.5 ? count__twice : cell.y) * pow(at.xyxy, ivec4(2));
}
