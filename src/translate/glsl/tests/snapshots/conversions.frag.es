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
vec4 fgl_FragColor;


#line 2 0
uniform float weights[3];
uniform vec4 unsized[3];
in vec3 normal;
const mat2 turn = mat2(0.0, (-1.0), 1.0, 0.0);
float fglEcount_Z_Ztwice = float(2 * weights.length());

void fglFsplit(float whole, out int part) { part = int(whole); }



void fgl_converting80(in float fgl_given0, out float fgl_given1) { int fgl_out1; fglFsplit(fgl_given0, fgl_out1); fgl_given1 = float(fgl_out1); }
#line 10 0
void fglFmain() {
    float part;
    fgl_converting80(3.0, part);
    ivec2 cell = ivec2(gl_FragCoord);
    vec2 at = turn * vec2(cell) / 2.0 + (normal, vec2(0.0));
    fgl_FragColor = unsized[2] * max(part, 1.0) + (float(cell.x) > 0.5 ? fglEcount_Z_Ztwice : float(cell.y)) * pow(at.xyxy, vec4(ivec4(2)));
}
