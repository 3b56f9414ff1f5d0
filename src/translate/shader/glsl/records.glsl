vec4 fgl_vec4At(int slot) {
    return fgl_records[slot];
}

mat3 fgl_mat3At(int slot) {
    return mat3(fgl_records[slot].xyz, fgl_records[slot + 1].xyz, fgl_records[slot + 2].xyz);
}

mat4 fgl_mat4At(int slot) {
    return mat4(fgl_records[slot], fgl_records[slot + 1], fgl_records[slot + 2], fgl_records[slot + 3]);
}
