"""Redoes the workings that document_rows.py printed for English pages, and says how many of each kind it redid."""
import re
import sys
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal

KEYS = {"D": Decimal, "max": max, "min": min, "sqrt": Decimal.sqrt,
        "round": lambda value: value.to_integral_value(ROUND_HALF_UP),
        "floor": lambda value: value.to_integral_value(ROUND_FLOOR)}


def value_of(text):
    text = re.sub(r"(?<=\d),(?=\d)", "", text or "0").replace("−", "-").replace("×", "*")
    return eval(re.sub(r"[\d.]+", r"D('\g<0>')", text), KEYS)


steps = hours = 0
for row in sys.stdin:
    cells = row.rstrip("\n").split("|")
    if len(cells) == 4 and re.search(r"[×+/(]|. −", cells[1]) and re.match(r"[−(]*(\d[\d,.]* |round|floor|max|min)", cells[1]):
        shown = value_of(cells[2])
        assert abs(value_of(cells[1]) - shown) <= max(abs(shown) / 10**11, Decimal("1e-11")), row
        steps += 1
    elif len(cells) == 9 and cells[1].isdigit():
        support, price, run, cpf, rate, loss, cost = map(value_of, cells[2:])
        assert abs(support * price + run * cpf * rate / (1 - loss / 100) - cost) < 2, row
        hours += 1
print(steps, hours)
