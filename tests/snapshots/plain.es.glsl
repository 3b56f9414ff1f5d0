// ==== GL_VERTEX_SHADER
#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp sampler3D;
precision highp samplerCube;
precision highp sampler2DShadow;
precision highp samplerCubeShadow;
precision highp sampler2DArray;
precision highp sampler2DArrayShadow;

in vec4 fgl_Vertex;
invariant gl_Position;
in vec4 fgl_Color;

layout(std140) uniform fgl_Object {
    mat4 modelViewProjection;        // projection * modelview
} fgl_object;

out vec4 fgl_v_frontColor;

void main() {
    gl_Position = fgl_object.modelViewProjection * fgl_Vertex;
    fgl_v_frontColor = clamp(fgl_Color, 0.0, 1.0);
}

// ==== GL_FRAGMENT_SHADER
#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp sampler3D;
precision highp samplerCube;
precision highp sampler2DShadow;
precision highp samplerCubeShadow;
precision highp sampler2DArray;
precision highp sampler2DArrayShadow;

layout(location = 0) out vec4 fgl_FragColor;

in vec4 fgl_v_frontColor;

void main() {
    // The colours from the vertices
    vec4 color = fgl_v_frontColor;
    color = clamp(color, 0.0, 1.0);
    fgl_FragColor = color;
}
