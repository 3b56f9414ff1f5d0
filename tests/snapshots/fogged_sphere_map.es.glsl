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
in vec3 fgl_Normal;
in vec4 fgl_Color;
in vec4 fgl_MultiTexCoord0;

layout(std140) uniform fgl_Object {
    mat4 modelViewProjection;        // projection * modelview
    mat4 modelView;                  // GL_MODELVIEW_MATRIX
    mat3 normalMatrix;               // the modelview's inverse transpose, rescaled if asked
} fgl_object;

out vec4 fgl_v_texCoord0;
out vec4 fgl_v_frontColor;
out float fgl_v_fogDepth;

// Like normalize, but a zero vector stays zero.
vec3 fgl_unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-36));
}

// Where a reflected ray meets the picture of a mirror ball.
vec2 fgl_sphereMap(vec3 reflected) {
    return 0.5 * fgl_unit(reflected + vec3(0.0, 0.0, 1.0)).xy + 0.5;
}

void main() {
    gl_Position = fgl_object.modelViewProjection * fgl_Vertex;
    vec4 eyePosition = fgl_object.modelView * fgl_Vertex;
    vec3 eye = eyePosition.xyz / (eyePosition.w == 0.0 ? 1.0 : eyePosition.w);
    vec3 normal = fgl_object.normalMatrix * fgl_Normal;
    fgl_v_frontColor = clamp(fgl_Color, 0.0, 1.0);
    vec3 reflected = reflect(fgl_unit(eye), normal);

    // Texture coordinate set 0
    vec4 texCoord0 = fgl_MultiTexCoord0;
    texCoord0.s = fgl_sphereMap(reflected).s;
    texCoord0.t = fgl_sphereMap(reflected).t;
    fgl_v_texCoord0 = texCoord0;
    fgl_v_fogDepth = abs(eyePosition.z);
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

uniform sampler2D fgl_texture0;
layout(location = 0) out vec4 fgl_FragColor;

layout(std140) uniform fgl_Scene {
    vec4 fog;                        // density, end, 1 / (end - start)
    vec4 fogColor;                   // GL_FOG_COLOR
    vec4 alphaReference;             // x: the value of glAlphaFunc
} fgl_scene;

in vec4 fgl_v_texCoord0;
in vec4 fgl_v_frontColor;
in float fgl_v_fogDepth;

float fgl_expFog(vec3 fog, float depth) {
    return clamp(exp(-fog.x * depth), 0.0, 1.0);
}

void main() {
    // Texture unit 0
    vec3 coord0 = fgl_v_texCoord0.stp / fgl_v_texCoord0.q;
    vec4 texel0 = texture(fgl_texture0, coord0.st);

    // The colours from the vertices
    vec4 color = fgl_v_frontColor;

    // Unit 0: GL_MODULATE
    color.rgb *= texel0.rgb;
    color.a *= texel0.a;

    // Fog
    float clearness = fgl_expFog(fgl_scene.fog.xyz, fgl_v_fogDepth);
    color.rgb = mix(fgl_scene.fogColor.rgb, color.rgb, clearness);
    color = clamp(color, 0.0, 1.0);

    // Alpha test
    if (!(round(255.0 * clamp(color.a, 0.0, 1.0)) > round(255.0 * fgl_scene.alphaReference.x))) discard;
    fgl_FragColor = color;
}
