"""Collects steps and hypotheses, and has Gappa bound expressions in them.

Intervals cannot see that terms cancel. So wherever they do at one sample point, the latest rounded
number is replaced by its operand plus its error until they no longer do, and the result becomes a
hint. Gappa checks that a hint is an identity, so a poor sample can only make a proof fail."""
import math
import re
import subprocess
from fractions import Fraction

from algebra import Polynomial, Term, lift, literal, named

DOUBLE = 'float<ieee_64,ne>'
Interval = tuple[Fraction, Fraction]


class Unproved(Exception):
    pass


def run(command: list[str], script: str) -> str:
    """Gappa only warns of a hint that is false, so all but two harmless warnings are failures."""
    done = subprocess.run(command, input=script, text=True, capture_output=True, timeout=60)
    output = done.stdout + done.stderr
    harmless = 'no need for the rewriting|renaming identifier'
    if done.returncode or re.search(f'Warning(?!: ({harmless}))|Error|^error', output, re.M):
        complaint = re.sub(r'Results:\n(  .*\n)*', '', output)
        raise Unproved(f'{command[0]} says: {" ".join(complaint.split())[:300]}')
    return output


def most(interval: Interval) -> Fraction:
    return max(-interval[0], interval[1])


def least(interval: Interval) -> Fraction:
    if interval[0] <= 0 <= interval[1]:
        raise Unproved('a number that must not be 0 may be')
    return max(interval[0], -interval[1])


def bounds(notations: list[str], hypotheses: list[str], goals: list[str], obligations: list[str],
           hints: list[str]) -> list[Interval]:
    # A mark of its own keeps each goal apart from an equal one, and finds its line.
    marks = range(1001, 1001 + 2 * len(goals), 2)
    wanted = [f'({goal}) + 0 * {mark} in ?' for goal, mark in zip(goals, marks)] + obligations
    formula = ' /\\ '.join(hypotheses) + ' -> ' * bool(hypotheses) + ' /\\ '.join(wanted)
    output = run(['gappa', '-Eprecision=64', '-Eno-auto-dichotomy', '-Wno-unbound-variable'],
                 '\n'.join([*notations, f'{{ {formula} }}', *hints]))
    number = r'(-?\d+)(?:b(-?\d+))?(?: \{.*?\})?'
    found = {int(mark): (int(a) * Fraction(2) ** int(b or 0), int(c) * Fraction(2) ** int(d or 0))
             for mark, a, b, c, d in re.findall(rf'0 \* (\d+) in \[{number}, {number}\]', output)}
    if not set(marks) <= set(found):
        raise Unproved('gappa finds no bound, or finds that the hypotheses contradict each other')
    return [found[mark] for mark in marks]


def names_in(text: str) -> set[str]:
    return set(re.findall(r'\b[a-z]\w*', text))


def round_to(bits: int, value: Fraction, operator: str = DOUBLE) -> Fraction:
    unit = Fraction(2) ** (math.frexp(value)[1] - bits)
    return (int(value / unit) if 'zr' in operator else round(value / unit)) * unit


