//! Textures, images, lists, framebuffers, queries and programs.

use fixedgl::nalgebra::{Matrix3x2, Vector3};
use fixedgl::*;

use super::{BLACK, BLUE, CORNERS, GREEN, RED, assert_error, assert_near, centre, count, fill, pixel, with_context};

#[test]
fn lenient_glsl_is_off_unless_it_is_asked_for() {
    let sloppy = [(ShaderKind::Fragment, "void main() { gl_FragColor = saturate(float4(1)); }")];
    with_context(|gl| assert!(gl.create_program(&sloppy).unwrap_err().to_string().contains("Config::lenient_glsl")));
    super::with_config(|| Config::new().lenient_glsl(true), |gl| assert!(gl.create_program(&sloppy).is_ok()));
}

#[test]
fn images_of_each_dimension_go_in_and_come_back_without_padding() {
    with_context(|gl| {
        for (target, size) in [
            (ImageTarget::Texture1D, [3, 1, 1]),
            (ImageTarget::Texture2D, [3, 2, 1]),
            (ImageTarget::Rectangle, [3, 2, 1]),
            (ImageTarget::CubeMapNegativeY, [3, 3, 1]),
            (ImageTarget::Texture3D, [3, 2, 2]),
        ] {
            let mut texels: Vec<[u8; 3]> = (0..size.iter().product::<u32>() as u8).map(|index| [index, 7, 9]).collect();
            gl.tex_image(target, 0, InternalFormat::Rgb, Image::volume(size, Format::Rgb, &texels));
            gl.tex_sub_image(target, 0, [1, 0, 0], Image::new([1, 1], Format::Bgr, &[1.0_f32, 0.0, 0.0]));
            fill(gl, GREEN);
            gl.copy_tex_sub_image(target, 0, [2, 0, 0], [5, 5], [1, 1]);
            (texels[1], texels[2]) = (BLUE, GREEN);
            assert_eq!(gl.get_tex_image(target, 0, Format::Rgb), Ok(texels), "{target:?}");
        }
    });
}

#[test]
fn short_and_huge_images_are_refused() {
    with_context(|gl| {
        let (target, short) = (ImageTarget::Texture2D, Image::new([2, 2], Format::Rgb, &[255_u8; 11]));
        gl.tex_image(target, 0, InternalFormat::Rgb, short);
        assert_error(gl, ErrorKind::InvalidOperation);
        gl.draw_pixels(short);
        assert_error(gl, ErrorKind::InvalidOperation);
        gl.tex_image(target, 0, InternalFormat::Rgb, Image::volume([1, 1, 2], Format::Rgb, &[RED; 2]));
        assert_error(gl, ErrorKind::InvalidValue);
        gl.tex_image(target, 0, InternalFormat::Rgb, Image::empty([u32::MAX; 2], Format::Rgb));
        assert_error(gl, ErrorKind::InvalidValue);
        gl.compressed_tex_image(target, 0, InternalFormat::RgbDxt1, [8, 8], &[0; 31]);
        assert_error(gl, ErrorKind::InvalidValue);
        assert!(gl.read_pixels::<f32>([0, 0], [i32::MAX as u32; 2], Format::Rgba).is_err());
        assert!(gl.read_pixels::<f64>([0, 0], [1, 1], Format::Rgba).is_err());
        assert!(gl.read_pixels::<[u8; 0]>([0, 0], [1, 1], Format::Rgba).is_err());
        assert_eq!(gl.get_tex_level_parameter(target, 0, TexLevelParam::WIDTH), Ok(0));
    });
}

