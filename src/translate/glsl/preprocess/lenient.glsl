// Cg's names, which NVIDIA's compiler also took in GLSL. Those of its vectors and matrices are made in lenient.rs.
#define half float
#define fixed float
#define double float
#define static
#define inline
#define lerp mix
#define frac fract
#define rsqrt inversesqrt
#define atan2 atan
#define ddx dFdx
#define ddy dFdy
#define tex1D texture1D
#define tex2D texture2D
#define tex3D texture3D
#define texCUBE textureCube
#define texRECT texture2DRect
#define tex2Dproj texture2DProj
#define textureRect texture2DRect
#define samplerCUBE samplerCube
#define samplerRECT sampler2DRect
#define samplerRect sampler2DRect
#define saturate(x) clamp(x, 0.0, 1.0)
#define mul(a, b) ((a) * (b))
#define fmod(a, b) ((a) - (b) * trunc((a) * 1.0 / (b)))
#define log10(x) (log2(x) * 0.30103)
