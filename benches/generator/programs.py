"""The two shapes of large program. All their code is reached, and depends on the number they read."""
from random import Random

from .statements import ARRAY_SIZE, Statements
from .twins import Twins, count, declare, declare_array, declare_from_input, function, same, show

PARAMETERS = [("int[]", "values"), ("int", "size"), ("int", "first"), ("int", "second")]
LOCALS = ["total", "score", "level", "offset", "weight"]
HELPERS_IN_STAGE = 3
STEPS_IN_STAGE = 7
STATEMENTS_FOR_A_VARIABLE = 10


def random_function(random, name, callees):
    variables, body = ["first", "second"], []
    statements = Statements(random, variables, callees)
    for local in random.sample(LOCALS, random.randint(1, 3)):
        body += declare("int", local, f"({statements.term()} + {statements.number()}) % 10007")
        variables.append(local)
    for _ in range(random.randint(2, 9)):
        body += statements.any()
    result = " + ".join([*variables, "values[size - 1]"])
    return function(name, PARAMETERS, body + same(f"return ({result}) % 999983;"))


def stage(random, number, all_helpers):
    """Some helpers, some steps that call any helper so far, and a function that runs them all.

    Helpers call nothing, which keeps the run time linear in the program's size.
    """
    helpers = [f"helper_{number}_{index}" for index in range(HELPERS_IN_STAGE)]
    steps = [f"step_{number}_{index}" for index in range(STEPS_IN_STAGE)]
    all_helpers += helpers
    lines = []
    for name in helpers + steps:
        lines += random_function(random, name, all_helpers if name in steps else ())
    calls = same(*(f"first = {name}(values, size, first, second);" for name in helpers + steps))
    return lines + function(f"stage_{number}", PARAMETERS, calls + same("return first;"))


def read_input():
    fill = count("i", 0, ARRAY_SIZE, same("values[i] = seed * (i + 7) % 10007;"))
    return declare_from_input("seed") + declare_array("values", ARRAY_SIZE) + fill


def many_functions(lines):
    """A program of at least that many lines, in functions of about twenty-five."""
    random, functions, helpers = Random(1), [], []
    body = read_input() + declare("int", "result", "seed")
    while len(functions) + len(body) < lines:
        number = len(helpers) // HELPERS_IN_STAGE
        functions += stage(random, number, helpers)
        body += same(f"result = stage_{number}(values, {ARRAY_SIZE}, result, seed);")
        body += show(f"stage {number}:", "result")
    return Twins(f"functions_{lines}", functions, body)


def long_main_body(statements):
    """A main body of about that many statements, whose variables all live from start to end."""
    names = [f"value{index}" for index in range(max(2, statements // STATEMENTS_FOR_A_VARIABLE))]
    source, body = Statements(Random(1), names), read_input()
    for index, name in enumerate(names):
        body += declare("int", name, f"(seed * {source.number()} + {index}) % 10007")
    for _ in range(statements - 2 * len(names)):
        body += source.one_line()
    body += declare("int", "checksum", 0)
    body += same(*(f"checksum = (checksum * 31 + {name}) % 999983;" for name in names))
    return Twins(f"main_body_{statements}", [], body + show("checksum", "checksum"))
