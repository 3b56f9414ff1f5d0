// A line in the window, and where its ends lie between the two vertices that it came from.
struct fgl_Segment {
    vec2 start, end;
    vec2 share;
    vec2 w;
};

// Cuts off what lies behind the eye, which has no place in the window. The driver clips the rest.
fgl_Segment fgl_project(vec4 a, vec4 b, vec4 viewport) {
    float nearest = 1e-3 * max(a.w, b.w), cut = (nearest - a.w) / (b.w - a.w);
    vec2 share = vec2(a.w <= 0.0 ? cut : 0.0, b.w <= 0.0 ? cut : 1.0);
    vec4 start = mix(a, b, share.x), end = mix(a, b, share.y);
    return fgl_Segment(fgl_toWindow(start, viewport), fgl_toWindow(end, viewport), share, vec2(start.w, end.w));
}

// Moves the ends to `from` and `to`, where 0 is the start in the window and 1 the end.
fgl_Segment fgl_stretch(fgl_Segment line, float from, float to) {
    vec2 ends = vec2(from, to), inverseW = mix(vec2(1.0 / line.w.x), vec2(1.0 / line.w.y), ends);
    if (min(inverseW.x, inverseW.y) <= 0.0) return line;
    vec2 share = mix(line.share.xx, line.share.yy, ends / (line.w.y * inverseW));
    return fgl_Segment(mix(line.start, line.end, from), mix(line.start, line.end, to), share, 1.0 / inverseW);
}

// The unit step along the axis on which the line travels farther.
vec2 fgl_majorAxis(fgl_Segment line) {
    vec2 travel = line.end - line.start;
    return abs(travel.x) >= abs(travel.y) ? vec2(sign(travel.x), 0.0) : vec2(0.0, sign(travel.y));
}

// A pixel is drawn when the line leaves the diamond inside it. This is the distance along the axis from `point`
// to the edge of the first pixel whose diamond the line has yet to leave.
float fgl_toPixelEdge(vec2 point, vec2 axis) {
    vec2 fromCentre = fract(point) - 0.5;
    float ahead = dot(fromCentre, axis);
    bool hasLeft = ahead > 0.0 && abs(fromCentre.x) + abs(fromCentre.y) >= 0.5;
    return (hasLeft ? 0.5 : -0.5) - ahead;
}

// An aliased line starts and ends on pixel edges.
fgl_Segment fgl_snapLine(fgl_Segment line, vec2 axis) {
    float pixels = dot(line.end - line.start, axis);
    return fgl_stretch(line, fgl_toPixelEdge(line.start, axis) / pixels, 1.0 + fgl_toPixelEdge(line.end, axis) / pixels);
}

// What measures pixels along a line whose ends are given, starting from `covered`.
vec3 fgl_rulerAlong(vec4 ends, float covered) {
    vec2 along = normalize(ends.zw - ends.xy);
    return vec3(along, covered - dot(along, ends.xy));
}

// ruler measures pixels along the line, and stipple holds the pattern and its repeat count.
bool fgl_isLineStippledOut(vec3 ruler, vec2 pixel, vec2 stipple) {
    int counter = int(max(dot(ruler, vec3(pixel, 1.0)), 0.0)) / int(stipple.y);
    return (int(stipple.x) >> (counter & 15) & 1) == 0;
}

// ends holds the line's start and end in the window. The edges fade over one pixel.
float fgl_lineCoverage(vec4 ends, float width, vec2 pixel) {
    vec2 travel = ends.zw - ends.xy, along = normalize(travel), fromMiddle = pixel - 0.5 * (ends.xy + ends.zw);
    vec2 offset = abs(vec2(dot(fromMiddle, along), dot(fromMiddle, vec2(-along.y, along.x))));
    vec2 coverage = clamp(0.5 * vec2(length(travel), width) + 0.5 - offset, 0.0, 1.0);
    return coverage.x * coverage.y;
}

bool fgl_isPolygonStippledOut(uvec4 fourRows, ivec2 pixel) {
    return (fourRows[pixel.y & 3] >> uint(pixel.x & 31) & 1u) == 0u;
}

// The step in normalised depth of glPolygonOffset. offset holds the factor, and the units as a normalised depth.
float fgl_depthOffset(mat3 xyw, vec3 z, vec2 offset, vec4 viewport) {
    vec2 slope = determinant(xyw) == 0.0 ? vec2(0.0) : abs((z * inverse(xyw)).xy / viewport.zw);
    return offset.x * max(slope.x, slope.y) + offset.y;
}