#[test]
fn pixels_are_drawn_zoomed_transferred_and_copied() {
    with_context(|gl| {
        gl.raster_pos([0.0, 0.0]);
        gl.pixel_zoom(2.0, 3.0);
        gl.pixel_transfer(PixelTransferParam::GREEN_SCALE, 0.0);
        gl.draw_pixels(Image::new([1, 2], Format::Rgb, &[[255_u8, 255, 0], [0, 255, 255]]));
        gl.pixel_zoom(1.0, 1.0);
        gl.pixel_transfer(PixelTransferParam::GREEN_SCALE, 1.0);
        assert_eq!((count(gl, RED), count(gl, BLUE), centre(gl)), (6, 6, RED));
        gl.window_pos([0.0, 0.0]);
        gl.pixel_map(PixelMap::GToG, &[1.0]);
        gl.pixel_transfer(PixelTransferParam::MAP_COLOR, true);
        gl.copy_pixels([32, 32], [1, 1], PixelCopy::Color);
        gl.pixel_transfer(PixelTransferParam::MAP_COLOR, false);
        assert_eq!(pixel(gl, [0, 0]), GREEN);
    });
}

#[test]
fn a_list_records_mipmaps_and_gives_its_errors_when_called() {
    with_context(|gl| {
        let (list, target) = (gl.gen_list().unwrap(), ImageTarget::Texture2D);
        gl.new_list(list, ListMode::Compile);
        glu::build_mipmaps(gl, target, InternalFormat::Rgb, Image::new([2, 2], Format::Rgb, &[RED, RED, BLUE, BLUE]));
        gl.light(0, LightParam::SPOT_EXPONENT, -1.0);
        gl.end_list();
        assert_eq!((gl.get_error(), gl.get_tex_level_parameter(target, 0, TexLevelParam::WIDTH)), (Ok(()), Ok(0)));
        gl.call_lists(&[list]);
        assert_error(gl, ErrorKind::InvalidValue);
        assert_near(gl.get_tex_image(target, 1, Format::Rgb).unwrap()[0], [0.5, 0.0, 0.5]);
        assert_eq!(gl.get_tex_parameter(TextureTarget::Texture2D, TexParam::GENERATE_MIPMAP), Ok(false));
    });
}

#[test]
fn what_is_drawn_to_a_framebuffer_can_be_a_texture() {
    with_context(|gl| {
        let (framebuffer, texture) = (gl.gen_framebuffer().unwrap(), gl.gen_texture().unwrap());
        gl.bind_framebuffer(FramebufferTarget::Both, framebuffer);
        assert!(gl.check_framebuffer_status(FramebufferTarget::Both).is_err());
        gl.bind_texture(TextureTarget::Texture2D, texture);
        gl.tex_image(ImageTarget::Texture2D, 0, InternalFormat::Rgba, Image::empty([64, 64], Format::Rgba));
        gl.framebuffer_texture(Attachment::Color(1), ImageTarget::Texture2D, texture, 0, 0);
        let depth = gl.gen_renderbuffer().unwrap();
        gl.renderbuffer_storage(depth, InternalFormat::DepthStencil, [64, 64], 0);
        gl.framebuffer_renderbuffer(Attachment::DepthStencil, depth);
        gl.draw_buffers(&[ColorBuffer::Attachment(1)]);
        gl.read_buffer(ColorBuffer::Attachment(1));
        assert_eq!(gl.check_framebuffer_status(FramebufferTarget::Both), Ok(()));
        gl.clear(ClearMask::DEPTH);
        gl.enable(Cap::DepthTest);
        fill(gl, GREEN);
        fill(gl, RED);
        gl.disable(Cap::DepthTest);

        gl.bind_framebuffer(FramebufferTarget::Both, None);
        assert_eq!(centre(gl), BLACK);
        gl.generate_mipmap(TextureTarget::Texture2D);
        gl.enable(Cap::Texture2D);
        fill(gl, [255; 3]);
        assert_eq!(centre(gl), GREEN);
    });
}

