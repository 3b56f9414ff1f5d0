// ==== GL_VERTEX_SHADER
#version 330 core

in vec4 fgl_Vertex;
invariant gl_Position;
in vec4 fgl_Color;

layout(std140) uniform fgl_Object {
    mat4 modelViewProjection;        // projection * modelview
} fgl_object;

out fgl_Varyings {
    vec4 frontColor;
} fgl_out;

void main() {
    gl_Position = fgl_object.modelViewProjection * fgl_Vertex;
    fgl_out.frontColor = clamp(fgl_Color, 0.0, 1.0);
}

// ==== GL_FRAGMENT_SHADER
#version 330 core

layout(location = 0) out vec4 fgl_FragColor;

in fgl_Varyings {
    vec4 frontColor;
} fgl_in;

void main() {
    // The colours from the vertices
    vec4 color = fgl_in.frontColor;
    color = clamp(color, 0.0, 1.0);
    fgl_FragColor = color;
}
