//! Speaks where the layer cannot, because it was never loaded.
//!
//! The launcher becomes the program, so this takes a process of its own, which is no child of the program. It reads in
//! `/proc` which libraries the program and its descendants have loaded, says at most one line, and ends with the program
//! or after a minute.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use crate::{executable, glvnd};

const LIFETIME: Duration = Duration::from_secs(60);
/// How long an awaited frame may take in silence, before and after the layer has been seen.
const PATIENCE: [Duration; 2] = [Duration::from_secs(5), Duration::from_secs(10)];

/// The pause once a process draws through the layer. Reading its maps holds up its page faults and empties its caches.
const RELAXED: Duration = Duration::from_secs(1);

pub struct Watch {
    pub layer: glvnd::Layer,
    /// The file that is to get a frame, and that frame's number.
    pub awaited: Option<(PathBuf, u64)>,
}

/// How a process gets its OpenGL.
enum Route {
    Layer { has_driver: bool },
    Driver,
}

impl Watch {
    /// Starts watching this process. Without the means, nothing is said.
    pub fn start(self) {
        let (program, began) = (std::process::id(), self.awaited_file_time());
        // An orphan would come back to process 1 as its child.
        if program == 1 {
            return;
        }
        // SAFETY: the launcher has one thread, so a child of `fork` may do anything. The watcher uses no descriptor of
        // the launcher's but stderr.
        unsafe {
            match libc::fork() {
                -1 => {}
                0 => {
                    if libc::fork() == 0 {
                        libc::syscall(libc::SYS_close_range, 0, 1, 0);
                        libc::syscall(libc::SYS_close_range, 3, u32::MAX, 0);
                        if let Some(line) = self.finding(program, began) {
                            let _ = std::io::stderr().write_all(format!("fixedgl: {line}\n").as_bytes());
                        }
                    }
                    libc::_exit(0)
                }
                child => _ = libc::waitpid(child, std::ptr::null_mut(), 0),
            }
        }
    }

    fn awaited_file_time(&self) -> Option<SystemTime> {
        self.awaited.as_ref()?.0.metadata().ok()?.modified().ok()
    }

    fn finding(&self, program: u32, began: Option<SystemTime>) -> Option<String> {
        let (start, mut has_layer, mut is_served) = (Instant::now(), false, false);
        let end = End::of(program)?;
        while start.elapsed() < LIFETIME {
            for process in family(program) {
                match self.route(process) {
                    Some(Route::Driver) => return Some(self.explain_bypass(process)),
                    Some(Route::Layer { has_driver }) => (has_layer, is_served) = (true, is_served || has_driver),
                    None => {}
                }
            }
            // Most programs load OpenGL at once, and a few only after a while.
            let shortest = if is_served { RELAXED } else { Duration::from_millis(4) };
            let has_ended = end.comes_within((start.elapsed() / 16).max(shortest));
            let awaited = self.awaited.as_ref().filter(|_| self.awaited_file_time() == began);
            if has_ended {
                let (file, _) = awaited.filter(|_| !has_layer)?;
                return Some(format!("{} was not saved: the program ended without loading the layer", file.display()));
            }
            let patience = PATIENCE[usize::from(has_layer)];
            if let Some((_, frame)) = awaited.filter(|_| start.elapsed() > patience) {
                let cause = match has_layer {
                    true => "many programs draw again only after input",
                    false => "the program has not loaded the layer, nor any other OpenGL",
                };
                return Some(format!("still waiting for frame {frame} after {} s; {cause}", patience.as_secs()));
            }
        }
        None
    }

    fn route(&self, process: u32) -> Option<Route> {
        let maps = fs::read(format!("/proc/{process}/maps")).ok()?;
        let maps = String::from_utf8_lossy(&maps);
        let has = |parts: &[&str]| parts.iter().any(|part| maps.contains(part));
        let has_driver = has(&["_dri.so", "/libgallium", "/libnvidia-"]);
        let own_file = self.layer.library.as_deref().and_then(Path::to_str);
        if has(&["/libfixedgl.so", "/libGLX_fixedgl.", "/libEGL_fixedgl_"]) || has(own_file.as_slice()) {
            // libEGL or libGLX may have loaded the layer and yet have been told to take another vendor for a screen.
            let is_overruled = has(&["/libGLX_mesa", "/libGLX_nvidia"]) && self.lost_variable(process).is_some();
            return Some(if is_overruled { Route::Driver } else { Route::Layer { has_driver } });
        }
        // A vendor's library alone may be there for Vulkan. The layer is always loaded before the vendor that it wraps.
        let has_vendor = has(&["/libGLX_", "/libEGL_", "_dri.so", "/libgallium"]);
        (has_vendor && has(&["/libGL.so", "/libGLX.so", "/libEGL.so"])).then_some(Route::Driver)
    }

    fn lost_variable(&self, process: u32) -> Option<&'static str> {
        self.layer.lost_variable(&fs::read(format!("/proc/{process}/environ")).ok()?)
    }

    fn explain_bypass(&self, process: u32) -> String {
        let folder = PathBuf::from(format!("/proc/{process}"));
        let name = fs::read_to_string(folder.join("comm")).unwrap_or_default();
        let guess = "it has a libGL of its own, or libglvnd's variables have been changed";
        let cause = executable::obstacle(&folder.join("exe"))
            .unwrap_or_else(|| self.lost_variable(process).unwrap_or(guess).into());
        format!("warning: {} runs without the layer: {cause}", name.trim_end())
    }
}

/// A process and its descendants.
fn family(process: u32) -> Vec<u32> {
    let threads = fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let lists: String = threads.filter_map(|thread| fs::read_to_string(thread.path().join("children")).ok()).collect();
    lists.split_whitespace().filter_map(|child| child.parse().ok()).flat_map(family).chain([process]).collect()
}

/// The end of a process, as a descriptor to wait on; `None` if it is past.
struct End(Option<i32>);

impl End {
    fn of(process: u32) -> Option<Self> {
        // SAFETY: the call takes no pointers.
        let descriptor = unsafe { libc::syscall(libc::SYS_pidfd_open, process, 0) } as i32;
        let is_past = std::io::Error::last_os_error().raw_os_error() == Some(libc::ESRCH);
        if descriptor >= 0 { Some(Self(Some(descriptor))) } else { is_past.then_some(Self(None)) }
    }

    fn comes_within(&self, time: Duration) -> bool {
        // SAFETY: the call gets one valid entry.
        self.0.is_none_or(|fd| unsafe {
            libc::poll(&mut libc::pollfd { fd, events: libc::POLLIN, revents: 0 }, 1, time.as_millis() as i32) > 0
        })
    }
}