#[test]
fn a_query_counts_samples() {
    with_context(|gl| {
        let query = gl.gen_query().unwrap();
        gl.begin_query(query);
        gl.rect([0.0, 0.0], [1.0, 0.5]);
        gl.end_query();
        assert_eq!(gl.get_query_result(query), Ok(32 * 16));
        assert_eq!(gl.is_query_result_available(query), Ok(true));
    });
}

#[test]
fn old_glsl_reads_uniforms_attributes_and_the_lights() {
    const VERTEX: &str = "#version 120
        attribute float green; uniform mat2x3 matrix; uniform bool flags[2];
        void main() {
            gl_FrontColor = vec4(gl_LightSource[1].diffuse.r, green, flags[1] ? matrix[1].z : 0.0, 1.0);
            gl_Position = ftransform();
        }";
    with_context(|gl| {
        let program = gl.create_program(&[(ShaderKind::Vertex, VERTEX)]).unwrap();
        let [matrix, flags, none] =
            ["matrix", "flags", "no\0such"].map(|name| gl.get_uniform_location(program, name).unwrap());
        let green = gl.get_attrib_location(program, "green").unwrap().unwrap();
        gl.use_program(program);
        gl.light(1, LightParam::DIFFUSE, [0.25; 4]);
        gl.uniform(matrix, Matrix3x2::from_columns(&[Vector3::zeros(), Vector3::new(0.0, 0.0, 0.75)]));
        gl.uniform_array(flags, &[false, true]);
        gl.uniform(none, 1.0);
        gl.draw_arrays(Primitive::Quads, &Arrays::new(&CORNERS).attrib(green, true, &[51_u8; 4]), 0..4);
        assert_near(centre(gl), [0.25, 0.2, 0.75]);
        gl.uniform(matrix, [1, 2]);
        assert_error(gl, ErrorKind::InvalidOperation);
        gl.use_program(None);
        fill(gl, RED);
        assert_eq!(centre(gl), RED);
    });
}

#[test]
fn a_bad_program_gives_its_log() {
    with_context(|gl| {
        let (good, bad) = ("void main() { gl_Position = gl_Vertex; }", "\n\nvoid main() { gl_FragColor = misspelt; }");
        let error = gl.create_program(&[(ShaderKind::Vertex, good), (ShaderKind::Fragment, bad)]).unwrap_err();
        assert!(
            matches!(&error, ProgramError::Compile(1, log) if log.contains("misspelt") && log.contains(":3")),
            "{error}"
        );
        let error = gl.create_program(&[(ShaderKind::Vertex, "void f(); void main() { f(); }")]).unwrap_err();
        assert!(matches!(&error, ProgramError::Link(log) if !log.is_empty()), "{error}");
    });
}

#[test]
fn a_part_of_a_compressed_image_is_replaced_and_read_back() {
    with_context(|gl| {
        let (target, format) = (ImageTarget::Texture2D, InternalFormat::RgbDxt1);
        gl.compressed_tex_image(target, 0, format, [8, 4], &[1; 16]);
        gl.compressed_tex_sub_image(target, 0, [4, 0], format, [4, 4], &[2; 8]);
        assert_eq!(gl.get_compressed_tex_image(target, 0), Ok([[1; 8], [2; 8]].concat()));
    });
}

#[test]
fn a_proxy_says_which_images_fit() {
    with_context(|gl| {
        for (target, size) in [
            (ImageTarget::Texture1D, [64, 1, 1]),
            (ImageTarget::Texture3D, [64, 64, 64]),
            (ImageTarget::CubeMapNegativeY, [64, 64, 1]),
        ] {
            assert_eq!(gl.tex_image_fits(target, 0, InternalFormat::Rgb, size), Ok(true));
        }
        assert_eq!(gl.tex_image_fits(ImageTarget::Texture2D, 0, InternalFormat::Rgb, [1 << 20, 1, 1]), Ok(false));
        assert!(gl.tex_image_fits(ImageTarget::Texture2D, 0, InternalFormat::Rgb, [4, 4, 4]).is_err());
    });
}
