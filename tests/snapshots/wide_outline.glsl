// ==== GL_VERTEX_SHADER
#version 330 core

in vec4 fgl_Vertex;
invariant gl_Position;
in vec4 fgl_Color;

layout(std140) uniform fgl_Object {
    mat4 modelViewProjection;        // projection * modelview
} fgl_object;

out fgl_Varyings {
    vec4 frontColor;
    float vertexId;
} fgl_out;

void main() {
    gl_Position = fgl_object.modelViewProjection * fgl_Vertex;
    fgl_out.frontColor = clamp(fgl_Color, 0.0, 1.0);
    fgl_out.vertexId = float(gl_VertexID & 0xFFFFFF);
}

// ==== GL_GEOMETRY_SHADER
#version 330 core

layout(triangles_adjacency) in;
layout(triangle_strip, max_vertices = 12) out;
float fgl_offset = 0.0;

layout(std140) uniform fgl_Scene {
    vec4 polygon;                    // offset factor, offset in depth, 1 for GL_CCW or -1
    vec4 viewport;                   // centre and half size in pixels
    vec4 line;                       // width, stipple pattern, stipple repeat
} fgl_scene;

in fgl_Varyings {
    vec4 frontColor;
    float vertexId;
} fgl_in[];

out fgl_Varyings {
    vec4 frontColor;
    float vertexId;
} fgl_out;

// Emits the vertex at fgl_t on the way from fgl_a to fgl_b, moved by fgl_shift.
void fgl_emit(int fgl_a, int fgl_b, float fgl_t, vec4 fgl_shift) {
    gl_Position = gl_in[fgl_a].gl_Position + fgl_t * (gl_in[fgl_b].gl_Position - gl_in[fgl_a].gl_Position) + fgl_shift;
    gl_Position.z += fgl_offset * gl_Position.w;
    gl_PrimitiveID = gl_PrimitiveIDIn;
    fgl_out.frontColor = mix(fgl_in[fgl_a].frontColor, fgl_in[fgl_b].frontColor, fgl_t);
    fgl_out.vertexId = mix(fgl_in[fgl_a].vertexId, fgl_in[fgl_b].vertexId, fgl_t);
    EmitVertex();
}

// viewport holds the centre and half the size, in pixels.
vec2 fgl_toWindow(vec4 position, vec4 viewport) {
    return viewport.xy + viewport.zw * position.xy / position.w;
}

// The step in clip coordinates that moves a vertex by so many pixels.
vec4 fgl_byPixels(vec2 pixels, float w, vec4 viewport) {
    return vec4(pixels / viewport.zw * w, 0.0, 0.0);
}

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

void main() {
    mat3 xyw = mat3(gl_in[0].gl_Position.xyw, gl_in[2].gl_Position.xyw, gl_in[4].gl_Position.xyw);
    bool isFront = determinant(xyw) * fgl_scene.polygon.z > 0.0;
    if (isFront) {
        if (fgl_in[4].vertexId != fgl_in[5].vertexId) {
            fgl_Segment line = fgl_project(gl_in[4].gl_Position, gl_in[0].gl_Position, fgl_scene.viewport);
            if (max(gl_in[4].gl_Position.w, gl_in[0].gl_Position.w) > 0.0 && line.start != line.end) {
                vec2 along = fgl_majorAxis(line);
                line = fgl_snapLine(line, along);
                vec2 across = 0.5 * floor(fgl_scene.line.x + 0.5) * vec2(-along.y, along.x);
                fgl_emit(4, 0, line.share.x, fgl_byPixels(across, line.w.x, fgl_scene.viewport));
                fgl_emit(4, 0, line.share.x, fgl_byPixels(-across, line.w.x, fgl_scene.viewport));
                fgl_emit(4, 0, line.share.y, fgl_byPixels(across, line.w.y, fgl_scene.viewport));
                fgl_emit(4, 0, line.share.y, fgl_byPixels(-across, line.w.y, fgl_scene.viewport));
            }
            EndPrimitive();
        }
        if (fgl_in[0].vertexId != fgl_in[1].vertexId) {
            fgl_Segment line = fgl_project(gl_in[0].gl_Position, gl_in[2].gl_Position, fgl_scene.viewport);
            if (max(gl_in[0].gl_Position.w, gl_in[2].gl_Position.w) > 0.0 && line.start != line.end) {
                vec2 along = fgl_majorAxis(line);
                line = fgl_snapLine(line, along);
                vec2 across = 0.5 * floor(fgl_scene.line.x + 0.5) * vec2(-along.y, along.x);
                fgl_emit(0, 2, line.share.x, fgl_byPixels(across, line.w.x, fgl_scene.viewport));
                fgl_emit(0, 2, line.share.x, fgl_byPixels(-across, line.w.x, fgl_scene.viewport));
                fgl_emit(0, 2, line.share.y, fgl_byPixels(across, line.w.y, fgl_scene.viewport));
                fgl_emit(0, 2, line.share.y, fgl_byPixels(-across, line.w.y, fgl_scene.viewport));
            }
            EndPrimitive();
        }
        if (fgl_in[2].vertexId != fgl_in[3].vertexId) {
            fgl_Segment line = fgl_project(gl_in[2].gl_Position, gl_in[4].gl_Position, fgl_scene.viewport);
            if (max(gl_in[2].gl_Position.w, gl_in[4].gl_Position.w) > 0.0 && line.start != line.end) {
                vec2 along = fgl_majorAxis(line);
                line = fgl_snapLine(line, along);
                vec2 across = 0.5 * floor(fgl_scene.line.x + 0.5) * vec2(-along.y, along.x);
                fgl_emit(2, 4, line.share.x, fgl_byPixels(across, line.w.x, fgl_scene.viewport));
                fgl_emit(2, 4, line.share.x, fgl_byPixels(-across, line.w.x, fgl_scene.viewport));
                fgl_emit(2, 4, line.share.y, fgl_byPixels(across, line.w.y, fgl_scene.viewport));
                fgl_emit(2, 4, line.share.y, fgl_byPixels(-across, line.w.y, fgl_scene.viewport));
            }
            EndPrimitive();
        }
    } else {
        fgl_emit(0, 0, 0.0, vec4(0.0));
        fgl_emit(2, 2, 0.0, vec4(0.0));
        fgl_emit(4, 4, 0.0, vec4(0.0));
    }
}

// ==== GL_FRAGMENT_SHADER
#version 330 core

layout(location = 0) out vec4 fgl_FragColor;

in fgl_Varyings {
    vec4 frontColor;
    float vertexId;
} fgl_in;

void main() {
    // The colours from the vertices
    vec4 color = fgl_in.frontColor;
    color = clamp(color, 0.0, 1.0);
    fgl_FragColor = color;
}
