"""A large LALR(1) grammar, in Yacc's format."""
import random
import re

RULES = 1000


def expression_rules():
    """Fifteen levels of operators over calls, indexing and literals."""
    rules = []
    for level in range(15):
        rules += [f"e{level} : e{level} OP{level}_{n} e{level + 1}" for n in range(3)]
        rules.append(f"e{level} : e{level + 1}")
    rules += ["e15 : '!' e15", "e15 : '-' e15", "e15 : postfix", "postfix : primary"]
    rules += ["postfix : postfix '(' arguments ')'", "postfix : postfix '[' e0 ']'"]
    rules += ["postfix : postfix '.' NAME", "primary : NAME", "primary : '(' e0 ')'"]
    rules += [f"primary : LITERAL{n}" for n in range(10)]
    return rules + ["arguments : %empty", "arguments : list", "list : e0", "list : list ',' e0"]


def statement_language():
    """A language in the manner of SQL: many statements, made of optional clauses with keywords."""
    generator = random.Random(1)
    operands = ["e0", "list", "NAME", "block", "'(' arguments ')'"]
    rules = ["program : %empty", "program : program statement", "block : '{' program '}'"]
    rules += expression_rules()
    clauses = range(150)
    for n in clauses:
        rules += [f"clause{n} : %empty", f"clause{n} : WORD{n} {generator.choice(operands)}"]
        rules.append(f"clause{n} : WORD{n} AS NAME '=' {generator.choice(operands)}")
    for n in range(RULES - len(rules)):
        chosen = [n % len(clauses)] + generator.sample(clauses, generator.randint(1, 3))
        tail = " ".join(f"clause{clause}" for clause in dict.fromkeys(chosen))
        rules.append(f"statement : VERB{n // 12} NOUN{n % 12} {generator.choice(operands)} {tail} ';'")
    body = "".join(f"{rule} ;\n" for rule in rules)
    tokens = dict.fromkeys(re.findall(r"\b[A-Z][A-Z0-9_]+", body))
    return f"%token {' '.join(tokens)}\n%%\n{body}"
