//! What the generator knows of a user's program, and the `main` functions that depend on no key.

use std::fmt::Write;

use crate::translate::glsl::{Interface, Stage, Varying, names};
use crate::translate::shader::UserParts;

#[derive(Clone, Debug)]
pub struct UserStage {
    pub stage: Stage,
    pub interface: Interface,
}

/// One of the fragment stage's own outputs, or one element of it.
#[derive(Clone, Debug)]
pub struct Output {
    /// The expression that holds its value.
    pub value: String,
    pub glsl_type: String,
    pub location: u32,
    /// Which of the two sources of blending it is.
    pub index: u32,
}

impl Output {
    pub(super) fn color(location: u32, value: String) -> Self {
        Self { value, glsl_type: "vec4".into(), location, index: 0 }
    }

    /// Declares an output of ours at its location, and gives the statement that fills that.
    pub(super) fn copy(&self) -> [String; 2] {
        let Self { value, glsl_type, location, .. } = self;
        let name = format!("fgl_output{location}");
        [format!("layout(location = {location}) out {glsl_type} {name};"), format!("{name} = {value};")]
    }
}

/// The stages of a user's program, in pipeline order. Empty for fixed function.
#[derive(Clone, Debug, Default)]
pub struct UserStages {
    pub stages: Vec<UserStage>,
    pub outputs: Vec<Output>,
    /// Those are plain globals, which `main` has to copy to their locations.
    pub copies_outputs: bool,
    /// Whether the program has transform feedback varyings.
    pub feeds_back: bool,
}

/// The functions that a stage's `main` calls, in order.
pub fn entry_points(interface: &Interface) -> impl Iterator<Item = &str> {
    interface.initializers.iter().map(String::as_str).chain([names::MAIN])
}

impl UserStages {
    pub fn interface(&self, stage: Stage) -> Option<&Interface> {
        self.stages.iter().find(|own| own.stage == stage).map(|own| &own.interface)
    }

