"""A program in both Koubp and C, and the lines that the two languages spell differently."""
from dataclasses import dataclass
from typing import NamedTuple

# Declared here because parsing the system's headers would count against the C compiler.
C_PRELUDE = """typedef long long int64_t;
int printf(const char *, ...);
int scanf(const char *, ...);
"""
C_TYPES = {"int": "int64_t", "float": "double", "int[]": "int64_t *"}
INPUT = "12345\n"


class Line(NamedTuple):
    koubp: str
    c: str


def same(*texts):
    return [Line(text, text) for text in texts]


def indented(lines):
    return [Line("    " + line.koubp, "    " + line.c) for line in lines]


def declare(kind, name, value):
    return [Line(f"{kind} {name} = {value};", f"{C_TYPES[kind]} {name} = {value};")]


def declare_array(name, size):
    return [Line(f"int[] {name} = array({size}, 0);", f"int64_t {name}[{size}] = {{0}};")]


def declare_from_input(name):
    return [Line(f"int {name} = convert_int(readline());", f'int64_t {name} = 0; scanf("%lld", &{name});')]


def assign_truncated(name, value):
    return [Line(f"{name} = convert_int({value});", f"{name} = (int64_t)({value});")]


def show(label, name):
    return [Line(f'print("{label} ${name}\\n");', f'printf("{label} %lld\\n", {name});')]


def count(name, start, end, body):
    rest = f"{name} = {start}; {name} < {end}; {name} = {name} + 1) {{"
    return [Line(f"for (int {rest}", f"for (int64_t {rest}"), *indented(body), *same("}")]


def repeat_while(condition, body):
    return same(f"while ({condition}) {{") + indented(body) + same("}")


def choose(branches, otherwise=None):
    """An `if` of (condition, body) branches."""
    (condition, body), *others = branches
    lines = same(f"if ({condition}) {{") + indented(body)
    for condition, body in others:
        lines += [Line(f"}} elseif ({condition}) {{", f"}} else if ({condition}) {{"), *indented(body)]
    if otherwise:
        lines += same("} else {") + indented(otherwise)
    return lines + same("}")


def function(name, parameters, body):
    """A function from (type, name) parameters to an int."""
    in_koubp = ", ".join(f"{kind} {parameter}" for kind, parameter in parameters)
    in_c = ", ".join(f"{C_TYPES[kind]} {parameter}" for kind, parameter in parameters)
    head = Line(f"function {name}({in_koubp}): int {{", f"static int64_t {name}({in_c}) {{")
    return [head, *indented(body), *same("}")]


@dataclass
class Twins:
    name: str
    functions: list
    main_body: list

    def write(self, folder):
        """Writes both programs and their input, and returns the path of the Koubp one."""
        path = folder / f"{self.name}.koubp"
        path.write_text("".join(line.koubp + "\n" for line in self.functions + self.main_body))
        in_c = self.functions + same("int main(void) {") + indented(self.main_body) + same("}")
        path.with_suffix(".c").write_text(C_PRELUDE + "".join(line.c + "\n" for line in in_c))
        path.with_suffix(".in").write_text(INPUT)
        return path
