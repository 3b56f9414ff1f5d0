//! Which requests for a context are emulated, and what the driver is asked for in their place.
//!
//! Window systems describe a context by the same values under different keys. A request that is not valid is never
//! emulated, and attributes that are not understood are handed on, so the driver still reports every error.

use std::ptr::null_mut;

use engine::__private::{Features, Options};
use engine::Backend;

use super::contexts::Handle;
use crate::guard::say;

/// An OpenGL version as (major, minor).
pub type Version = (u8, u8);

const CORE_PROFILE: i32 = 1;
const COMPATIBILITY_PROFILE: i32 = 2;
const ES_PROFILE: i32 = 4;
const FORWARD_COMPATIBLE: i32 = 2;
/// `GLX_CONTEXT_OPENGL_NO_ERROR_ARB` and `EGL_CONTEXT_OPENGL_NO_ERROR_KHR`.
const NO_ERROR: i32 = 0x31B3;
/// EGL's booleans for a debug and for a robust context.
const WANTS_ERRORS: [i32; 3] = [0x31B0, 0x31B2, 0x30BF];

/// A kind of driver context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    Desktop,
    Es,
}

impl Api {
    /// Those that a back end may use, best first.
    fn of(backend: Backend) -> &'static [Self] {
        match backend {
            Backend::Auto => &[Self::Desktop, Self::Es],
            Backend::Core => &[Self::Desktop],
            _ => &[Self::Es],
        }
    }

    /// The versions that can carry the layer, newest first. Some drivers grant exactly what they are asked for.
    fn versions(self) -> &'static [Version] {
        match self {
            Self::Desktop => &[(4, 6), (4, 5), (4, 4), (4, 3), (4, 2), (4, 1), (4, 0), (3, 3)],
            Self::Es => &[(3, 2), (3, 1), (3, 0)],
        }
    }

    fn oldest(self) -> Version {
        self.versions()[self.versions().len() - 1]
    }

    fn name(self) -> &'static str {
        match self {
            Self::Desktop => "OpenGL 3.3 core profile",
            Self::Es => "OpenGL ES 3.0",
        }
    }
}

/// A window system's names for the attributes of a context.
pub struct Keys {
    pub major: i32,
    pub minor: i32,
    pub flags: i32,
    pub profile: i32,
    /// Whether the profile attribute is what asks for OpenGL ES.
    pub es_is_a_profile: bool,
    /// A boolean that says the same as the forward-compatible flag.
    pub forward_compatible: Option<i32>,
    pub end: i32,
}

impl Keys {
    /// Asks for a version that no driver has, and so gets the driver's own way of refusing a version.
    pub fn unknown_version(&self) -> [i32; 3] {
        [self.major, 99, self.end]
    }
}

/// Copies an attribute list as (key, value) pairs.
///
/// # Safety
/// `list` is null, or pairs of integers followed by `end`.
pub unsafe fn read_pairs(mut list: *const i32, end: i32) -> Vec<[i32; 2]> {
    let mut pairs = Vec::new();
    // SAFETY: no read goes past the terminator that the caller promises.
    unsafe {
        while !list.is_null() && *list != end {
            pairs.push([*list, *list.add(1)]);
            // A driver stops at a key that it does not know, so it forgives one that has no value. Only 0 is a value too.
            if end != 0 && *list.add(1) == end {
                break;
            }
            list = list.add(2);
        }
    }
    pairs
}

/// A request for a context with the legacy API.
pub struct LegacyRequest {
    keys: &'static Keys,
    pub version: Version,
    flags: i32,
    others: Vec<[i32; 2]>,
    /// All of the program's attributes.
    original: Vec<[i32; 2]>,
}

impl LegacyRequest {
    /// What a call without attributes asks for.
    pub fn plain(keys: &'static Keys) -> Self {
        Self { keys, version: (1, 0), flags: 0, others: Vec::new(), original: Vec::new() }
    }

    /// `None` for a request that is the driver's own business: core, ES or invalid.
    pub fn parse(keys: &'static Keys, attributes: &[[i32; 2]]) -> Option<Self> {
        let mut request = Self { original: attributes.to_vec(), ..Self::plain(keys) };
        let mut profile = None;
        for &[key, value] in attributes {
            match key {
                _ if key == keys.major => request.version.0 = value.try_into().ok()?,
                _ if key == keys.minor => request.version.1 = value.try_into().ok()?,
                _ if key == keys.flags => request.flags |= value,
                _ if key == keys.profile => profile = Some(value),
                _ if Some(key) == keys.forward_compatible => {
                    request.flags |= FORWARD_COMPATIBLE * i32::from(value != 0)
                }
                _ => request.others.push([key, value]),
            }
        }
        // The engine needs the driver's errors. Beside a debug or robustness flag the attribute is itself an error.
        let wants_errors = request.others.iter().any(|[key, value]| WANTS_ERRORS.contains(key) && *value != 0);
        if request.flags & !FORWARD_COMPATIBLE == 0 && !wants_errors {
            request.others.retain(|&[key, _]| key != NO_ERROR);
        }
        request.is_legacy(profile).then_some(request)
    }