    /// The interpolation that a redeclaration such as `flat in vec4 gl_Color` gives to our varying `name`.
    pub(in crate::translate::shader) fn chosen_shading(&self, name: &str) -> Option<&'static str> {
        let color = if name.ends_with("Secondary") { Varying::SecondaryColor } else { Varying::Color };
        let words = &self.interface(Stage::Fragment)?.varyings.get(&color)?.interpolation;
        ["flat ", "smooth ", "noperspective "].into_iter().find(|word| words.contains(word))
    }

    /// The stage that feeds the rasteriser.
    pub fn last_vertex_stage(&self) -> Option<&UserStage> {
        self.stages.iter().rfind(|own| own.stage < Stage::Fragment)
    }

    /// Whether `gl_PointSize` can be written without changing what the user's last stage may emit.
    pub(super) fn may_draw_points(&self) -> bool {
        self.last_vertex_stage().is_some_and(|last| last.stage == Stage::Vertex || last.interface.emits_points)
    }

    /// What a key needs to know; nothing for a program that does not draw.
    pub fn parts(&self) -> Option<UserParts> {
        let (last, fragment) = (self.last_vertex_stage(), self.interface(Stage::Fragment));
        let sets = fragment.into_iter().flat_map(|stage| stage.elements(Varying::TexCoord));
        (last.is_some() || fragment.is_some()).then(|| UserParts {
            vertex: last.is_some(),
            geometry: self.feeds_back || last.is_some_and(|last| last.stage != Stage::Vertex),
            fragment: fragment.is_some(),
            reads_tex_coords: sets.fold(0, |mask, set| mask | 1 << set),
            reads_fog_coord: fragment.is_some_and(|stage| stage.uses(Varying::FogFragCoord)),
            reads_material: self.stages.iter().any(|own| own.interface.reads_material()),
            writes_point_size: last.is_some_and(|last| last.interface.written.contains("gl_PointSize")),
        })
    }

    /// Whether these are a vertex stage that writes just the built-in varyings that the fragment stage reads. Then
    /// whatever is active under any key is active under the plainest.
    pub fn are_matched(&self) -> bool {
        use Varying::*;
        let [
            UserStage { stage: Stage::Vertex, interface: vertex },
            UserStage { stage: Stage::Fragment, interface: fragment },
        ] = &self.stages[..]
        else {
            return false;
        };
        let elements = |stage: &Interface, varying| stage.varyings.get(&varying).map(|usage| usage.elements);
        let pairs = [
            (FrontColor, Color),
            (FrontSecondaryColor, SecondaryColor),
            (TexCoord, TexCoord),
            (FogFragCoord, FogFragCoord),
        ];
        let depends_on_key = |varying| vertex.uses(varying) || fragment.uses(varying);
        pairs.into_iter().all(|(output, input)| elements(vertex, output) == elements(fragment, input))
            && ![BackColor, BackSecondaryColor, ClipVertex, ClipDistance].into_iter().any(depends_on_key)
    }

    /// The `main` of a stage that is neither the last before rasterisation nor the fragment stage. It fills the blocks
    /// from which the next stage reads the old built-in varyings.
    pub fn inner_main(&self, stage: Stage) -> String {
        let mut main = Main::default();
        let Some(interface) = self.interface(stage) else { return main.text() };
        main.call(interface);
        let next = self.stages.iter().find(|own| own.stage > stage).filter(|_| stage != Stage::TessControl);
        for &varying in next.iter().flat_map(|next| &next.interface.carried_in) {
            main.declarations += &varying.block("out", "");
            for suffix in main.values(interface, varying) {
                let _ = writeln!(
                    main.body,
                    "{}.value{suffix} = {}{suffix};",
                    varying.block_instance("out"),
                    varying.driver_name()
                );
            }
        }
        main.text()
    }

    /// The `main` of a stage for the link that `glLinkProgram` reports on. It has no uniform or input of its own and
    /// keeps every built-in output alive, so what is active is the user's and covers every variant.
    pub fn probing_main(&self, stage: Stage) -> String {
        let is_last = self.last_vertex_stage().is_some_and(|last| last.stage == stage);
        let Some(interface) = self.interface(stage).filter(|_| is_last || stage == Stage::Fragment) else {
            return self.inner_main(stage);
        };
        let (mut main, mut sum) = (Main::default(), String::new());
        for &varying in interface.varyings.keys() {
            let is_output = is_last || matches!(varying, Varying::FragColor | Varying::FragData);
            for suffix in main.values(interface, varying) {
                let (name, glsl_type) = (varying.driver_name(), varying.type_name());
                // Each input and each weight differs, or the driver could find code to fold away.
                let distinct = if is_output { sum.len() } else { main.body.len() } + 1;
                let _ = match varying {
                    _ if is_output => {
                        sum += &format!(" + {distinct}.0 * {name}{suffix}");
                        writeln!(main.body, "{name}{suffix} = {glsl_type}(0.0);")
                    }
                    Varying::FrontFacing => writeln!(main.body, "{name} = gl_FrontFacing;"),
                    _ => writeln!(main.body, "{name}{suffix} = {glsl_type}(tan({distinct}.0 * gl_FragCoord));"),
                };
            }
        }
        main.call(interface);
        for [declaration, statement] in self.outputs.iter().filter(|_| !is_last).map(Output::copy) {
            let _ = (writeln!(main.declarations, "{declaration}"), writeln!(main.body, "{statement}"));
        }
        let sink = match is_last {
            _ if sum.is_empty() => String::new(),
            true => format!("gl_Position = gl_Position{sum};\n"),
            false => {
                main.declarations += "out vec4 fgl_FragmentColor;\n";
                format!("fgl_FragmentColor = vec4(0.0){sum};\n")
            }
        };
        if stage == Stage::Geometry {
            let _ = writeln!(main.declarations, "void fgl_EmitVertex() {{ {sink}EmitVertex(); }}");
        } else {
            main.body += &sink;
        }
        main.text()
    }
}

#[derive(Default)]
struct Main {
    declarations: String,
    body: String,
}

impl Main {
    fn call(&mut self, interface: &Interface) {
        for function in entry_points(interface) {
            let _ = writeln!(self.declarations, "void {function}();");
            let _ = writeln!(self.body, "{function}();");
        }
    }

    /// Declares the global for `varying`, and returns what follows its name for each value that the stage uses.
    fn values(&mut self, interface: &Interface, varying: Varying) -> Vec<String> {
        if !interface.uses(varying) {
            return Vec::new();
        }
        self.declarations += &interface.declaration(varying);
        match varying {
            Varying::TexCoord | Varying::FragData | Varying::ClipDistance => {
                interface.elements(varying).map(|index| format!("[{index}]")).collect()
            }
            _ => vec![String::new()],
        }
    }

    fn text(self) -> String {
        format!("{}void main() {{\n{}}}\n", self.declarations, self.body)
    }
}
