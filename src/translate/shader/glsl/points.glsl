float fgl_pointScale(vec3 factors, float d) {
    return inversesqrt(factors.x + d * (factors.y + d * factors.z));
}

// How much of the fragment a round point covers: all of it up to one pixel from the edge, and less than 0 outside.
float fgl_pointCoverage(vec2 pointCoord, float size) {
    vec2 fromCentre = 2.0 * pointCoord - 1.0;
    float squared = dot(fromCentre, fromCentre), solid = 1.0 - 2.0 / size;
    solid *= solid;
    return squared > 1.0 ? -1.0 : squared > solid ? (1.0 - squared) / (1.0 - solid) : 1.0;
}

// viewport holds the centre and half the size, in pixels.
vec2 fgl_toWindow(vec4 position, vec4 viewport) {
    return viewport.xy + viewport.zw * position.xy / position.w;
}

// The step in clip coordinates that moves a vertex by so many pixels.
vec4 fgl_byPixels(vec2 pixels, float w, vec4 viewport) {
    return vec4(pixels / viewport.zw * w, 0.0, 0.0);
}

// A square point has a whole size, and is centred on a pixel if that is odd and between pixels if it is even.
vec4 fgl_snapPoint(vec4 position, float size, vec4 viewport) {
    vec2 centre = fgl_toWindow(position, viewport);
    // The margin is the rasteriser's own rounding to 1/256 of a pixel.
    vec2 snapped = floor(centre - 0.5 * size + 0.5 + 1.0 / 512.0) + 0.5 * size;
    // The point lives or dies by its true centre, so it may not be moved across the edge of the view.
    if (any(greaterThan(abs(position.xy), position.ww))) return position;
    position += fgl_byPixels(snapped - centre, position.w, viewport);
    return vec4(clamp(position.xy, -position.w, position.w), position.zw);
}