    fn is_legacy(&self, profile: Option<i32>) -> bool {
        let keeps_deprecated = self.flags & FORWARD_COMPATIBLE == 0;
        match (self.version, profile) {
            ((1, 0..=5) | (2, 0..=1) | (3, 0), None | Some(CORE_PROFILE | COMPATIBILITY_PROFILE)) => keeps_deprecated,
            ((3, 1), None | Some(COMPATIBILITY_PROFILE)) => keeps_deprecated,
            ((3, 2..=3) | (4, 0..=6), Some(COMPATIBILITY_PROFILE)) => true,
            _ => false,
        }
    }

    /// The attribute list of a forward-compatible core context or an ES context that is otherwise as requested.
    fn attributes(&self, api: Api, (major, minor): Version) -> Vec<i32> {
        let keys = self.keys;
        let (profile, flags) = match api {
            Api::Desktop => (Some(CORE_PROFILE), self.flags | FORWARD_COMPATIBLE),
            Api::Es => (keys.es_is_a_profile.then_some(ES_PROFILE), self.flags & !FORWARD_COMPATIBLE),
        };
        let ours = [[keys.major, major.into()], [keys.minor, minor.into()], [keys.flags, flags]].into_iter();
        let all = ours.chain(profile.map(|profile| [keys.profile, profile])).chain(self.others.iter().copied());
        all.flatten().chain([keys.end]).collect()
    }

    /// Makes the driver's newest context.
    fn negotiate(&self, driver: &impl Factory, api: Api, share: Handle) -> Option<Handle> {
        let create = |&version: &Version| Some((version, driver.create(api, share, &self.attributes(api, version))?));
        let (granted, context) = driver.quietly(|| api.versions().iter().find_map(create))?;
        if granted < self.version {
            static WARN: std::sync::Once = std::sync::Once::new();
            let ((major, minor), (best_major, best_minor)) = (self.version, granted);
            WARN.call_once(|| {
                say(format_args!(
                    "warning: the program asks for OpenGL {major}.{minor} and gets {best_major}.{best_minor}, \
                     the driver's best"
                ));
            });
        }
        Some(context)
    }

    /// Makes the driver's context for this request. If there is none, the program gets the driver's error, or is ended
    /// if the driver is too old.
    pub fn fulfil(&self, driver: &impl Factory, share: Handle) -> Option<Handle> {
        self.fulfil_with(super::options(), driver, share)
    }

    fn fulfil_with(&self, options: &Options, driver: &impl Factory, share: Handle) -> Option<Handle> {
        let (apis, plain) = (Api::of(options.backend), Self::plain(self.keys));
        let driver_has = |api, list: &[i32]| driver.quietly(|| driver.can_create(api, null_mut(), list));
        for &api in apis {
            let passes_commands_on = api == Api::Desktop && !options.masked.contains(Features::DESKTOP_COMMANDS);
            let is_offered = self.version < (3, 0) || passes_commands_on;
            if is_offered && let Some(context) = self.negotiate(driver, api, share) {
                return Some(context);
            }
            if driver_has(api, &plain.attributes(api, api.oldest())) {
                return match is_offered {
                    true => self.raise_error(driver, api, share),
                    false => driver.create(Api::Desktop, share, &self.keys.unknown_version()),
                };
            }
        }
        if driver_has(Api::Desktop, &[self.keys.end]) || driver_has(Api::Es, &plain.attributes(Api::Es, (2, 0))) {
            let lacks: Vec<_> = apis.iter().map(|api| api.name()).collect();
            let lacks = lacks.join(" and no ");
            super::give_up(format_args!("the graphics driver has no {lacks}; `fixedgl doctor` says more"));
        }
        self.raise_error(driver, apis[0], share)
    }

    /// Fails once more, where the program sees it. The program's own request gets the most exact error, unless the driver
    /// would refuse it for its version alone.
    fn raise_error(&self, driver: &impl Factory, api: Api, share: Handle) -> Option<Handle> {
        let original: Vec<_> = self.original.iter().flatten().copied().chain([self.keys.end]).collect();
        let (keys, (major, minor)) = (self.keys, self.version);
        let bare = [keys.major, major.into(), keys.minor, minor.into(), keys.end];
        let is_exact = api == Api::Desktop || driver.quietly(|| driver.can_create(Api::Desktop, null_mut(), &bare));
        let is_reported = is_exact && !driver.can_create(Api::Desktop, share, &original);
        (!is_reported).then(|| driver.create(api, share, &self.attributes(api, api.oldest())))?
    }
}

