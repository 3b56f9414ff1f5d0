# Each target first installs the Debian packages that it lacks, and says so.

PREFIX ?= /usr/local
CARGO_TARGET_DIR ?= target
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
RELEASE := $(CARGO_TARGET_DIR)/release
LAUNCHER := $(RELEASE)/fixedgl run
SPEED := tests/conformance/speed --launcher '$(LAUNCHER) --' --rounds 5
PYTHON_SOURCE := $(addprefix tests/conformance/,harness.py picture.py cases check cost frames piglit-run speed)
PYTHON_SOURCE += ffi/web/headers.py tests/web/measure $(wildcard tests/web/*.py)
# Makes Mesa a driver with no legacy OpenGL at all.
CORE_ONLY := MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330
XVFB := xvfb-run --auto-servernum --server-args='-screen 0 1280x1024x24 -nolisten tcp -noreset'

export PATH := $(PATH):$(HOME)/.cargo/bin

.PHONY: build demo test lint conformance bench install uninstall dist test-install
.PHONY: test-least test-es test-webgl2 test-angle test-zink test-tools
.PHONY: web site test-web
.PHONY: windows windows32 test-windows check-platforms

# The launcher, the C library and GLU.
build:
	@.ci/setup build
	cargo build --release --locked --package fixedgl-launcher --package fixedgl-ffi --package fixedgl-glu-library

# An unmodified legacy program on a core-only driver.
demo: build
	@.ci/setup demo
ifdef DISPLAY
	@echo "Press Escape in the window to end."
	$(CORE_ONLY) $(LAUNCHER) -- glxgears
else
	$(CORE_ONLY) $(XVFB) $(LAUNCHER) --screenshot $(CARGO_TARGET_DIR)/demo.png -- glxgears
	@echo "There is no display, so the picture is in $(CARGO_TARGET_DIR)/demo.png"
endif

test:
	@.ci/setup build test
	$(XVFB) cargo test --workspace --locked --no-fail-fast

# The driver tests on the other drivers of docs/testing.md. ONLY names some of them, such as `ONLY=lighting::`.
test-least test-es test-webgl2 test-angle test-zink: test-%:
	@.ci/setup build test $(filter angle zink,$*)
	FIXEDGL_TEST_DRIVER=$* cargo test --workspace --locked --test gl -- $(ONLY)

# RenderDoc and PyQt5 on top of the layer.
test-tools:
	@.ci/setup build test tools
	cargo test --workspace --locked --features tool-tests --test ffi -- tools::

# What `fixedgl web` links a program with.
web: build
	@.ci/setup web
	ffi/web/cargo-web --package fixedgl-ffi --crate-type staticlib
	ffi/web/build '$(CARGO_TARGET_DIR)/wasm/wasm32-unknown-emscripten/web/libfixedgl.a' $(VERSION) '$(CARGO_TARGET_DIR)/web'

# The demos, as a gallery of static files.
site: web
	demos/site/build '$(CARGO_TARGET_DIR)/web' '$(CARGO_TARGET_DIR)/site'

# Pages in Chromium. ONLY names some of the tests, such as `ONLY=teapot`.
test-web: site
	@.ci/setup install test-web
	python3 -B -m unittest discover --verbose --start-directory tests/web $(if $(ONLY),-k $(ONLY))

# The fuzz targets are only checked, so libFuzzer itself need not be built.
lint:
	@.ci/setup build lint
	cargo fmt --all --check
	rustfmt --edition 2024 --check ffi/packaging/test/rust/src/main.rs tests/fuzz/fuzz_targets/*.rs
	cargo clippy --workspace --all-targets --features tool-tests --locked -- -D warnings
	CUSTOM_LIBFUZZER_PATH=unused/libfuzzer.a cargo check --locked --manifest-path tests/fuzz/Cargo.toml --target-dir $(CARGO_TARGET_DIR)
	RUSTDOCFLAGS='-D warnings' cargo doc --workspace --no-deps --locked
	$(CC) -Wall -Wextra -Werror -fsyntax-only tests/conformance/*.c
	target/python/bin/ruff check
	target/python/bin/mypy --strict --scripts-are-modules --cache-dir target/mypy $(PYTHON_SOURCE)

conformance: build
	@.ci/setup conformance
	tests/conformance/check --launcher '$(LAUNCHER) --'

bench: build
	@.ci/setup bench
	@echo "The cost of submitting a frame:"
	@$(SPEED) --no-raster && $(SPEED) --no-raster --habits
	@tests/conformance/cost --launcher '$(LAUNCHER) --' --no-raster
	@tests/conformance/cost --launcher '$(LAUNCHER) --' --no-raster --list tests/conformance/programs-more.tsv
	@echo "The same on OpenGL ES, and with the C library outside a frame scope:"
	@$(SPEED) --no-raster --es-driver && $(SPEED) --no-raster --linked '$(RELEASE)'
	@echo "Whole frames:"
	@$(SPEED) && $(SPEED) --habits
	@tests/conformance/cost --launcher '$(LAUNCHER) --'

# root often has no Rust, so `make && sudo make install` installs what is built.
install: $(if $(SUDO_USER),$(if $(wildcard $(RELEASE)/libfixedgl.a),,build),build)
	@.ci/setup install
	ffi/packaging/stage '$(RELEASE)' $(VERSION) '$(DESTDIR)$(PREFIX)'
	@if [ -z '$(DESTDIR)' ] && [ "$$(id -u)" = 0 ]; then ldconfig; fi

uninstall:
	cd '$(DESTDIR)$(PREFIX)' && rm -rf bin/fixedgl include/fixedgl.h include/fixedgl_gl.h lib/libfixedgl.* \
		include/fixedgl_glew.h include/fixedgl include/fixedglu lib/libfixedglu.* lib/pkgconfig/fixedglu.pc \
		lib/pkgconfig/fixedgl.pc lib/cmake/fixedgl lib/fixedgl share/doc/fixedgl

# The DLLs, their import libraries and the drop-in opengl32.dll.
windows windows32:
	@.ci/setup build $@
	ffi/packaging/windows $(if $(filter windows,$@),x86_64,i686) release '$(CARGO_TARGET_DIR)/$@'

# Windows' pictures under Wine against Linux's.
test-windows:
	@.ci/setup build test windows wine
	cargo build --workspace --locked
	$(XVFB) tests/platforms/windows '$(CARGO_TARGET_DIR)/debug'

# macOS, Android and 32-bit Windows, which are only compiled.
check-platforms:
	@.ci/setup build windows windows32 platforms
	tests/platforms/compile

# A .deb and a tarball, and a zip of what `make windows` has built.
dist: build
	@.ci/setup install
	ffi/packaging/dist '$(RELEASE)' $(VERSION) '$(CARGO_TARGET_DIR)/dist'
	ffi/packaging/zip '$(CARGO_TARGET_DIR)' $(VERSION) '$(CARGO_TARGET_DIR)/dist'

# Every way to install, each tried outside the checkout.
test-install: dist
	@.ci/setup test-install
	$(CORE_ONLY) $(XVFB) ffi/packaging/test/run '$(CARGO_TARGET_DIR)'
