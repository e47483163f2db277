"""Random statements over int variables and the array `values`.

Every stored value stays in 0 to about a million, and a call that changes the array is a statement
of its own. So nothing overflows, every index is valid, and C's order of evaluation does not matter.
"""
from .twins import assign_truncated, choose, count, declare, declare_array, repeat_while, same

ARRAY_SIZE = 32
MODULI = (1009, 10007, 65521, 999983)


class Statements:
    def __init__(self, random, variables, callees=()):
        self.random = random
        self.variables = variables
        self.callees = callees
        self.locals_made = 0

    def variable(self):
        return self.random.choice(self.variables)

    def number(self):
        return self.random.randint(2, 97)

    def fresh_name(self, stem):
        self.locals_made += 1
        return f"{stem}{self.locals_made}"

    def term(self):
        name, number = self.variable(), self.number()
        return self.random.choice([
            name, f"{name} * {number}", f"{name} / {number}", f"{name} % {number}", f"{name} * {self.variable()}",
        ])

    def condition(self):
        first, second = self.random.sample(self.variables, 2)
        return self.random.choice([
            f"{first} < {second}",
            f"{first} % {self.random.randint(2, 5)} == 0",
            f"{first} > {self.number()} && {second} != {self.number()}",
            f"{first} == {second} || {first} % 100 >= {self.number()}",
        ])

    def add_to(self, target, value):
        """The old value takes part, so that no earlier store is dead."""
        return same(f"{target} = ({target} + {value}) % {self.random.choice(MODULI)};")

    def arithmetic(self):
        return self.add_to(self.variable(), self.term())

    def element_update(self):
        return self.add_to(f"values[{self.variable()} % {ARRAY_SIZE}]", self.term())

    def branches(self):
        arms = [(self.condition(), self.arithmetic()) for _ in range(self.random.randint(1, 3))]
        return choose(arms, self.random.choice([None, self.arithmetic(), self.element_update()]))

    def filtered_sum(self):
        chosen = choose([(f"values[i] > {self.variable()}", self.add_to(self.variable(), "values[i]"))])
        return count("i", 0, "size", chosen + self.arithmetic())

    def running_total(self):
        return count("i", 1, "size", self.add_to("values[i]", f"values[i - 1] + {self.term()}"))

    def search(self):
        found = self.add_to(self.variable(), "i") + same("break;")
        return count("i", 0, "size", choose([(f"values[i] % {self.number()} == 1", found)]))

    def pairs(self):
        inner = count("j", 0, "i", self.add_to(self.variable(), "values[i] * values[j]"))
        return count("i", 1, f"size / {self.random.randint(2, 6)}", inner)

    def digits(self):
        rest, base = self.fresh_name("rest"), self.random.choice([2, 7, 10, 16])
        body = self.add_to(self.variable(), f"{rest} % {base}") + same(f"{rest} = {rest} / {base};")
        return declare("int", rest, self.variable()) + repeat_while(f"{rest} > 0", body)

    def histogram(self):
        name, buckets = self.fresh_name("counts"), self.random.randint(4, 16)
        bucket = f"{name}[values[i] % {buckets}]"
        return (declare_array(name, buckets) + count("i", 0, "size", same(f"{bucket} = {bucket} + 1;"))
                + self.add_to(self.variable(), f"{name}[{self.variable()} % {buckets}]"))

    def moving_average(self):
        name, target, weight = self.fresh_name("average"), self.variable(), self.random.randint(1, 9)
        step = same(f"{name} = {name} * 0.{weight} + values[i] * 0.{10 - weight};")
        return declare("float", name, target) + count("i", 0, "size", step) + assign_truncated(target, name)

    def call(self):
        if not self.callees:
            return self.arithmetic()
        target = self.variable()
        return same(f"{target} = {self.random.choice(self.callees)}(values, size, {target}, {self.variable()});")

    def any(self):
        kinds = [self.arithmetic, self.branches, self.call] * 3 + [
            self.element_update, self.filtered_sum, self.running_total, self.search, self.pairs,
            self.digits, self.histogram, self.moving_average,
        ]
        return self.random.choice(kinds)()

    def one_line(self):
        """One statement on one line, for where statements are counted."""
        roll = self.random.random()
        if roll < 0.2:
            return same(f"if ({self.condition()}) {self.arithmetic()[0].koubp}")
        if roll < 0.3:
            return self.element_update()
        if roll < 0.4:
            return self.add_to(self.variable(), f"values[{self.variable()} % {ARRAY_SIZE}]")
        return self.arithmetic()
