// No #version: GLSL 1.10.
#define LIGHTS 2
attribute float weight;
varying vec3 normal;

vec4 shade(gl_LightSourceParameters light, vec3 n) {
    return light.diffuse * max(dot(n, normalize(light.position.xyz)), 0.0);
}

void main() {
    normal = normalize(gl_NormalMatrix * gl_Normal);
    gl_FrontColor = gl_FrontLightModelProduct.sceneColor;
    for (int i = 0; i < LIGHTS && i < gl_MaxLights; i++)
        gl_FrontColor += weight * gl_FrontMaterial.diffuse * shade(gl_LightSource[i], normal);
    gl_TexCoord[1] = gl_TextureMatrix[1] * gl_MultiTexCoord1;
    gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
    gl_Position = ftransform();
}
