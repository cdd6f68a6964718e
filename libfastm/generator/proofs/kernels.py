"""What each kernel must compute, on which cases. The steps come from its source.

A claim returns the share of its bound that Gappa can prove it uses, and holds if that is below 1.
Rounding to nearest is symmetric, so an odd or even kernel is proved for one sign."""
import math
import operator
from fractions import Fraction
from functools import partial, reduce
from typing import Any, Callable, Iterator

import sollya
from algebra import Polynomial, lift, literal, named
from gappa import Proof, Unproved, least, most
from source import Machine, Pointer, Source, Unknown

Pair = dict[str, Polynomial]
Claims = Iterator[tuple[str, Callable[[], Fraction]]]
U = Fraction(2) ** -53
# Half an ULP at the least, less what turning an arc into half turns may add.
TO_TURNS = U / 2 ** 13
FAITHFUL = U / 2 - TO_TURNS

# What the reductions promise, and the kernels assume: the reach of a node in steps and in radians,
# the size of the rest's second part, and the error of the rest. That of half turns is relative.
HALF_STEP = 0.5 + 2 ** -17
REACH = math.pi / 128 * (0.5 + 2 ** -16)
SECOND = 2 ** -28
REST_ERROR = 2 ** -80
TURNS_SECOND = 2 ** -51
TURNS_ERROR = 2 ** -74
LOST = 2 ** -53 * 1.001
QUOTIENT_ERROR = 2 ** -74


def pieces(low: float, high: float, ratio: float) -> Iterator[tuple[float, float]]:
    while high > low:
        yield max(low, high / ratio), high
        high /= ratio


def pi_times(proof: Proof, factor: str) -> Polynomial:
    value, = sollya.evaluate(f'pi * {factor}')
    return proof.within('pi_fit', 2 ** -190) + value


def total(pair: Pair) -> Polynomial:
    return pair['high'] + pair['low']


def share_used(source: Source, proof: Proof, estimate: Pair, truth: Polynomial) -> Fraction:
    """The rounding test needs low - error and low + error, as rounded, on either side of what high
    lacks. Within 1 ULP, the sum must be within half an ULP, which is over 2^-54 of the result."""
    if not source.is_tested:
        if not estimate['high'].terms:
            estimate = {'high': lift(0), 'low': proof.operands[str(estimate['low'])]}
        error, size = proof.enclose(total(estimate) - truth, total(estimate))
        return most(error) / (least(size) - most(error)) / FAITHFUL
    ends = [estimate['low'] + estimate['error'], estimate['low'] - estimate['error']]
    error, bound, above, below = proof.enclose(
        total(estimate) - truth, estimate['error'], *(f'd{proof.rounded(end)}' for end in ends))
    return (most(error) + max(most(above), most(below))) / least(bound)


def tail_of(source: Source, proof: Proof, table: str, function: str, x: Polynomial, power: int,
            end: float, weight: int) -> Polynomial:
    """The true value of a function that starts at x^power: the table's polynomial and an error."""
    terms = source.table(table + '_terms')
    error = proof.within(table + '_fit', sollya.series_error(function, power, terms, end, weight))
    return x ** power * proof.define(table, sollya.polynomial(terms, x * x)) + x ** weight * error


def given_entries(proof: Proof, name: str, pairs: list[list[Fraction]],
                  truths: list[str]) -> tuple[Pair, Polynomial]:
    """Any of these pairs from a table, and the true value that it stands for."""
    high, low = (proof.given(f'{name}_{part}', min(column), max(column), 53)
                 for part, column in zip(('high', 'low'), zip(*pairs)))
    error = sollya.largest([f'{truth} - ({a}) - ({b})' for truth, (a, b) in zip(truths, pairs)])
    truth = proof.define(name + '_true', high + low + proof.within(name + '_fit', error))
    return {'high': high, 'low': low}, truth


def stand_for(proof: Proof, name: str, pair: Pair, truth: Polynomial) -> Polynomial:
    """The truth, as the pair less its error. Later hints need not go back over the pair's steps."""
    miss = proof.opaque(name + '_miss', total(pair) - truth)
    return proof.define(name + '_true', proof.pivot(name, total(pair), pair['low']) - miss)


