"""The build refuses an #include from a folder that is not linked."""

import subprocess
import tempfile
import unittest
from pathlib import Path

LAYERS = Path(__file__).resolve().parents[2] / "cmake/Layers.cmake"
PROJECT = {
    "CMakeLists.txt": f"""cmake_minimum_required(VERSION 3.22)
        project(sample NONE)
        include("{LAYERS}")
        foreach(folder include base base/inner left right top)
          add_subdirectory(${{folder}})
        endforeach()
        orc_enforce_layers("${{PROJECT_SOURCE_DIR}}")
        add_custom_target(everything ALL)
        add_dependencies(everything base left top)""",
    "include/CMakeLists.txt": "add_library(api INTERFACE)",
    "base/CMakeLists.txt": "add_library(base INTERFACE)",
    "base/inner/CMakeLists.txt": "add_library(inner INTERFACE)",
    "left/CMakeLists.txt": "add_library(left INTERFACE)\ntarget_link_libraries(left INTERFACE base)",
    "right/CMakeLists.txt": "add_library(right INTERFACE)\ntarget_link_libraries(right INTERFACE base)",
    "top/CMakeLists.txt": "add_library(top INTERFACE)\ntarget_link_libraries(top INTERFACE left)",
    "include/orc/api.hpp": "",
    "base/base.hpp": "",
    "base/inner/inner.hpp": '#include "base/inner/inner.hpp"\n',
    "left/part/left.hpp": '#include "base/base.hpp"\n',
    "right/right.hpp": "",
    "top/top.hpp": '#include <vector>\n#include "left/part/left.hpp"\n#include "base/base.hpp"\n',
}
FORBIDDEN = [
    ("left/part/left.hpp", '#include "right/right.hpp"', "left/ may not use right/"),
    ("left/part/left.hpp", '#include "../../right/right.hpp"', "left/ may not use right/"),
    ("top/top.hpp", " #  include <right/right.hpp>  // one; [two", "top/ may not use right/"),
    ("top/top.hpp", '#include "base/inner/inner.hpp"', "top/ may not use base/inner/"),
    ("base/base.hpp", '#include "top/top.hpp"', "base/ may not use top/"),
    ("base/base.hpp", "#include <orc/api.hpp>", "base/ may not use include/"),
]


class Layers(unittest.TestCase):
    def test_a_forbidden_include_stops_the_build_at_its_line(self) -> None:
        with tempfile.TemporaryDirectory(" layers") as folder:
            root = Path(folder)
            for name, text in PROJECT.items():
                (root / name).parent.mkdir(parents=True, exist_ok=True)
                (root / name).write_text(text)
            subprocess.check_output(["cmake", "-S", root, "-B", root / "build", "-G", "Ninja"])
            build = ["cmake", "--build", str(root / "build")]
            subprocess.check_output(build)
            for name, directive, message in FORBIDDEN:
                with self.subTest(directive):
                    (root / name).write_text(f"// ─τ→; [\n\n{directive}\n", encoding="utf-8")
                    result = subprocess.run(build, stdout=subprocess.PIPE, encoding="utf-8")
                    (root / name).write_text(PROJECT[name])
                    self.assertNotEqual(result.returncode, 0)
                    self.assertIn(f"{name}:3: error: {message}", result.stdout)
            subprocess.check_output(build)
