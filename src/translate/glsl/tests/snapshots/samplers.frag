#version 120
struct Layer { sampler2D image; float weight; };
uniform Layer layers[2];
uniform sampler2DRect screen;
uniform sampler2DShadow shadows;
centroid varying vec4 at;

vec4 fetch(sampler2D image) { return texture2D(image, at.st, 1); }

void main() {
    vec4 sum = texture2DRect(screen, gl_FragCoord.xy);
    for (int i = 0; i < layers.length(); i++)
        sum += layers[i].weight * fetch(layers[i].image);
    gl_FragData[1] = sum * shadow2DProj(shadows, at);
}
