varying vec3 position;

void main() {
    position = vec3(gl_ModelViewMatrix * gl_Vertex);
    gl_TexCoord[0] = gl_Vertex;
    gl_Position = ftransform();
}
