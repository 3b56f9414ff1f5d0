//! Text files as constants that are the same whichever line ends the files have.

/// `include_str!`, less the carriage returns that Windows' editors and archivers add.
macro_rules! include_text {
    ($file:literal) => {{
        const FILE: &[u8] = include_bytes!($file);
        const BYTES: &[u8] = &$crate::base::text::without_returns::<{ $crate::base::text::count_kept(FILE) }>(FILE);
        const TEXT: &str = match std::str::from_utf8(BYTES) {
            Ok(text) => text,
            Err(_) => panic!(concat!($file, " is not UTF-8")),
        };
        TEXT
    }};
}
pub(crate) use include_text;

pub const fn count_kept(mut bytes: &[u8]) -> usize {
    let mut count = 0;
    while let [first, rest @ ..] = bytes {
        (count, bytes) = (count + (*first != b'\r') as usize, rest);
    }
    count
}

pub const fn without_returns<const KEPT: usize>(mut bytes: &[u8]) -> [u8; KEPT] {
    let (mut kept, mut count) = ([0; KEPT], 0);
    while let [first, rest @ ..] = bytes {
        if *first != b'\r' {
            kept[count] = *first;
            count += 1;
        }
        bytes = rest;
    }
    kept
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    #[test]
    fn only_carriage_returns_go() {
        const FILE: &[u8] = "é\r\n\r\nb\n".as_bytes();
        assert_eq!(without_returns::<{ count_kept(FILE) }>(FILE), "é\n\nb\n".as_bytes());
    }

    fn check_folder(folder: &Path) {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            if path.is_dir() {
                check_folder(&path);
            } else if path.extension() == Some("rs".as_ref()) {
                let is_raw_shader = |line: &str| line.contains("include_str!") && line.contains(".glsl\"");
                assert!(!std::fs::read_to_string(&path).unwrap().lines().any(is_raw_shader), "{}", path.display());
            }
        }
    }

    #[test]
    fn every_shader_is_included_this_way() {
        check_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    }
}
