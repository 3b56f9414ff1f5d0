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
invariant gl_Position;
struct fgl_LightModelProducts { vec4 sceneColor; };
struct fgl_LightSourceParameters { vec4 ambient; vec4 diffuse; vec4 specular; vec4 position; vec4 halfVector; vec3 spotDirection; float spotExponent; float spotCutoff; float spotCosCutoff; float constantAttenuation; float linearAttenuation; float quadraticAttenuation; };
struct fgl_MaterialParameters { vec4 emission; vec4 ambient; vec4 diffuse; vec4 specular; float shininess; };
uniform fgl_LightModelProducts fgl_FrontLightModelProduct;
uniform fgl_MaterialParameters fgl_FrontMaterial;
uniform fgl_LightSourceParameters fgl_LightSource[8];
uniform mat4 fgl_ModelViewMatrix;
uniform mat4 fgl_ModelViewProjectionMatrix;
uniform mat3 fgl_NormalMatrix;
uniform mat4 fgl_TextureMatrix[8];
in vec4 fgl_MultiTexCoord1;
in vec3 fgl_Normal;
in vec4 fgl_Vertex;
vec4 fgl_FrontColor;
vec4 fgl_ClipVertex;
vec4 fgl_TexCoord[2];


#line 3 0
in float weight;
out vec3 normal;

vec4 fglFshade(fgl_LightSourceParameters light, vec3 n) {
    return light.diffuse * max(dot(n, normalize(light.position.xyz)), 0.0);
}

void fglFmain() {
    normal = normalize(fgl_NormalMatrix * fgl_Normal);
    fgl_FrontColor = fgl_FrontLightModelProduct.sceneColor;
    for(int i = 0; i < 2 && i < 8; i ++)
    fgl_FrontColor += weight * fgl_FrontMaterial.diffuse * fglFshade(fgl_LightSource[i], normal);
    fgl_TexCoord[1] = fgl_TextureMatrix[1] * fgl_MultiTexCoord1;
    fgl_ClipVertex = fgl_ModelViewMatrix * fgl_Vertex;
    gl_Position = (fgl_ModelViewProjectionMatrix * fgl_Vertex);
}