def small_odd(source: Source, name: str, function: str, end: float) -> Fraction:
    """Nothing cancels, so Gappa bounds the tail's error relative to its unrounded twin."""
    proof = Proof()
    x = proof.given('x', 2 ** source.number('TINY_EXPONENT'), end, 53)
    estimate = Machine(source, proof).call(f'small_{name}_estimate', x)
    twins: dict[str, Polynomial] = {'x': x}
    for rounded, operand in proof.operands.items():
        proof.notations[str(operand).replace('v', 'twin') + ' '] = rounded.replace('v', 'twin')
        twins[rounded] = sum((reduce(operator.mul, (twins[n] ** p for n, p in monomial), lift(factor))
                              for monomial, factor in operand.terms), lift(0))
    low = str(estimate['low'])
    tail = twins[low].by_powers_of('x')
    terms = [proof.at_sample(tail[3 + 2 * i]) for i in range(len(tail))]
    if (estimate['high'] - x).terms:
        raise Unproved('the high part is not x')
    proof.notations[f'({low} - {low.replace("v", "twin")}) / {low.replace("v", "twin")}'] = 'drift'
    plain = sollya.polynomial(terms, x * x)
    drift, factor = map(most, (bounds := proof.enclose('drift', plain)))
    fit = sollya.series_error(function + ' - x', 3, terms, end, 3 if source.is_tested else 1)
    if not source.is_tested:
        size = Fraction(end) ** 2 * factor
        return (drift * size + fit) / (1 - size - fit) / FAITHFUL
    scale = (proof.operands[str(estimate['error'])] / estimate['low']).constant()
    assert isinstance(scale, Fraction)
    error = (drift + fit / least(bounds[1])) / (1 - drift)
    return (error + U * (1 + 2 * scale)) / (scale * (1 - U))


def small_cosine(source: Source, low: float, high: float) -> Fraction:
    proof = Proof()
    x = proof.given('x', low, high, 53)
    estimate = Machine(source, proof).call('small_cosine_estimate', x)
    tail = tail_of(source, proof, 'small_cosine', 'cos(x) - 1 + x^2 / 2', x, 4,
                   source.number('SMALL_ANGLE'), 4 if source.is_tested else 0)
    return share_used(source, proof, estimate, tail + 1 - x * x / 2)


def small_arccosine(source: Source, low: float, high: float) -> Fraction:
    proof = Proof()
    x = proof.given('x', low, high, 53)
    estimate = Machine(source, proof).call('small_arccosine_estimate', x)
    tail = tail_of(source, proof, 'small_arcsine', 'asin(x) - x', x, 3,
                   source.number('SMALL_SINE'), 3 if source.is_tested else 1)
    return share_used(source, proof, estimate, pi_times(proof, '1 / 2') - x - tail)


def small_arguments(source: Source) -> Claims:
    for name, function, end in (('sine', 'sin(x)', 'ANGLE'), ('tangent', 'tan(x)', 'ANGLE'),
                                ('arcsine', 'asin(x)', 'SINE'), ('arctangent', 'atan(x)', 'SLOPE')):
        yield name, partial(small_odd, source, name, function, source.number('SMALL_' + end))
    tiny = 2 ** source.number('TINY_EXPONENT')
    for name, claim, end, signs in (('cosine', small_cosine, 'SMALL_ANGLE', [1]),
                                    ('arccosine', small_arccosine, 'SMALL_SINE', [1, -1])):
        last = source.number(end)
        cases = [(tiny, last)]
        if source.is_tested:
            cases = [*pieces(last / 4, last, 2 ** 0.251), *pieces(2 ** -7, last / 4, 2),
                     *pieces(2 ** -28, 2 ** -7, 4), (tiny, 2 ** -28)]
        for low, high in cases:
            for sign in signs:
                yield (f'{name} from {sign * low:.3g}',
                       partial(claim, source, *sorted((sign * low, sign * high))))


def cut_bits(proof: Proof, x: Polynomial, mask: int) -> Polynomial:
    """keep_bits, for a positive number that stays in one binade."""
    exponent, cut = math.frexp(proof.at_sample(x))[1], (-mask).bit_length() - 1
    assert mask == -1 << cut
    proof.obligations.append(f'{x} in [1b{exponent - 1}, 1b{exponent}]')
    return proof.rounded(x, f'fixed<{exponent - 53 + cut},dn>', 53 - cut)


