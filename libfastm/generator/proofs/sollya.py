"""What Sollya encloses: the errors of the polynomials and of the tables' entries."""
from fractions import Fraction
from functools import cache
from typing import Sequence

from algebra import Operand, Polynomial, lift
from gappa import run


@cache
def evaluate(*expressions: str, setup: str = '', bits: int = 200) -> list[Fraction]:
    """Each is rounded upwards."""
    prints = ''.join(f'print(round({text}, {bits}, RU));' for text in expressions)
    script = f'prec = 400!; display = dyadic!; roundingwarnings = off!; {setup} {prints} quit;'
    pairs = [line.partition('b') for line in run(['sollya'], script).split()]
    assert len(pairs) == len(expressions)
    return [int(digits) * Fraction(2) ** int(power or 0) for digits, _, power in pairs]


def largest(enclosures: list[str], setup: str = '') -> Fraction:
    return max(evaluate(*(f'sup(abs({text}))' for text in enclosures), setup=setup, bits=16))


def polynomial(terms: Sequence[Operand], x: Polynomial) -> Polynomial:
    return sum((x ** i * term for i, term in enumerate(terms)), lift(0))


def written(terms: list[Fraction], x: str) -> str:
    return ' + '.join(f'({term}) * ({x})^{i}' for i, term in enumerate(terms))


def series_error(function: str, power: int, terms: list[Fraction], end: float, weight: int) -> Fraction:
    """Bounds |function - x^power terms(x^2)| / x^weight up to `end`. The function starts at x^power.
    supnorm cannot divide 0 by 0, so it is given a Taylor model, whose errors are added."""
    setup = f'''variable = x; last = {end.hex()}; model = taylorform({function}, 41, 0, [0; last], relative);
        series = 0; slack = sup(abs(model[2])) * last^(42 - {weight});
        for i from {power} to 41 do {{
            series = series + coeff(model[0], i) * x^(i - {weight});
            slack = slack + sup(abs(model[1][i])); }};
        fit = horner(x^{power - weight} * ({written(terms, "x^2")}));'''
    return largest(['supnorm(fit, horner(series), [0; last], absolute, 2^-8) + slack'], setup)


def arcsine_error(rows: dict[Fraction, list[Fraction]], reach: Fraction) -> Fraction:
    """Bounds each row's error as a fit of the arcsine around its key."""
    return largest([f'supnorm(horner({written(row, "x")}), asin(x + {middle}), [-{reach}; {reach}], absolute, 2^-4)'
                    for middle, row in rows.items()])