class Proof:
    def __init__(self) -> None:
        self.notations: dict[str, str] = {}
        self.hypotheses: list[str] = []
        self.obligations: list[str] = []
        self.hints: dict[str, str] = {}
        # What only the goals use, and the new forms in it that must be checked.
        self.late: dict[str, str] = {}
        self.identities: list[tuple[Polynomial, str]] = []
        self.limits: dict[str, float] = {}
        self.samples: dict[str, Fraction] = {}
        self.doubles: set[str] = set()
        self.operands: dict[str, Polynomial] = {}
        # A name is its polynomial, plus the error if it has one. The last is applied first.
        self.rules: dict[str, tuple[Polynomial, str | None]] = {}
        self.sizes: dict[str, float] = {}

    def declare(self, name: str, sample: Fraction) -> Polynomial:
        self.samples[name] = sample
        self.sizes[name] = abs(float(sample))
        return named(name)

    def assume(self, value: Polynomial, low: Fraction | float, high: Fraction | float) -> None:
        self.hypotheses.append(f'{value} in [{literal(low)}, {literal(high)}]')

    def given(self, name: str, low: Fraction | float, high: Fraction | float, bits: int = 0,
              sample: Fraction | None = None) -> Polynomial:
        """Any number in the interval: a real one, or a float of so many bits and a multiple
        of 2^-300. Cancellation is judged at the sample, so that lies towards the larger end."""
        if low == high:
            return lift(low)
        if sample is None:
            near, far = (Fraction(low), Fraction(high))[::1 if low + high >= 0 else -1]
            sample = near + (far - near) * Fraction(0.8 + math.pi / 100)
        self.assume(named(name), low, high)
        if bits:
            self.doubles.add(name)
            self.notations[f'float<{bits},-300,ne>({name}_)'] = name
        return self.declare(name, round_to(bits or 100, sample))

    def within(self, name: str, bound: Fraction | float) -> Polynomial:
        return self.given(name, -bound, bound)

    def define(self, name: str, value: Polynomial) -> Polynomial:
        if len(value.terms) < 2:
            return value
        if str(value) not in self.notations:
            self.notations[str(value)] = name
            self.rules[name] = (value, None)
            if names_in(str(value)) & set(self.late):
                self.late[name] = str(value)
            self.declare(name, self.at_sample(value))
        return named(self.notations[str(value)])

    def pivot(self, name: str, value: Polynomial, old: Polynomial) -> Polynomial:
        """Names a value that is linear in `old`, and has later hints use it in the place of that."""
        new = self.define(name, value)
        if str(new) == name:
            ((replaced, _),), _ = old.terms[0]
            parts = value.by_powers_of(replaced)
            del self.rules[name]
            self.rules[replaced] = ((new - parts[0]) / parts[1], None)
        return new

    def approximates(self, rounded: Polynomial, value: Polynomial) -> Polynomial:
        """Has later hints take a rounded number for this value and an error, which is returned."""
        self.hint(rounded - value)
        error = self.notations[str(rounded - value)] = f'{rounded}_miss'
        self.rules[str(rounded)] = (value, error)
        return self.declare(error, self.at_sample(rounded - value))

    def opaque(self, name: str, value: Polynomial) -> Polynomial:
        """Equal to the value, but later hints do not look inside, which keeps them quick to check."""
        if not value.terms:
            return value
        self.late[name] = self.without_cancellation(value)
        self.identities.append((value, self.late[name]))
        return self.declare(name, self.at_sample(value))

    def is_double(self, value: Polynomial) -> bool:
        """Scaling by a power of two is exact, since the kernels stay far from underflow."""
        if len(value.terms) != 1:
            return False
        monomial, factor = value.terms[0]
        return (len(monomial) == 1 and monomial[0][1] == 1 and monomial[0][0] in self.doubles
                and (factor.numerator * factor.denominator).bit_count() == 1)

    def rounded(self, value: Polynomial, operator: str = DOUBLE, bits: int = 53) -> Polynomial:
        constant = value.constant()
        if constant is not None:
            return lift(round_to(bits, constant, operator))
        if operator == DOUBLE and self.is_double(value):
            return value
        if operator == DOUBLE and str(-value) in self.notations:
            return -self.rounded(-value)
        text = f'{operator}({value})'
        if text not in self.notations:
            name = self.notations[text] = f'v{len(self.operands)}'
            self.notations[f'{name} - ({value})'] = error = 'd' + name
            self.hint(value)
            self.cite_exactness(error, value)
            exact = self.at_sample(value)
            self.declare(name, round_to(bits, exact, operator))
            self.declare(error, self.samples[name] - exact)
            # What is left of a cancellation may be 0 at the sample by chance.
            usual = sum(map(self.size, value.terms)) * (2 ** -54 if exact and value.terms[1:] else 1)
            self.sizes[name] = max(self.sizes[name], usual)
            self.doubles.add(name)
            self.operands[name] = value
            alias = self.notations.get(str(value))
            self.rules[name] = (named(alias) if alias else value, error)
        return named(self.notations[text])

    def cite_exactness(self, error: str, value: Polynomial) -> None:
        """Two theorems that Gappa could find only binade by binade. It proves their conditions."""
        for term in value.terms if len(value.terms) == 2 else []:
            a = Polynomial([term])
            h, size = a - value, abs(term[1])
            if a.constant() is None or not self.is_double(h) or abs(h.terms[0][1]) != 1:
                continue
            ((name, _),), sign = h.terms[0]
            b = self.operands.get(name, h) * sign - a
            if abs(self.samples[name]) < size / 2 and not self.is_double(b):
                continue
            if (size.numerator * size.denominator).bit_count() == 1:
                # A power of two is a multiple of h's last place, and the difference is the smaller.
                condition = f'{h * (1 if term[1] > 0 else -1)} in [{literal(size / 2)}, {literal(size * 2**53)}]'
            elif self.is_double(b) and name in self.operands and float(size) == size:
                # Dekker: a less the rounded a + b is exact.
                condition = f'{b} in [-{literal(size)}, {literal(size)}]'
            else:
                continue
            self.hypotheses.append(f'({condition} -> {error} in [0, 0])')

    def is_negative(self, value: Polynomial) -> bool:
        """Takes the sample's branch, and obliges Gappa to show that the whole case may."""
        answer = self.at_sample(value) < 0
        if value.constant() is None:
            self.obligations.append(f'{value} {"<=" if answer else ">="} 0')
        return answer

    def at_sample(self, value: Polynomial) -> Fraction:
        total = Fraction(0)
        for monomial, product in value.terms:
            for name, power in monomial:
                product *= self.samples[name] ** power
            total += product
        return total

    def size(self, term: Term) -> float:
        return abs(term[1]) * math.prod(self.sizes[name] ** power for name, power in term[0])

    def without_cancellation(self, value: Polynomial) -> str:
        parts, kept = [], lift(0)
        total = abs(float(self.at_sample(value)))
        while sum(map(self.size, value.terms)) > 4 * total:
            small = Polynomial(term for term in value.terms if self.size(term) < total / 1024)
            present = {name for monomial, _ in (value - small).terms for name, _ in monomial}
            name = next((name for name in reversed(self.rules) if name in present), None)
            if name is None:
                break
            kept += small
            value -= small
            powers = value.by_powers_of(name)
            if min(powers) < 0:
                parts.append(f'({self.without_cancellation(value * named(name))}) / {name}')
                value = lift(0)
                break
            value, slope = self.substituted(powers, name)
            error = self.rules[name][1]
            if error and slope.terms:
                parts.append(f'{error} * ({self.without_cancellation(slope)})')
        return ' + '.join(parts + [f'({(value + kept).nested()})'])

    def substituted(self, powers: dict[int, Polynomial], name: str) -> tuple[Polynomial, Polynomial]:
        """The polynomial at the name's operand, and the factor of its error, by Horner's rule."""
        value = slope = lift(0)
        for power in range(max(powers), -1, -1):
            slope = slope * named(name) + value
            value = value * self.rules[name][0] + powers.get(power, 0)
        return value, slope

    def hint(self, value: Polynomial) -> None:
        if str(value) not in self.hints:
            form = self.without_cancellation(value)
            if form != f'({value.nested()})':
                self.hints[str(value)] = form

    def via(self, value: Polynomial, near: Polynomial) -> None:
        """Bounds a rounded number, of either sign, by its distance from another."""
        if str(value).startswith('-'):
            value, near = -value, -near
        self.hints[str(value)] = f'{self.without_cancellation(value - near)} + ({near})'

    def hint_lines(self, hints: dict[str, str]) -> list[str]:
        lines = []
        for old, new in hints.items():
            inner = [str(self.operands[name]) for name in re.findall(r'd(v\d+)', new)]
            divisors = sorted(set(re.findall(r'/ (\w+)', ' '.join([old, new, *inner]))))
            conditions = ', '.join(f'{name} <> 0' for name in divisors)
            lines.append(f'{old} -> {new}' + (f' {{ {conditions} }};' if divisors else ';'))
        return lines

    def enclose(self, *goals: Polynomial | str) -> list[Interval]:
        """Gappa bounds each step, checks the goals' new forms, and bounds those from the steps.
        In one run it would try its own rewriting on every part of them, for ten times as long."""
        goals += tuple(self.limits)
        forms = [goal if isinstance(goal, str) else self.without_cancellation(goal) for goal in goals]
        late = [f'{name} = {form};' for name, form in self.late.items()]
        early = {text: name for text, name in self.notations.items() if name not in self.late}
        needed = sorted(names_in(' '.join([*forms, *self.late.values()])) - set(self.late))
        steps = bounds([f'{name} = {text};' for text, name in early.items()], self.hypotheses,
                       needed, sorted(set(self.obligations)), self.hint_lines(self.hints))

        identities = {f'0 + ({old})': new for old, new in [*self.identities, *zip(goals, forms)]
                      if isinstance(old, Polynomial)}
        bounds([f'{name} = {text};' for text, name in self.notations.items() if '<' not in text],
               [], ['1'], [], self.hint_lines(identities))

        found = bounds(late, [f'{name} in [{literal(low)}, {literal(high)}]'
                              for name, (low, high) in zip(needed, steps)], forms, [], [])
        for name, limit in reversed(self.limits.items()):
            if most(found.pop()) > limit:
                raise Unproved(f'{name} may be over {limit}')
        return found