def nearest_node(source: Source, scale: int, end: float) -> Fraction:
    proof = Proof()
    x, count = proof.given('x', 0, end, 53), Pointer({})
    Machine(source, proof, keep_bits=partial(cut_bits, proof)).call('nearest_node', x, scale, count)
    proof.obligations.append(f'@FIX({count.cells[0]}, 0)')
    return most(proof.enclose(x * scale - count.cells[0])[0]) / Fraction(HALF_STEP)


def radians(source: Source, low: float, high: float) -> Fraction:
    proof = Proof()
    x = proof.given('x', low, high, 53)
    machine = Machine(source, proof, keep_bits=partial(cut_bits, proof))
    angle = machine.call('split_at_node', x)
    count = machine.calls['split_at_node']['count']
    proof.obligations.append(f'@FIX({count}, 0)')
    rest = x - count * pi_times(proof, '1 / 128')
    size, second, error = map(most, proof.enclose(
        rest, angle['second'], angle['first'] + angle['second'] - rest))
    return max((size + second + error) / Fraction(REACH), second / Fraction(SECOND),
               error / Fraction(REST_ERROR))


def half_turns(source: Source) -> Fraction:
    """Scaling the rest by a power of two scales every step, so one binade stands for all."""
    proof = Proof()
    x = proof.given('x', 1, 2, 53)
    rest = Machine(source, proof).call('to_radians', x)
    low, error = proof.enclose(rest['low'], total(rest) - x * pi_times(proof, '1'))
    return max(most(low) / Fraction(TURNS_SECOND), most(error) / Fraction(TURNS_ERROR)) / 3


def to_half_turns(source: Source) -> Fraction:
    """estimate_in, for a low part under a quarter of the high one. One binade stands for all."""
    proof = Proof()
    angle = {'high': proof.given('high', 1, 2, 53), 'low': proof.given('low', -0.25, 0.25, 53),
             'error': proof.given('bound', 0, 2 ** -40, 53)}
    machine = Machine(source, proof)
    turns = machine.call('estimate_in', 'HALF_TURNS', angle)
    head = machine.calls['exact_sum']['high']
    # Dekker's theorem, as |low| < |high|.
    proof.assume(named(f'd{proof.rounded(angle["high"] - head)}'), 0, 0)
    inverse = pi_times(proof, 'pi^-2')
    error, spare, low = proof.enclose(total(turns) - total(angle) * inverse,
                                      turns['error'] - angle['error'] * inverse, turns['low'])
    if not source.is_tested:
        # The result is over a fifth.
        return most(error) * 5 / TO_TURNS
    return (most(error) + U * (most(low) + Fraction(2) ** -39)) / least(spare)


def rounding_test(source: Source) -> Fraction:
    """The results and the test are the sums that share_used takes them for."""
    proof = Proof()
    e = {name: proof.given(name, 1, 2, 53) for name in ('high', 'low', 'error')}
    machine = Machine(source, proof, are_all_equal=lambda *both: sorted(map(str, both)))
    ends = [proof.rounded(e['low'] + e['error'] * sign) for sign in (1, -1)]
    sums = [str(proof.rounded(e['high'] + low)) for low in (ends if source.is_tested else [e['low']])]
    if str(machine.call('rounded_estimate', e)) not in sums or (
            source.is_tested and machine.call('is_settled', e) != sorted(sums)):
        raise Unproved('the sums are others')
    return Fraction(0)


def reductions(source: Source) -> Claims:
    last = 2 ** source.number('REDUCIBLE_EXPONENT')
    yield 'radians', partial(radians, source, source.number('SMALL_ANGLE'), last)
    yield 'half turns', partial(half_turns, source)
    yield 'to half turns', partial(to_half_turns, source)
    yield 'rounding test', partial(rounding_test, source)
    yield 'node of half turns', partial(nearest_node, source, 128,
                                        2 ** source.number('TABLED_TURNS_EXPONENT'))


def sine_rows(source: Source, nodes: range) -> list[list[Fraction]]:
    return [source.table('sine_nodes')[2 * k:2 * k + 2] for k in nodes]


