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

layout(std140) uniform fgl_Scene {
    vec4 ambient;                    // the light model's, plus that of lights with no fall-off
    vec4 light2Position;             // GL_POSITION in eye space
    vec4 light2Attenuation;          // constant, linear, quadratic
    vec4 light2SpotDirection;        // unit vector in eye space
    vec4 light2Cone;                 // cos(inner cut-off), cos(cut-off), exponent
    vec4 light2Ambient;              // GL_AMBIENT
    vec4 light2Diffuse;              // GL_DIFFUSE
    vec4 light2Specular;             // GL_SPECULAR
} fgl_scene;

layout(std140) uniform fgl_Object {
    mat4 modelViewProjection;        // projection * modelview
    mat4 modelView;                  // GL_MODELVIEW_MATRIX
    mat3 normalMatrix;               // the modelview's inverse transpose, rescaled if asked
    vec4 frontSpecular;              // the material's GL_SPECULAR
    vec4 frontEmission;              // rgb: the material's GL_EMISSION; a: its GL_SHININESS
    vec4 backSpecular;               // the material's GL_SPECULAR
    vec4 backEmission;               // rgb: the material's GL_EMISSION; a: its GL_SHININESS
} fgl_object;

out vec4 fgl_v_frontColor;
out vec4 fgl_v_backColor;

// Like normalize, but a zero vector stays zero.
vec3 fgl_unit(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-36));
}

// OpenGL defines 0 to the power of 0 as 1; GLSL's pow leaves it open.
float fgl_power(float base, float exponent) {
    return base > 0.0 ? pow(base, exponent) : float(exponent == 0.0);
}

float fgl_attenuation(vec3 factors, float d) {
    return 1.0 / (factors.x + d * (factors.y + d * factors.z));
}

// cone holds the cosines of the inner and outer cut-off, and the exponent.
float fgl_spot(vec3 toLight, vec3 direction, vec3 cone) {
    float cosine = dot(-toLight, direction);
    return cosine >= cone.y ? fgl_power(cosine, cone.z) : 0.0;
}

float fgl_lambert(vec3 normal, vec3 toLight) {
    return max(dot(normal, toLight), 0.0);
}

// OpenGL's highlight: from the half vector, and only on the side that faces the light.
float fgl_blinn(vec3 normal, vec3 toLight, vec3 halfway, float shininess) {
    return dot(normal, toLight) > 0.0 ? fgl_power(dot(normal, halfway), shininess) : 0.0;
}

void main() {
    gl_Position = fgl_object.modelViewProjection * fgl_Vertex;
    vec4 eyePosition = fgl_object.modelView * fgl_Vertex;
    vec3 eye = eyePosition.xyz / (eyePosition.w == 0.0 ? 1.0 : eyePosition.w);
    vec3 normal = fgl_unit(fgl_object.normalMatrix * fgl_Normal);

    // The light that arrives
    vec3 ambient = fgl_scene.ambient.rgb;
    vec3 frontDiffuse = vec3(0.0);
    vec3 frontSpecular = vec3(0.0);
    vec3 backDiffuse = vec3(0.0);
    vec3 backSpecular = vec3(0.0);
    vec3 toEye = fgl_unit(-eye);

    // GL_LIGHT2: positional spot
    {
        vec3 offset = fgl_scene.light2Position.xyz - eye;
        vec3 toLight = fgl_unit(offset);
        float strength = fgl_attenuation(fgl_scene.light2Attenuation.xyz, length(offset));
        strength *= fgl_spot(toLight, fgl_scene.light2SpotDirection.xyz, fgl_scene.light2Cone.xyz);
        ambient += strength * fgl_scene.light2Ambient.rgb;
        vec3 halfway = fgl_unit(toLight + toEye);
        frontDiffuse += strength * fgl_lambert(normal, toLight) * fgl_scene.light2Diffuse.rgb;
        frontSpecular += strength * fgl_blinn(normal, toLight, halfway, fgl_object.frontEmission.a)
            * fgl_scene.light2Specular.rgb;
        backDiffuse += strength * fgl_lambert(-normal, toLight) * fgl_scene.light2Diffuse.rgb;
        backSpecular += strength * fgl_blinn(-normal, toLight, halfway, fgl_object.backEmission.a)
            * fgl_scene.light2Specular.rgb;
    }

    // What the material makes of it
    vec3 frontMatte = fgl_object.frontEmission.rgb
        + ambient * fgl_Color.rgb
        + frontDiffuse * fgl_Color.rgb;
    vec3 frontGloss = frontSpecular * fgl_object.frontSpecular.rgb;
    vec3 backMatte = fgl_object.backEmission.rgb
        + ambient * fgl_Color.rgb
        + backDiffuse * fgl_Color.rgb;
    vec3 backGloss = backSpecular * fgl_object.backSpecular.rgb;
    fgl_v_frontColor = clamp(vec4(frontMatte + frontGloss, fgl_Color.a), 0.0, 1.0);
    fgl_v_backColor = clamp(vec4(backMatte + backGloss, fgl_Color.a), 0.0, 1.0);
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
in vec4 fgl_v_backColor;

void main() {
    // The colours from the vertices
    vec4 color = gl_FrontFacing ? fgl_v_frontColor : fgl_v_backColor;
    color = clamp(color, 0.0, 1.0);
    fgl_FragColor = color;
}
