"""Writes a page's GL/gl.h, GL/glext.h and GL/glew_names.h from the Khronos registry.

Usage: headers.py FOLDER < NAMES_THAT_THE_LIBRARY_DEFINES

They differ from Emscripten's in two ways. A command that a page lacks is declared unavailable, so it fails the build by
name; else it might link to WebGL's own and go round the engine. And no command throws, so a C++ program with
exceptions calls it directly and not through JavaScript.
"""

import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

ROOT = Path(__file__).resolve().parents[2]
NOTE = "/* Generated from the Khronos registry by fixedgl's ffi/web/headers.py. */"
OPEN = '#ifdef __cplusplus\nextern "C" {\n#endif'
CLOSE = "#ifdef __cplusplus\n}\n#endif"
PRELUDE = """\
#ifndef GLAPI
#define GLAPI extern
#endif
#define GLAPIENTRY
#ifndef APIENTRY
#define APIENTRY
#endif
#define APIENTRYP *
#define GLAPIENTRYP *
#define FGL_HAS __attribute__((nothrow))
#define FGL_LACKS __attribute__((unavailable("fixedgl does not have it in a browser")))"""


def registry() -> Element:
    command = ["cargo", "metadata", "--format-version=1", "--locked", "--filter-platform=wasm32-unknown-emscripten"]
    packages = json.loads(subprocess.check_output(command, cwd=ROOT))
    manifest = next(package["manifest_path"] for package in packages["packages"] if package["name"] == "khronos_api")
    return ElementTree.parse(Path(manifest).with_name("api") / "xml/gl.xml").getroot()


def text(element: Element) -> str:
    return "".join(element.itertext())


def required(part: Element, kind: str) -> list[str]:
    """The commands or enums of a version or an extension."""
    lists = [each for each in part.findall("require") if each.get("api", "gl") == "gl" or part.get("api") == "gles2"]
    return [item.attrib["name"] for each in lists for item in each.findall(kind)]


class Headers:
    def __init__(self, root: Element, defined: set[str]) -> None:
        self.root, self.defined = root, defined
        self.commands = {each.findtext("proto/name", ""): each for each in root.findall("commands/command")}
        self.versions = root.findall("feature[@api='gl']")
        extensions = root.findall("extensions/extension")
        self.parts = self.versions + [each for each in extensions if "gl" in each.attrib["supported"].split("|")]
        listed = {"GL_KHR_debug", *(ROOT / "src/commands/table/extensions.txt").read_text().split()}
        offered = [each for each in self.versions if each.attrib["number"] <= "2.1"]
        offered += [each for each in root.findall("feature[@api='gles2']") if each.attrib["number"] <= "3.0"]
        offered += [each for each in extensions if each.attrib["name"] in listed]
        self.offered = {name for part in offered for name in required(part, "command")}

    def twin(self, name: str) -> str:
        alias = self.commands[name].find("alias")
        return name if alias is None else alias.attrib["name"]

    def provider(self, name: str) -> str | None:
        """The symbol that does this command's work. Emscripten defines a few aliases itself, so the library cannot."""
        if not {name, self.twin(name)} & self.offered:
            return None
        if name in self.defined:
            return name
        return self.twin(name) if name in self.offered and self.twin(name) in self.defined else None

    def signature(self, name: str, declarator: str) -> str:
        command = self.commands[name]
        result = text(command.findall("proto")[0]).removesuffix(name)
        return f"{result}{declarator}({', '.join(map(text, command.findall('param'))) or 'void'})"

    def prototype(self, name: str) -> str:
        provider = self.provider(name)
        if provider and provider != name:
            return f"#define {name} {provider}"
        return f"{'FGL_HAS' if provider else 'FGL_LACKS'} {self.signature(name, name)};"

    def write(self, folder: Path) -> None:
        def names(parts: list[Element], kind: str) -> list[str]:
            return list(dict.fromkeys(name for part in parts for name in required(part, kind)))

        # What the system's gl.h declares on Linux; the rest needs GL_GLEXT_PROTOTYPES there too.
        first = [
            part for part in self.parts if part.get("number", "9") <= "1.3" or part.get("name") == "GL_ARB_multitexture"
        ]
        basic, every = names(first, "command"), names(self.parts, "command")
        values = {
            each.attrib["name"]: each for each in self.root.findall("enums/enum") if each.get("api", "gl") == "gl"
        }
        whole = [
            part
            for part in self.parts
            if part.get("number", "9") <= "3.0" or all(map(self.provider, required(part, "command")))
        ]
        gl = [
            "#ifndef __gl_h_\n#define __gl_h_",
            PRELUDE,
            OPEN,
            *(text(each) for each in self.root.findall("types/type") if not each.get("api")),
            *(f"#define {part.get('name')} 1" for part in whole),
            *(
                f"#define {name} {values[name].get('value')}{values[name].get('type', '')}"
                for name in names(self.parts, "enum")
            ),
            *(f"typedef {self.signature(name, f'(*PFN{name.upper()}PROC)')};" for name in every),
            *map(self.prototype, basic),
            CLOSE,
            "#include <GL/glext.h>\n#endif",
        ]
        glext = [
            "#include <GL/gl.h>",
            "#if defined(GL_GLEXT_PROTOTYPES) && defined(FGL_HAS) && !defined(FGL_GLEXT_H)\n#define FGL_GLEXT_H",
            OPEN,
            *(self.prototype(name) for name in every if name not in basic),
            CLOSE,
            "#endif",
        ]
        glew = [f'#define GLEW{part.attrib["name"][2:]} glewGetExtension("{part.get("name")}")' for part in self.parts]
        for name, lines in ("gl.h", gl), ("glext.h", glext), ("glew_names.h", glew):
            (folder / name).write_text("\n".join([NOTE, *lines, ""]))


if __name__ == "__main__":
    Headers(registry(), set(sys.stdin.read().split())).write(Path(sys.argv[1]))