def sine_symmetry(source: Source) -> Fraction:
    """The other nodes repeat those of the first quadrant, but for signs."""
    rows = sine_rows(source, range(320))
    for k, row in enumerate(rows):
        if row != [part * (-1) ** (k // 128) for part in rows[min(k % 128, -k % 128)]]:
            raise Unproved(f'node {k} differs from its mirror image')
    return Fraction(0)


def beside_node(source: Source, is_tangent: bool, nodes: range, low: float, high: float,
                second_size: float, rest_error: float) -> Fraction:
    """For a rest whose first part is in [low, high]."""
    proof = Proof()
    (s, sine), (c, cosine) = (
        given_entries(proof, name, sine_rows(source, range(nodes.start + lead, nodes.stop + lead)),
                      [f'sin([{k + lead}] * pi / 128)' for k in nodes])
        for name, lead in (('s', 0), ('c', 64)))
    first = proof.given('first', low, high, 53)
    second = proof.given('second', -second_size, second_size, 53)
    r = proof.pivot('r', first + second, first)
    angle = {'node': Unknown(), 'first': first, 'second': second}
    machine = Machine(source, proof, point_of_node=lambda _: {'s': s, 'c': c})
    weight = 3 if max(-low, high) < REACH / 4 else 1
    # Neither function's slope is above 1.001 here.
    slip = proof.within('slip', rest_error * 1.001)
    end = REACH + 2 * SECOND
    if not is_tangent:
        odd = r + tail_of(source, proof, 'node_sine', 'sin(x) - x', r, 3, end, weight)
        even = tail_of(source, proof, 'node_cosine', 'cos(x) - 1', r, 2, end, 0) + 1
        return share_used(source, proof, machine.call('sine_at_node', angle, 0),
                          sine * even + cosine * odd + slip)

    t = r + tail_of(source, proof, 'node_tangent', 'tan(x) - x', r, 3, end, weight) + slip
    truths = [sine + cosine * t, cosine - sine * t]
    sides: list[Polynomial] = []

    def side(*arguments: Any) -> Any:
        pair = machine.enter('side_of_tangent', *arguments)
        sides.append(stand_for(proof, f'side{len(sides)}', pair, truths[len(sides)]))
        return pair

    machine.primitives['side_of_tangent'] = side
    estimate = machine.call('tangent_at_node', angle)
    # n / d is q + (n - q d) / d, whatever q is.
    steps = machine.calls['rest_of_quotient']
    rough, left, inverse = steps['q'], steps['left'], steps['inverse']
    left_miss = proof.opaque('left_miss', sides[0] - rough * sides[1] - left)
    inverse_miss = proof.opaque('inverse_miss', lift(1) / sides[1] - inverse)
    return share_used(source, proof, estimate, rough + (left + left_miss) * (inverse + inverse_miss))


def node_cases(source: Source, is_tangent: bool, starts: list[int], ratio: float) -> Claims:
    """`starts` divides the nodes into groups. Beside a zero or a pole, a rest in radians is clear
    of 0, and one from half turns has errors in proportion to itself."""
    claim = partial(beside_node, source, is_tangent)
    for nodes in map(range, starts, starts[1:]):
        is_outermost = nodes in (range(1, 2), range(63, 64))
        tangent_cuts: list[float] = [-1, 0, 0.75, 1] if nodes[0] == 63 else [-1, 0, 1]
        outer_cuts = tangent_cuts if is_tangent else [-1, -0.75, 0, 0.75, 1]
        cuts = outer_cuts if is_outermost else [-1, 1]
        for low, high in zip(cuts, cuts[1:]):
            yield (f'nodes {nodes[0]} to {nodes[-1]}, rest from {low}',
                   partial(claim, nodes, low * REACH, high * REACH, SECOND, REST_ERROR))
    # A tangent's test is of its result, which is within a fiftieth of the first part's.
    clear = 2 ** source.number('CLEAR_EXPONENT') * 0.98
    for node in [0, 64] if is_tangent else [0]:
        nodes = range(node, node + 1)
        # The rest of a half turn near a pole is a multiple of 2^-54.
        tiny = 2 ** (-54 if node else source.number('TINY_EXPONENT'))
        fine = ratio ** 0.251 if node and source.is_tested else ratio
        for low, high in [*pieces(REACH / 2, REACH, fine), *pieces(2 * clear, REACH / 2, ratio),
                          *pieces(clear, 2 * clear, fine)]:
            yield (f'node {node}, rest from {low:.3g}',
                   partial(claim, nodes, low, high, SECOND, REST_ERROR))
        for low, high in pieces(tiny, clear, ratio ** 3 if node else ratio ** 8):
            yield (f'node {node} of half turns, rest from {low:.3g}',
                   partial(claim, nodes, low, high, high * TURNS_SECOND, high * TURNS_ERROR))


def sinusoids(source: Source) -> Claims:
    yield 'symmetry of the table', partial(sine_symmetry, source)
    if source.is_tested:
        yield from node_cases(source, False, [1, 2, 3, 4, 6, 8, 11, 16, 22, 32, 43, 65], 2)
    else:
        yield from node_cases(source, False, [1, 65], 4)


def tangents(source: Source) -> Claims:
    if source.is_tested:
        return node_cases(source, True, [1, 2, 4, 12, 32, 51, 59, 62, 63, 64], 2)
    return node_cases(source, True, [1, 8, 48, 61, 64], 4)


def rough_inverse(proof: Proof, magic: Polynomial, x: Polynomial) -> Polynomial:
    """subtract_bits. With a significand m, the product with x is m (2.8984375 - m) / 2, or beyond
    the borrow m (3.8984375 - m) / 4."""
    assert magic.constant() == float.fromhex('0x1.e6p1022')
    return proof.given('rough', 0.949, 1.051) / x


def quotient(source: Source) -> Fraction:
    """What atan2 passes on for y / x. Scaling either by a power of two scales every step."""
    proof = Proof()
    y, x = proof.given('y', 1, 2, 53), proof.given('x', 1, 2, 53, Fraction(4, 3))

    def leading_half(value: Any) -> Polynomial:
        if isinstance(value, Polynomial):
            return proof.rounded(value, 'float<26,-1074,zr>', 26)
        assert value[1] == 1 << 26
        return proof.rounded(value[0], 'float<26,-1074,na>', 26)

    q, lost = Machine(
        source, proof, offset_bits=lambda *both: both, leading_half=leading_half,
        node_of_any_slope=lambda *_: {'c': None, 'row': Unknown()}, angle_of_row=lambda *_: None,
        angle_from_node=lambda q, lost, *_: (q, lost)).call('point_estimate', 'RADIANS', y, x)
    if (proof.operands[str(q)] - y / x).terms:
        raise Unproved('q is not the rounded quotient, so what it lost may be over LOST')
    error, = proof.enclose(q + lost - y / x)
    return most(error) * 2 / Fraction(QUOTIENT_ERROR)


def slope_node(row: int) -> Fraction:
    binade, step = divmod(row - 1, 16)
    return Fraction(16 + step << binade, 1024) if row else Fraction(0)


def beside_slope(source: Source, form: str, rows: range, low: float, high: float) -> Fraction:
    """For q - c in [low, high]. Left of the y axis, q and c are negative and the rows are others."""
    proof = Proof()
    sign, offset, start = (-1, 194, 'pi') if form == 'left' else (1, 0, '0')
    table = source.table('arctangent_nodes')
    base, angle = given_entries(proof, 'base', [table[2 * (row + offset):][:2] for row in rows],
                                [f'{start} + atan([{sign * slope_node(row)}])' for row in rows])
    ends = [sign * slope_node(row) for row in (rows[0], rows[-1])]
    c = proof.given('c', min(ends), max(ends), 5)
    reach = slope_node(rows[-1]) + Fraction(high)
    lowest, highest = sorted((ends[0] + sign * Fraction(low), sign * reach))
    q = proof.given('q', lowest, highest, 53,
                    proof.at_sample(c) + sign * Fraction(low + (high - low) * 0.9123))
    proof.assume(proof.pivot('rise', q - c, q), *sorted((sign * low, sign * high)))
    lost = slip = lift(0)
    machine = Machine(source, proof, subtract_bits=partial(rough_inverse, proof),
                      first_bits_of=lambda _: c, is_below=lambda *_: True,
                      angle_of_row=lambda *_: base)
    if form.startswith('atan'):
        estimate = machine.call('slope_estimate', 'RADIANS' if form == 'atan' else 'HALF_TURNS', q)
    else:
        lost = proof.given('lost', -reach * Fraction(LOST), reach * Fraction(LOST), 53)
        slip = proof.within('slip', reach * Fraction(QUOTIENT_ERROR))
        estimate = machine.call('angle_from_node', q, lost, True, c, base, form == 'paired', False)

    # atan(t + shortfall) is atan(t) + shortfall / (1 + m^2), for some m between the two.
    steps, slope = machine.calls['angle_from_node'], q + lost + slip
    t, run = steps['t'], steps['run']['high']
    run = proof.define('run', run + proof.opaque('run_miss', slope * c + 1 - run))
    left = slope - c - t * (slope * c + 1)
    if source.is_tested:
        left = steps['left'] + proof.opaque('left_miss', left - steps['left'])
        found = steps['left'] * steps['inverse']
    else:
        found = lost * named('rough') / steps['run']['high']
    shortfall = found + proof.opaque('shortfall_miss', left / run - found)
    first = slope_node(rows[0])
    end = max(-low, high) / (1 + (first + min(low, 0)) * first)
    if low > 0 and first:
        # Beyond the last node, (q - c) / (1 + q c) is 1 / c - (c + 1 / c) / (1 + q c).
        end, plain = 1 / 64, proof.define('plain', q * c + 1)
        near = lift(1) / c - (c + lift(1) / c) / plain
        proof.via(t, near)
    end *= 1 + 2 ** -20
    proof.obligations.append(f'{t} in [-{literal(end)}, {literal(end)}]')
    fitted = 2 ** (math.ceil(16 * math.log2(end)) / 16) if end > 1 / 63.9 else 1 / 63.9
    tail = tail_of(source, proof, 'node_arctangent', 'atan(x) - x', t, 3, fitted,
                   3 if end < 2 ** -8 and source.is_tested else 1)
    # q + lost is within 2^-52 of q, so the exact slope beyond c is within a thousandth of `end`.
    bend = proof.given('bend', 0, end * end * 1.003)
    return share_used(source, proof, estimate, angle + t + tail + shortfall * (lift(1) - bend))


def arctangents(source: Source) -> Claims:
    yield 'quotient', partial(quotient, source)
    for form in ['atan', 'right', 'left'] + ['atanpi', 'paired'] * (not source.is_tested):
        claim = partial(beside_slope, source, form)
        is_point = not form.startswith('atan')
        for binade in range(0 if is_point else round(math.log2(source.number('SMALL_SLOPE') * 64)), 12):
            half = 2 ** (binade - 11)
            count = 4 if binade in (6, 7, 8) and not source.is_tested else 16
            for row in range(1 + 16 * binade, 17 + 16 * binade, count):
                yield (f'{form} from {slope_node(row)}',
                       partial(claim, range(row, row + count), -half, half))
        last = 2 ** (source.number('SLOPE_EXPONENT') + 1 if is_point else source.number('STEEP_EXPONENT'))
        yield f'{form} from 63', partial(claim, range(193, 194), -1, 1)
        for low, high in pieces(1, last, 11 if source.is_tested else 2.5):
            yield f'{form} from 64 + {low:.3g}', partial(claim, range(193, 194), low, high)
        if is_point:
            for low, high in [*pieces(2 ** -7, 1 / 64, 2 ** 0.251), *pieces(2 ** -10, 2 ** -7, 2),
                              *pieces(1 / last, 2 ** -10, 64 if source.is_tested else 5)]:
                yield f'{form} from {low:.3g}', partial(claim, range(1), low, high)


def arc_used(source: Source, proof: Proof, machine: Machine, name: str, sign: int, x: Polynomial,
             arcsine: Polynomial) -> Fraction:
    """For the argument sign * x, where `arcsine` is that of x."""
    truth = arcsine * sign if name == 'arcsine' else pi_times(proof, '1 / 2') - arcsine * sign
    return share_used(source, proof, machine.call(name + '_estimate', x * sign), truth)


def piece_of_row(row: int) -> tuple[Fraction, Fraction]:
    """Its middle, and half its width."""
    binade, step = divmod(row, 32)
    half = Fraction(2) ** (binade - 11)
    return 1 - (65 + 2 * step) * half, half


def arcsine_from_piece(source: Source, name: str, sign: int, rows: range) -> Fraction:
    """For rows of one width. The gap is rounded, so an argument may lie just outside its piece."""
    proof = Proof()
    table = {piece_of_row(row)[0]: source.table('arcsine_pieces')[12 * row:][:11] for row in rows}
    if any((row[0] * 2 ** 51).denominator != 1 for row in table.values()):
        raise Unproved('a value is no multiple of 2^-51')
    high, low, slope, *curve, slope_low = (proof.given(f'term{i}', min(column), max(column), 53)
                                           for i, column in enumerate(zip(*table.values())))
    if len(rows) > 1:
        proof.hypotheses.append(f'@FIX({high}, -51)')
        proof.samples[str(high)] = Fraction(round(proof.at_sample(high) * 2 ** 51), 2 ** 51)
    reach = piece_of_row(rows[0])[1] + U
    middle = proof.given('middle', min(table), max(table), 12)
    x = proof.given('x', max(min(table) - reach, Fraction(source.number('SMALL_SINE'))),
                    max(table) + reach, 53, proof.at_sample(middle) + reach * Fraction(0.9123))
    d = proof.pivot('rest', x - middle, x)
    proof.assume(d, -reach, reach)
    piece = {'middle': middle, 'value': {'high': high, 'low': low}, 'curve': Pointer(curve),
             'slope': {'high': slope, 'low': slope_low}}
    machine = Machine(source, proof, piece_of_gap=lambda _: piece, all_sized_between=lambda *_: True,
                      bits_of_lane=lambda _: Unknown())
    fit = proof.within('fit', sollya.arcsine_error(
        {at: [row[0] + row[1], row[2] + row[10], *row[3:10]] for at, row in table.items()}, reach))
    return arc_used(source, proof, machine, name, sign, x,
                    sollya.polynomial([high + low, slope + slope_low, *curve], d) + fit)


def arcsine_near_1(source: Source, name: str, sign: int, low: float, high: float) -> Fraction:
    """For |x| = 1 - 2 t^2, with t in [low, high]."""
    proof = Proof()
    # The kernel finds t^2 exactly, so the sample's must be a double, or its error would hide the others.
    t = proof.given('t', low, high, sample=Fraction(math.isqrt(int((high * 0.9123) ** 2 * 2 ** 400)), 2 ** 200))
    x = proof.given('x', 1 - 2 * Fraction(high) ** 2, 1 - 2 * Fraction(low) ** 2, 53)
    proof.samples['x'] = 1 - 2 * proof.at_sample(t) ** 2
    proof.assume(proof.pivot('zero', x - 1 + t * t * 2, x), 0, 0)

    def root(square: Polynomial) -> Polynomial:
        proof.obligations.append(f'{proof.approximates(square, t * t)} in [0, 0]')
        return proof.rounded(t)

    machine = Machine(source, proof, square_root_of=root, subtract_bits=partial(rough_inverse, proof),
                      all_sized_between=lambda *_: False, bits_of_lane=lambda _: Unknown())
    tail = tail_of(source, proof, 'small_arcsine', 'asin(x) - x', t, 3,
                   math.sqrt(source.number('LEAST_GAP') / 2), 3 if source.is_tested else 1)
    return arc_used(source, proof, machine, name, sign, x, pi_times(proof, '1 / 2') - (t + tail) * 2)


def arcsines(source: Source) -> Claims:
    starts = [0, 32, 64, 96, 112, 128, 136, 144, 149, 153]
    for name, sign in ('arcsine', 1), ('arccosine', 1), ('arccosine', -1):
        for rows in map(range, starts, starts[1:]):
            yield (f'{name} of sign {sign}, pieces {rows[0]} to {rows[-1]}',
                   partial(arcsine_from_piece, source, name, sign, rows))
        ratio = 2.5 if (name, sign) == ('arccosine', 1) or source.is_tested else 32
        last = math.sqrt(source.number('LEAST_GAP') / 2)
        for low, high in [*pieces(last / 1024, last, 1.19 if source.is_tested else ratio),
                          *pieces(2 ** -27, last / 1024, ratio)]:
            yield (f'{name} of sign {sign}, root from {low:.3g}',
                   partial(arcsine_near_1, source, name, sign, low, high))


KERNELS = {'small': small_arguments, 'reduction': reductions, 'sine': sinusoids,
           'tangent': tangents, 'arctangent': arctangents, 'arcsine': arcsines}
