#version 110
uniform sampler2D texture;
uniform sampler2DShadow layout;
varying vec4 gl_TexCoord[2];
struct Surface { struct Finish { float flat; } finish; vec3 sample; };
vec2 uv = gl_TexCoord[0].st;

float round(float x) { return floor(x + 0.5); }

void main() {
    float half_of(float x);
    Surface smooth = Surface(Finish(round(gl_Color.a)), vec3(1.0));
    float length = length(uv);
    float lit = shadow2DProj(layout, gl_TexCoord[1]).r * half_of(length(smooth.sample));
    gl_FragColor = texture2D(texture, uv) * lit * length * smooth.finish.flat;
}

float half_of(float x) { return x / 2.0; }
