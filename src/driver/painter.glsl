#version 330 core
// Copies a scaled and biased image straight into a buffer: see painter.rs.

uniform sampler2D image;
uniform vec4 placement;  // the window position of the image's corner, and the size of a texel
uniform vec4 scale;
uniform vec4 bias;
uniform int stencilBit;  // if not 0, only texels whose green has this bit make a fragment

out vec4 colors[4];  // a window has up to four buffers to draw into at once

void main() {
    ivec2 place = ivec2(floor((gl_FragCoord.xy - placement.xy) / placement.zw));
    vec4 texel = texelFetch(image, clamp(place, ivec2(0), textureSize(image, 0) - 1), 0);
    if ((int(texel.g) & stencilBit) != stencilBit)
        discard;
    vec4 color = scale == vec4(0.0) ? bias : texel * scale + bias;
    colors = vec4[4](color, color, color, color);
    gl_FragDepth = texel.r;
}
