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

layout(std140) uniform fgl_Scene {
    vec4 ambient;                    // the light model's, plus that of lights with no fall-off
    vec4 light0Direction;            // unit vector to the light in eye space
    vec4 light0Halfway;              // unit vector between that and (0, 0, 1)
    vec4 light0Diffuse;              // GL_DIFFUSE
    vec4 light0Specular;             // GL_SPECULAR
} fgl_scene;

layout(std140) uniform fgl_Object {
    mat4 modelViewProjection;        // projection * modelview
    mat3 normalMatrix;               // the modelview's inverse transpose, rescaled if asked
    vec4 frontAmbient;               // the material's GL_AMBIENT
    vec4 frontDiffuse;               // the material's GL_DIFFUSE
    vec4 frontSpecular;              // the material's GL_SPECULAR
    vec4 frontEmission;              // rgb: the material's GL_EMISSION; a: its GL_SHININESS
} fgl_object;

out vec4 fgl_v_frontColor;

// OpenGL defines 0 to the power of 0 as 1; GLSL's pow leaves it open.
float fgl_power(float base, float exponent) {
    return base > 0.0 ? pow(base, exponent) : float(exponent == 0.0);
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
    vec3 normal = fgl_object.normalMatrix * fgl_Normal;

    // The light that arrives
    vec3 ambient = fgl_scene.ambient.rgb;
    vec3 frontDiffuse = vec3(0.0);
    vec3 frontSpecular = vec3(0.0);
    vec3 toEye = vec3(0.0, 0.0, 1.0);

    // GL_LIGHT0: directional
    {
        vec3 toLight = fgl_scene.light0Direction.xyz;
        vec3 halfway = fgl_scene.light0Halfway.xyz;
        frontDiffuse += fgl_lambert(normal, toLight) * fgl_scene.light0Diffuse.rgb;
        frontSpecular += fgl_blinn(normal, toLight, halfway, fgl_object.frontEmission.a)
            * fgl_scene.light0Specular.rgb;
    }

    // What the material makes of it
    vec3 frontMatte = fgl_object.frontEmission.rgb
        + ambient * fgl_object.frontAmbient.rgb
        + frontDiffuse * fgl_object.frontDiffuse.rgb;
    vec3 frontGloss = frontSpecular * fgl_object.frontSpecular.rgb;
    fgl_v_frontColor = clamp(vec4(frontMatte + frontGloss, fgl_object.frontDiffuse.a), 0.0, 1.0);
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
