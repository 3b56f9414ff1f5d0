uniform mat4 to_clip;
uniform float time;

layout(location = 0) in vec2 place; // on the unit disk
out vec3 position;
out float rim;

void main() {
    vec2 ground = 4.6 * place;
    position = vec3(ground.x, 0.05 * sin(5.0 * length(ground) - 2.0 * time), ground.y);
    rim = length(place);
    gl_Position = to_clip * vec4(position, 1.0);
}
