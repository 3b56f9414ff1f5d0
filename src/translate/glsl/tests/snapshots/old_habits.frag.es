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
vec4 fgl_TexCoord[2];
vec4 fgl_Color;
vec4 fgl_FragColor;


#line 2 0
uniform sampler2D fglUtexture;
uniform sampler2DShadow fglUlayout;

struct Finish { float fglUflat; }; struct Surface { Finish finish; vec3 fglUsample; };
vec2 uv; void fglIuv() { uv = fgl_TexCoord[0].st; }

float fglFround(float x) { return floor(x + 0.5); }


float fglFhalf_of(float x);
#line 10 0
void fglFmain() {
    ;
    Surface fglUsmooth = Surface(Finish(fglFround(fgl_Color.a)), vec3(1.0));
    float fglUlength = length(uv);
    float lit = vec4(vec3(textureProj(fglUlayout, fgl_TexCoord[1])), 1.0).r * fglFhalf_of(length(fglUsmooth.fglUsample));
    fgl_FragColor = texture(fglUtexture, uv) * lit * fglUlength * fglUsmooth.finish.fglUflat;
}

float fglFhalf_of(float x) { return x / 2.0; }
