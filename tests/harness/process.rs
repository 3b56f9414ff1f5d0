//! For tests that measure or limit the whole process.

use std::env;
use std::process::Command;

/// Runs the calling test again, alone, in a process that has `megabytes` of writable memory and two minutes of
/// processor time. Only there is `body` called.
#[track_caller]
pub fn in_own_process(megabytes: u64, body: impl FnOnce()) {
    const MARK: &str = "FIXEDGL_TEST_CHILD";
    const DONE: &str = "the body has returned";
    if env::var_os(MARK).is_some() {
        for (resource, most) in [(libc::RLIMIT_DATA, megabytes << 20), (libc::RLIMIT_CPU, 120), (libc::RLIMIT_CORE, 0)]
        {
            // SAFETY: the pointer is to a limit.
            assert_eq!(unsafe { libc::setrlimit(resource, &libc::rlimit { rlim_cur: most, rlim_max: most }) }, 0);
        }
        body();
        return println!("{DONE}");
    }
    let test = std::thread::current().name().expect("a test's thread has its name").to_owned();
    let mut child = Command::new(env::current_exe().unwrap());
    let output = child.args([&test, "--exact", "--nocapture"]).env(MARK, "1").output().unwrap();
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    let last_lines: Vec<_> = text.lines().skip(text.lines().count().saturating_sub(24)).collect();
    assert!(output.status.success() && text.contains(DONE), "{}\n{}", output.status, last_lines.join("\n"));
}