/// A window system's way to make contexts for one configuration.
pub trait Factory {
    /// `attributes` ends with the terminator. It names `api` too, where [`Keys::es_is_a_profile`].
    fn create(&self, api: Api, share: Handle, attributes: &[i32]) -> Option<Handle>;
    fn destroy(&self, context: Handle);

    fn can_create(&self, api: Api, share: Handle, attributes: &[i32]) -> bool {
        self.create(api, share, attributes).map(|context| self.destroy(context)).is_some()
    }

    /// Runs `work` without letting its failures reach the program.
    fn quietly<R>(&self, work: impl FnOnce() -> R) -> R {
        work()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    static KEYS: Keys =
        Keys { major: 1, minor: 2, flags: 3, profile: 4, es_is_a_profile: true, forward_compatible: Some(5), end: 0 };

    fn emulated(major: i32, minor: i32, more: &[[i32; 2]]) -> bool {
        LegacyRequest::parse(&KEYS, &[&[[1, major], [2, minor]], more].concat()).is_some()
    }

    #[test]
    fn legacy_and_compatibility_requests_are_emulated() {
        assert!(LegacyRequest::parse(&KEYS, &[]).is_some());
        assert!(emulated(2, 1, &[]) && emulated(2, 1, &[[4, CORE_PROFILE]]));
        assert!(emulated(3, 0, &[]) && emulated(3, 1, &[[5, 0]]));
        assert!(emulated(3, 3, &[[4, COMPATIBILITY_PROFILE]]) && emulated(4, 6, &[[4, COMPATIBILITY_PROFILE], [3, 1]]));
    }

    #[test]
    fn core_es_and_invalid_requests_are_left_to_the_driver() {
        assert!(!emulated(3, 2, &[]) && !emulated(3, 3, &[[4, CORE_PROFILE]]) && !emulated(3, 1, &[[4, CORE_PROFILE]]));
        assert!(!emulated(3, 0, &[[3, FORWARD_COMPATIBLE]]) && !emulated(3, 1, &[[5, 1]]));
        assert!(!emulated(2, 0, &[[4, 4]]));
        assert!(!emulated(1, 6, &[]) && !emulated(-1, 0, &[]) && !emulated(2, 1, &[[4, 3]]));
    }

    #[test]
    fn other_attributes_and_flags_reach_the_driver() {
        let request = LegacyRequest::parse(&KEYS, &[[3, 1], [77, 8]]).unwrap();
        assert_eq!(request.attributes(Api::Desktop, (3, 3)), [1, 3, 2, 3, 3, 3, 4, CORE_PROFILE, 77, 8, 0]);
        assert_eq!(request.attributes(Api::Es, (3, 0)), [1, 3, 2, 0, 3, 1, 4, ES_PROFILE, 77, 8, 0]);
        let request = LegacyRequest::parse(&KEYS, &[[NO_ERROR, 1]]).unwrap();
        assert!(!request.attributes(Api::Desktop, (3, 3)).contains(&NO_ERROR));
    }

    /// A driver with these newest versions of OpenGL and ES, which grants exactly what is asked for. The digits of a
    /// handle are 1 for ES, and the version.
    struct Exact([i32; 2], [i32; 2]);

    impl Factory for Exact {
        fn create(&self, api: Api, _: Handle, list: &[i32]) -> Option<Handle> {
            let version = [list[1], *list.get(3)?];
            let (newest, mark) = if api == Api::Es { (self.1, 100) } else { (self.0, 0) };
            (version <= newest).then_some((mark + 10 * version[0] + version[1]) as Handle)
        }

        fn destroy(&self, _: Handle) {}
    }

    fn granted(backend: Backend, major: i32, driver: Exact) -> Option<usize> {
        let request = LegacyRequest::parse(&KEYS, &[[1, major]]).unwrap();
        request.fulfil_with(&Options { backend, ..Options::default() }, &driver, null_mut()).map(Handle::addr)
    }

    #[test]
    fn the_driver_is_asked_for_its_newest_version_of_the_back_end() {
        assert_eq!(granted(Backend::Auto, 2, Exact([4, 6], [3, 2])), Some(46));
        assert_eq!(granted(Backend::Core, 3, Exact([4, 1], [3, 2])), Some(41));
        assert_eq!(granted(Backend::Auto, 2, Exact([3, 2], [3, 1])), Some(131));
        assert_eq!(granted(Backend::WebGl2, 2, Exact([4, 6], [3, 0])), Some(130));
    }

    #[test]
    fn es_carries_no_version_past_2_1() {
        assert_eq!(granted(Backend::Es, 3, Exact([4, 6], [3, 2])), None);
        assert_eq!(granted(Backend::Auto, 3, Exact([3, 1], [3, 2])), None);
    }
}
