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
vec4 fgl_FragData[8];
int fgl_index;

vec4 fgl_texture2DBias(sampler2D image, vec2 given, float bias, mat4 how) {
    vec4 coord = vec4(given, 0.0, 0.0);
    vec3 at = vec3(coord.st, 0.5);
    vec4 texel = texture(image, at.st, bias + how[0].w);
    return texel;
}
vec4 fgl_texture2DRect(sampler2D image, vec2 given, mat4 how) {
    vec4 coord = vec4(given, 0.0, 0.0);
    vec3 size = vec3(textureSize(image, 0), 1);
    vec3 at = vec3((coord.st + 0.0019) / size.st, 0.5);
    vec4 texel = texture(image, at.st);
    return texel;
}
vec4 fgl_texture2DShadowProj4(sampler2DShadow image, vec4 given, mat4 how) {
    vec4 coord = given / given.q;
    vec3 at = vec3(coord.st, 0.5);
    vec4 texel = vec4(vec3(texture(image, vec3(at.st, coord.p), how[0].w)), 1.0);
    return texel;
}

#line 2 0
struct Layer { sampler2D image; mat4 fglSimage; float weight; };
uniform Layer layers[2];
uniform sampler2D screen; uniform mat4 fglSscreen;
uniform sampler2DShadow shadows; uniform mat4 fglSshadows;
centroid in vec4 at;

vec4 fglFfetch(sampler2D image, mat4 fglSimage) { return fgl_texture2DBias(image, at.st, 1.0, fglSimage); }

void fglFmain() {
    vec4 sum = fgl_texture2DRect(screen, gl_FragCoord.xy, fglSscreen);
    for(int i = 0; i < layers.length(); i ++)
    sum += layers[i].weight * (fgl_index = i, fgl_index == 0 ? fglFfetch(layers[0].image, layers[0].fglSimage) : fglFfetch(layers[1].image, layers[1].fglSimage));
    fgl_FragData[1] = sum * fgl_texture2DShadowProj4(shadows, at, fglSshadows);
}
