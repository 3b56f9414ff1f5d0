#version 150 compatibility
layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;
flat out vec4 gl_FrontColor;

void main() {
    for (int i = 0; i < gl_in.length(); i++) {
        gl_FrontColor = gl_in[i].gl_FrontColor;
        gl_TexCoord[0] = gl_in[i].gl_TexCoord[0];
        gl_Position = gl_ProjectionMatrix * gl_in[i].gl_Position;
        EmitVertex();
    }
}
