"""Polynomials in named numbers, with exact coefficients. A power may be negative."""
from __future__ import annotations

from collections import Counter
from fractions import Fraction
from typing import Iterable, Union

Monomial = tuple[tuple[str, int], ...]
Term = tuple[Monomial, Fraction]
Operand = Union['Polynomial', Fraction, int, float]


def literal(number: Fraction | float) -> str:
    """In Gappa's notation, which is exact."""
    numerator, denominator = number.as_integer_ratio()
    assert denominator.bit_count() == 1, number
    return f'{numerator}b-{denominator.bit_length() - 1}' if denominator > 1 else str(numerator)


def multiply_monomials(a: Monomial, b: Monomial) -> Monomial:
    powers = dict(a)
    for name, power in b:
        powers[name] = powers.get(name, 0) + power
    return tuple(sorted(item for item in powers.items() if item[1]))


class Polynomial:
    def __init__(self, terms: Iterable[Term] = ()) -> None:
        sums: dict[Monomial, Fraction] = {}
        for monomial, factor in terms:
            sums[monomial] = sums[monomial] + factor if monomial in sums else factor
        self.terms = [term for term in sums.items() if term[1]]

    def __add__(self, other: Operand) -> Polynomial:
        return Polynomial(self.terms + lift(other).terms)

    def __sub__(self, other: Operand) -> Polynomial:
        return self + -lift(other)

    def __neg__(self) -> Polynomial:
        return Polynomial((monomial, -factor) for monomial, factor in self.terms)

    def __mul__(self, other: Operand) -> Polynomial:
        right = lift(other).terms
        return Polynomial((multiply_monomials(m, n), a * b) for m, a in self.terms for n, b in right)

    def __truediv__(self, other: Operand) -> Polynomial:
        (monomial, factor), = lift(other).terms
        return self * Polynomial([(tuple((name, -power) for name, power in monomial), 1 / factor)])

    def __pow__(self, power: int) -> Polynomial:
        return self ** (power - 1) * self if power else lift(1)

    def constant(self) -> Fraction | None:
        if any(monomial for monomial, _ in self.terms):
            return None
        return self.terms[0][1] if self.terms else Fraction(0)

    def by_powers_of(self, name: str) -> dict[int, Polynomial]:
        groups: dict[int, list[Term]] = {}
        for monomial, factor in self.terms:
            rest = tuple(item for item in monomial if item[0] != name)
            groups.setdefault(dict(monomial).get(name, 0), []).append((rest, factor))
        return {power: Polynomial(terms) for power, terms in groups.items()}

    def nested(self) -> str:
        """With common factors taken out, since Gappa's time goes by the count of operations."""
        counts = Counter(name for monomial, _ in self.terms for name, power in monomial if power > 0)
        name, count = max(sorted(counts.items()), key=lambda item: item[1], default=('', 0))
        if count < 2:
            return str(self)
        inner = Polynomial(term for term in self.terms if dict(term[0]).get(name, 0) > 0)
        rest = self - inner
        return f'{name} * ({(inner / named(name)).nested()})' + f' + ({rest.nested()})' * bool(rest.terms)

    def __str__(self) -> str:
        text = ''
        for monomial, factor in sorted(self.terms, key=lambda term: (term[1] < 0, term[0])):
            above = [name for name, power in monomial for _ in range(power)]
            if abs(factor) != 1 or not above:
                above.append(literal(abs(factor)))
            below = ''.join(f' / {name}' * -power for name, power in monomial)
            text += (' - ' if factor < 0 else ' + ') + ' * '.join(above) + below
        return text.removeprefix(' + ').strip() or '0'


def lift(value: Operand) -> Polynomial:
    return value if isinstance(value, Polynomial) else Polynomial([((), Fraction(value))])


def named(name: str) -> Polynomial:
    return Polynomial([(((name, 1),), Fraction(1))])
