uniform sampler2D tiles;
varying vec3 position;

void main() {
    float facing = normalize(gl_LightSource[0].position.xyz - position).z;
    gl_FragColor = texture2D(tiles, gl_TexCoord[0].st) * gl_LightSource[0].diffuse * facing;
}
